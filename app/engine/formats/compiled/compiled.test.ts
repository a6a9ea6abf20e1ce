// The compiled reader and writer against the general path. They must agree on good data, and give up on bad.
import Big from 'big.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RunError } from '../../json/errors.ts';
import { parseJson } from '../../json/json-parse.ts';
import { jsonText } from '../../json/json-write.ts';
import { LIMITS } from '../../json/limits.ts';
import { fromBig, parseNumber } from '../../json/numbers.ts';
import { DEFAULT_OPTIONS } from '../../json/options.ts';
import { readValue } from '../../runtime/read.ts';
import { writeValue } from '../../runtime/write.ts';
import { inferType } from '../../types/infer.ts';
import { JSON_TYPE, NUMBER } from '../../types/model.ts';
import { DEFINITIONS, plainSchema, plainValue } from '../../types/testing/arbitraries.ts';
import { parsed, ref } from '../../types/testing/schemas.ts';
import { inferFromTexts } from '../infer-text.ts';
import { JsonBuffer, readerFor, writerFor } from './index.ts';
import { anyOptions, anyText, CASE_DEFINITIONS, damaged, numberText, typedCase } from './testing/cases.ts';

function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof RunError) return undefined;
    throw error;
  }
}

/** Shows what `toEqual` passes over: the order of a Map, and the class and the slots of an object. */
function anatomy(value) {
  if (typeof value !== 'object' || value === null) return value;
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return [Object.getPrototypeOf(value).constructor.name, entries.map(([key, held]) => [key, anatomy(held)])];
}

function expectSameWriting(type, value, options) {
  const { json, faults } = writeValue(type, value, options);
  const buffer = new JsonBuffer();
  buffer.raw('before ');
  expect(writerFor(type, options)(buffer, value)).toBe(faults.length === 0);
  expect(buffer.text()).toBe(`before ${faults.length === 0 ? jsonText(json) : ''}`);
}

function repeatsAKey(text) {
  const repeats = [];
  parseJson(text, { onRepeatedKey: (repeat) => repeats.push(repeat) });
  return repeats.length > 0;
}

/** Gives the value, or undefined where both paths refuse the text. */
function expectSameReading(type, text, options = DEFAULT_OPTIONS) {
  const value = unlessRefused(() => readValue(type, parseJson(text), options));
  const compiled = readerFor(type, options)(text);
  // It may give up at a bad value that a repeat of its key would have replaced.
  const isExcused = compiled === undefined && value !== undefined && repeatsAKey(text);
  if (!isExcused) expect(anatomy(compiled), text).toEqual(anatomy(value));
  if (value !== undefined) expectSameWriting(type, value, options);
  return value;
}

const several = (texts) => fc.array(texts, { minLength: 4, maxLength: 4 });

it('agrees on random types, with texts that fit, nearly fit and are damaged', () => {
  const seen = { good: 0, bad: 0 };
  const cases = typedCase.chain(({ schema, text }) =>
    fc.tuple(fc.constant(schema), several(text), several(damaged(text))),
  );
  fc.assert(
    fc.property(cases, anyOptions, ([schema, whole, broken], options) => {
      const { type } = parsed(schema, CASE_DEFINITIONS);
      for (const text of [...whole, ...broken]) {
        seen[expectSameReading(type, text, options) === undefined ? 'bad' : 'good']++;
      }
    }),
  );
  expect(Math.min(seen.good, seen.bad)).toBeGreaterThan((seen.good + seen.bad) / 4);
});

it('agrees on every constraint, also for values that were read without any', () => {
  const CONSTRAINT = /^(?:m(?:in|ax)(?:Length|Items|imum)|exclusiveMaximum|multipleOf|pattern|uniqueItems)$/;
  fc.assert(
    fc.property(plainSchema, several(plainValue), anyOptions, (schema, values, options) => {
      const { type } = parsed(schema, DEFINITIONS);
      const lax = JSON.stringify(schema, (key, value) => (CONSTRAINT.test(key) ? undefined : value));
      const laxType = parsed(JSON.parse(lax), DEFINITIONS).type;
      for (const text of values.map((value) => JSON.stringify(value))) {
        expectSameReading(type, text, options);
        const value = expectSameReading(laxType, text, options);
        if (value !== undefined) expectSameWriting(type, value, options);
      }
    }),
  );
});

it('skips an unlisted key only where its value is valid JSON', () => {
  const { type } = parsed({ type: 'object', properties: { kept: { type: 'number' } } });
  fc.assert(
    fc.property(several(fc.oneof(anyText, damaged(anyText))), (texts) => {
      for (const text of texts) expectSameReading(type, `{"left":${text},"kept":1}`);
    }),
  );
});

it('infers from texts the type that it infers from their values', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(anyText, anyText, damaged(anyText)), { maxLength: 3 }), (texts) => {
      const fromValues = unlessRefused(() => inferType(texts.map((text) => parseJson(text))));
      const expected = fromValues && texts.some(repeatsAKey) ? undefined : fromValues;
      expect(anatomy(inferFromTexts(texts))).toEqual(anatomy(expected));
    }),
  );
});

it.each([10, 30_000])('reads and writes a text of %i characters that are not ASCII', (count) => {
  const { type } = parsed({ type: 'array', items: { type: 'string' } });
  const items = ['€'.repeat(count), 'é\n😀', '😀'.repeat(count), 'end'];
  expect(expectSameReading(type, JSON.stringify(items))).toEqual(items);
});

it('reads and writes every number as big.js does', () => {
  fc.assert(
    fc.property(several(numberText), (texts) => {
      for (const text of texts) {
        const exact = unlessRefused(() => fromBig(new Big(text)));
        expect(unlessRefused(() => parseNumber(text))).toStrictEqual(exact);
        expect(expectSameReading(NUMBER, text)).toStrictEqual(exact);
      }
    }),
  );
});

it.each([LIMITS.numberDigits, LIMITS.numberDigits + 1])('agrees on a number of %i digits', (length) => {
  const value = expectSameReading(NUMBER, `1.${'0'.repeat(length - 1)}`);
  expect(value).toBe(length > LIMITS.numberDigits ? undefined : 1);
});

it.each([LIMITS.nesting, LIMITS.nesting + 1])('agrees on %i levels of nesting', (levels) => {
  const nested = (count) => '['.repeat(count) + ']'.repeat(count);
  const lists = parsed(ref('Lists'), { Lists: { type: 'array', items: ref('Lists') } }).type;
  const holding = (a) => parsed({ type: 'object', properties: { a } }).type;
  const values = [
    expectSameReading(lists, nested(levels)),
    expectSameReading(holding({}), `{"a":${nested(levels - 1)}}`),
    expectSameReading(holding({}), `{"skipped":${nested(levels - 1)}}`),
    expectSameReading(
      holding({ anyOf: [{ type: 'array' }, { type: 'string' }] }),
      `{"a":${nested(levels - 1)}}`,
    ),
  ];
  expect(values.filter((value) => value === undefined)).toHaveLength(levels > LIMITS.nesting ? 4 : 0);
  for (const type of [lists, JSON_TYPE]) expectSameWriting(type, JSON.parse(nested(levels)), DEFAULT_OPTIONS);
});
