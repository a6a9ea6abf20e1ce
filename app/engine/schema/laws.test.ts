import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readTypes } from '../../authoring/import/read-types.ts';
import { inferType } from '../types/infer.ts';
import { DEFINITIONS, plainSchema, plainValue, wildSchema } from '../types/testing/arbitraries.ts';
import { exact, parsed, plain, stored } from '../types/testing/schemas.ts';
import { fits } from './fits.ts';
import { parseDefinitions } from './from-schema.ts';
import { mergeSamples } from './merge.ts';

const samples = fc.array(fc.oneof(plainValue, fc.jsonValue({ maxDepth: 3 })).map(exact), {
  minLength: 1,
  maxLength: 4,
});

it('every sample fits its inferred type, also after that is stored and read', () => {
  fc.assert(
    fc.property(samples, (values) => {
      const { type, problems } = parsed(plain(inferType(values)));
      expect(problems).toEqual([]);
      expect(values.filter((value) => !fits(type, value))).toEqual([]);
    }),
  );
});

it('a type without edits follows its samples', () => {
  fc.assert(
    fc.property(samples, samples, (before, after) => {
      expect(plain(mergeSamples(inferType(before), { before, after }))).toEqual(plain(inferType(after)));
    }),
    { numRuns: 500 },
  );
});

it('writing a type and reading it back changes nothing', () => {
  fc.assert(
    fc.property(plainSchema, (schema) => {
      const written = stored(schema, DEFINITIONS);
      expect(stored(written, DEFINITIONS)).toEqual(written);
    }),
    { numRuns: 500 },
  );
});

it('a type accepts the values that Ajv accepts, as read and as written back', () => {
  const ajv = new Ajv2020({ strict: false, validateSchema: false, code: { optimize: false } });
  fc.assert(
    fc.property(plainSchema, fc.array(plainValue, { minLength: 25, maxLength: 25 }), (schema, values) => {
      const { type, problems } = parsed(schema, DEFINITIONS);
      expect(problems).toEqual([]);
      const validate = ajv.compile({ allOf: [schema], $defs: DEFINITIONS });
      const rewritten = parsed(plain(type), DEFINITIONS).type;
      const differing = values.filter((value) =>
        [type, rewritten].some((ours) => fits(ours, exact(value)) !== validate(value)),
      );
      expect(differing).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

it('any schema is read without throwing, and is imported without problems', () => {
  fc.assert(
    fc.property(wildSchema, wildSchema, wildSchema, (schema, a, b) => {
      const { type, problems } = parsed(schema, { a, b });
      expect(problems.filter(({ at }) => !/^\/(type|\$defs\/[ab])/.test(at))).toEqual([]);
      expect(plain(type)).toBeDefined();
      const { defs } = readTypes([
        { path: '', text: JSON.stringify({ properties: { a: schema }, $defs: { a, b } }) },
      ]);
      expect(parseDefinitions(defs).problems).toEqual([]);
    }),
    { numRuns: 300 },
  );
});
