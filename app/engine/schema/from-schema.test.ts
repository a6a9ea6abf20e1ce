import { describe, expect, it } from 'vitest';
import { describeType } from '../types/describe.ts';
import { resolve } from '../types/model.ts';
import { parsed, plain, ref, stored } from '../types/testing/schemas.ts';

const text = { type: 'string' };
const count = { type: 'integer' };
const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more });
const faults = (schema: unknown, defs?: object) =>
  parsed(schema, defs).problems.map(({ code, at }) => `${code} ${at}`);

describe('what a schema is shown as', () => {
  it.each<[unknown, string]>([
    [{ type: 'string', format: 'uuid' }, 'GUID'],
    [{ type: 'string', format: 'email' }, 'String'],
    [{ format: 'date-time' }, 'DateTime'],
    [{ format: 'unix-time', minimum: 0 }, 'TimeStamp'],
    [{ contentEncoding: 'base16' }, 'Binary'],
    [{ format: 'jxp-response' }, 'JXPResponse'],
    [true, 'Json'],
    [{ type: 'object' }, 'Dictionary of Json'],
    [{ additionalProperties: text }, 'Dictionary of String'],
    [{ type: 'object', properties: {} }, 'Json with keys'],
    [{ type: 'object', additionalProperties: false }, 'Json with keys'],
    [{ required: ['a'] }, 'Json with keys'],
    [{ uniqueItems: true }, 'List of Json'],
    [{ type: ['null', 'string'] }, 'String or null'],
    [{ type: ['integer', 'string', 'null'] }, 'One of Integer, String or null'],
    [{ enum: [6, null] }, 'Numerical or null'],
    [{ enum: [6, 'six'] }, 'Json'],
    [{ const: null }, 'null'],
    [{ anyOf: [{ type: 'null' }, text] }, 'String or null'],
    [{ oneOf: [{ type: 'null' }, { type: ['string', 'null'] }] }, 'One of null, String'],
    [{ type: 'integer', oneOf: [{ title: 'low', maximum: 1 }, { minimum: 5 }] }, 'One of low, Integer'],
  ])('%j is %s', (schema, shown) => {
    expect(describeType(parsed(schema).type)).toBe(shown);
    expect(faults(schema)).toEqual([]);
  });
});

describe('null', () => {
  it('joins the allowed values of a variant that becomes nullable', () => {
    expect(stored({ anyOf: [{ const: 'a' }, { type: 'null' }] })).toEqual({
      type: ['string', 'null'],
      enum: ['a', null],
    });
  });

  it('is not admitted where the allowed values leave it out', () => {
    expect(stored({ type: ['string', 'null'], enum: ['a'] })).toEqual({ type: 'string', enum: ['a'] });
  });

  it('stays a variant where a named variant also admits it', () => {
    const defs = { Choice: { oneOf: [ref('Later'), { type: 'null' }] }, Later: { type: ['string', 'null'] } };
    expect(resolve(parsed(ref('Choice'), defs).type).kind).toBe('oneOf');
  });
});

describe('merging', () => {
  const defs = { Base: object({ id: { ...count, minimum: 1 } }, { required: ['id'], title: 'The base' }) };

  it('merges allOf through names, and keys that both have', () => {
    const schema = { allOf: [ref('Base'), object({ name: text, id: { maximum: 9 } })] };
    const merged = stored(schema, defs);
    expect(merged).toEqual(
      object({ id: { ...count, minimum: 1, maximum: 9 }, name: text }, { required: ['id'] }),
    );
    expect(JSON.stringify(merged)).toMatch(/"id".*"name"/);
  });

  it('keeps a name that only has words or constraints beside it', () => {
    expect(stored({ allOf: [ref('Base')], type: 'object', description: 'Who' }, defs)).toEqual({
      ...ref('Base'),
      description: 'Who',
    });
  });

  it('gives each variant the keys that stand beside oneOf, and keeps its name', () => {
    const { type } = parsed(
      { ...object({ note: text }), oneOf: [ref('Base'), { required: ['note'] }] },
      defs,
    );
    expect(plain(type)).toMatchObject({
      oneOf: [
        { title: 'Base', properties: { note: text, id: count } },
        { properties: { note: text }, required: ['note'] },
      ],
    });
  });

  it('enforces both of two patterns and of two steps', () => {
    const both = new RegExp(
      parsed({ allOf: [{ pattern: 'a' }, { pattern: '^b' }] }).type.constraints!.pattern!,
      'u',
    );
    expect(['ba', 'ab', 'b'].map((value) => both.test(value))).toEqual([true, false, false]);
    expect(stored({ allOf: [{ multipleOf: 0.4 }, { multipleOf: 0.6 }] })).toEqual({
      type: 'number',
      multipleOf: 1.2,
    });
  });

  it('refuses a merge that would never end', () => {
    const Node = object({ next: { allOf: [ref('Node'), object({ more: text })] } });
    expect(faults(text, { Node })).toEqual(['unsupported-schema /$defs/Node/properties/next']);
  });
});

describe('problems', () => {
  it.each<[unknown, string]>([
    [{ ...text, unevaluatedItems: false }, 'unsupported-schema /type/unevaluatedItems'],
    [{ ...text, not: { minLength: 'two' } }, 'unsupported-schema /type/not/minLength'],
    [{ ...text, if: ref('Nowhere') }, 'unknown-name /type/if/$ref'],
    [{ patternProperties: { '(': text } }, 'invalid-pattern /type/patternProperties'],
    [{ type: 'array', items: [text] }, 'unsupported-schema /type/items'],
    [{ ...text, minLength: -1 }, 'unsupported-schema /type/minLength'],
    [object({ 'a/b': 'string' }), 'unsupported-schema /type/properties/a~1b'],
    [{ $ref: 'other.json' }, 'unsupported-schema /type/$ref'],
    [{ allOf: [text, count] }, 'unsupported-schema /type'],
    [{ ...text, pattern: '([a-' }, 'invalid-pattern /type/pattern'],
    [object({ n: { ...count, minimum: 1, default: 0 } }), 'type-mismatch /type/properties/n/default'],
    [{ ...count, pattern: '^1' }, 'invalid-pattern /type/pattern'],
  ])('%j gives %s', (schema, fault) => expect(faults(schema)).toEqual([fault]));

  it('offers the nearest name', () => {
    const [problem] = parsed(ref('Custmer'), { Customer: text }).problems;
    expect(problem).toMatchObject({
      code: 'unknown-name',
      fixes: [{ edits: [{ at: '/type/$ref', value: '#/$defs/Customer' }] }],
    });
  });

  it('keeps what it cannot use', () => {
    const schema = { ...text, $dynamicRef: '#a', minLength: 'two', format: 'email', 'x-owner': 'me' };
    expect(stored(schema)).toEqual(schema);
  });

  it('refuses bad names and circles, and still resolves them', () => {
    const defs = {
      'a b': text,
      A: { anyOf: [ref('B'), text] },
      B: ref('A'),
      Tree: object({ parent: ref('Tree') }),
    };
    expect(faults(text, defs)).toEqual([
      'invalid-name /$defs/a b',
      'unsupported-schema /$defs/A',
      'unsupported-schema /$defs/B',
    ]);
    expect(resolve(parsed(ref('B'), defs).type).kind).toBe('unknown');
  });
});
