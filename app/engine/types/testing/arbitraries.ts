import fc from 'fast-check';
import { KEYWORDS } from '../../schema/keywords.ts';
import { JSON_KINDS } from '../rules.ts';

const key = fc.constantFrom('a', 'b', 'c');
const small = fc.integer({ min: 0, max: 3 });

/** Plain values from a pool so small that they often meet a random schema. */
export const plainValue = fc.letrec<{ value: unknown }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom<unknown>(null, true, false, 0, 1, 2, 3, 1.5, -1, '', 'a', 'ab', 'b😀', 'abc'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
})).value;

const some = (model: Record<string, fc.Arbitrary<unknown>>, requiredKeys: string[]) =>
  fc.record(model, { requiredKeys, noNullPrototype: true });

const typed = (name: string, keywords: Record<string, fc.Arbitrary<unknown>>) =>
  some(
    {
      type: fc.constantFrom<unknown>(
        name,
        name,
        [name, 'null'],
        [name, name === 'boolean' ? 'string' : 'boolean'],
      ),
      ...keywords,
    },
    ['type'],
  );

const bounds = {
  minimum: small,
  exclusiveMaximum: fc.integer({ min: 1, max: 4 }),
  multipleOf: fc.constantFrom(1, 2),
};
const allowed = fc.uniqueArray(plainValue, {
  minLength: 1,
  maxLength: 4,
  selector: (value) => JSON.stringify(value, ['a', 'b', 'c']),
});

export const DEFINITIONS = {
  Tree: { type: 'object', properties: { a: { type: 'array', items: { $ref: '#/$defs/Tree' } } } },
  Maybe: { type: ['integer', 'null'] },
};

/** Schemas that mean the same to Typeloom and to any validator: explicit types, no formats and no defaults. */
export const plainSchema = fc.letrec<{ schema: unknown; open: object }>((tie) => {
  const properties = fc.dictionary(key, tie('schema'), { noNullPrototype: true });
  const members = fc.array(tie('schema'), { minLength: 1, maxLength: 3 });
  const keysOf = (name: string) =>
    some(
      {
        type: fc.constant('object'),
        properties: some({ [name]: tie('schema') }, []),
        required: fc.subarray(['a', 'b']),
      },
      ['type'],
    );
  return {
    open: keysOf('c'),
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        typed('string', {
          minLength: small,
          maxLength: small,
          pattern: fc.constantFrom('^a', 'b$', '^.?.?$'),
        }),
        typed('number', bounds),
        typed('integer', bounds),
        typed('boolean', { const: fc.constantFrom(true, null) }),
        typed('string', { enum: allowed }),
        some({ enum: allowed }, ['enum']),
        fc.constantFrom<unknown>(
          true,
          false,
          {},
          { type: 'null' },
          { $ref: '#/$defs/Tree' },
          { $ref: '#/$defs/Maybe', minimum: 1 },
        ),
      ),
      typed('array', { items: tie('schema'), minItems: small, maxItems: small, uniqueItems: fc.boolean() }),
      typed('object', { additionalProperties: tie('schema') }),
      fc
        .tuple(typed('object', { additionalProperties: tie('schema') }), properties, small)
        .map(([rest, listed, count]) => ({
          ...rest,
          properties: listed,
          required: Object.keys(listed).slice(0, count),
        })),
      some({ anyOf: members }, ['anyOf']),
      some({ oneOf: members }, ['oneOf']),
      fc
        .tuple(keysOf('a'), keysOf('b'), fc.constantFrom(true, { $ref: '#/$defs/Tree', required: ['b'] }))
        .map(([first, second, named]) => ({
          allOf: 'properties' in first ? [first, second] : [named, second],
        })),
      fc.tuple(tie('open'), keysOf('a'), keysOf('b')).map(([shared, ...oneOf]) => ({ ...shared, oneOf })),
    ),
  };
}).schema;

/** Keywords with any values at all, and references that may go round in circles. */
export const wildSchema = fc.letrec<{ schema: unknown }>((tie) => {
  const reference = fc.constantFrom(
    '#/$defs/a',
    '#/$defs/b',
    '#/$defs/none',
    '#',
    '#/%',
    'other.json',
    '#/properties/a',
  );
  const entry = fc.oneof(
    fc.tuple(fc.constantFrom(...KEYWORDS.keys(), 'not', 'nullable', 'patternProperties', '$id'), plainValue),
    fc.tuple(fc.constant('$ref'), reference),
    fc.tuple(fc.constant('type'), fc.oneof(fc.constantFrom(...JSON_KINDS), fc.subarray([...JSON_KINDS]))),
    fc.tuple(fc.constantFrom('allOf', 'anyOf', 'oneOf'), fc.array(tie('schema'), { maxLength: 3 })),
    fc.tuple(fc.constantFrom('items', 'additionalProperties'), tie('schema')),
    fc.tuple(fc.constant('properties'), fc.dictionary(key, tie('schema'))),
  );
  const keywords = fc.array(entry, { maxLength: 4 }).map((entries) => Object.fromEntries(entries));
  return { schema: fc.oneof({ maxDepth: 4 }, plainValue, { arbitrary: keywords, weight: 6 }) };
}).schema;
