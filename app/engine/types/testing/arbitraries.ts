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

/** Any schema of the keywords that are enforced, with or without a type. `#/$defs/Some` may stand under a key or an item. */
export const ruledSchema = fc.letrec<{ schema: unknown }>((tie) => {
  const members = fc.array(tie('schema'), { minLength: 1, maxLength: 2 });
  const keys = fc.subarray(['a', 'b', 'c']);
  const byKey = (value: fc.Arbitrary<unknown>, names = key) =>
    fc.dictionary(names, value, { maxKeys: 2, noNullPrototype: true });
  const inner = fc.oneof({ arbitrary: tie('schema'), weight: 5 }, fc.constant({ $ref: '#/$defs/Some' }));
  const simple = [
    some({ type: fc.oneof(fc.constantFrom(...JSON_KINDS), fc.subarray([...JSON_KINDS], { minLength: 1 })) }, [
      'type',
    ]),
    some({ ...bounds, minLength: small, pattern: fc.constant('^a') }, []),
    some({ enum: allowed }, ['enum']),
    some({ required: keys, minProperties: small, maxProperties: small, dependentRequired: byKey(keys) }, []),
    some({ minItems: small, uniqueItems: fc.boolean() }, []),
  ];
  const nested = [
    some({ properties: byKey(inner), required: keys }, ['properties']),
    some(
      { patternProperties: byKey(inner, fc.constantFrom('^a', '[bc]')), propertyNames: tie('schema') },
      [],
    ),
    some({ dependentSchemas: byKey(tie('schema')) }, ['dependentSchemas']),
    some({ prefixItems: members, items: inner }, []),
    some({ contains: tie('schema'), minContains: small, maxContains: small }, ['contains']),
    some({ not: tie('schema') }, ['not']),
    some({ if: tie('schema'), then: tie('schema'), else: tie('schema') }, ['if']),
    some({ allOf: members, anyOf: members, oneOf: members }, []),
  ];
  const merged = (parts: fc.Arbitrary<object>[]) =>
    fc
      .array(fc.oneof(...parts), { minLength: 1, maxLength: 2 })
      .map((chosen) => Object.assign({}, ...chosen))
      // Ajv lets an empty list through `contains` where `prefixItems` stands beside it.
      .filter((schema) => !('contains' in schema && 'prefixItems' in schema));
  // Beside allOf, a type lets `additionalProperties` see the keys of all members, so here it stands where nothing is merged.
  const closed = some(
    {
      properties: byKey(inner),
      patternProperties: byKey(inner, fc.constant('^a')),
      additionalProperties: inner,
    },
    [],
  );
  return {
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.boolean(), { arbitrary: merged(simple), weight: 6 }),
      { arbitrary: merged([...simple, ...nested, ...nested]), weight: 6 },
      closed.map((schema) => ({ if: true, then: schema })),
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
    fc.tuple(
      fc.constantFrom(...KEYWORDS.keys(), 'nullable', 'dependencies', 'unevaluatedProperties', '$id'),
      plainValue,
    ),
    fc.tuple(fc.constant('$ref'), reference),
    fc.tuple(fc.constant('type'), fc.oneof(fc.constantFrom(...JSON_KINDS), fc.subarray([...JSON_KINDS]))),
    fc.tuple(fc.constantFrom('allOf', 'anyOf', 'oneOf'), fc.array(tie('schema'), { maxLength: 3 })),
    fc.tuple(fc.constantFrom('items', 'additionalProperties', 'not', 'if', 'then'), tie('schema')),
    fc.tuple(fc.constant('properties'), fc.dictionary(key, tie('schema'))),
  );
  const keywords = fc.array(entry, { maxLength: 4 }).map((entries) => Object.fromEntries(entries));
  return { schema: fc.oneof({ maxDepth: 4 }, plainValue, { arbitrary: keywords, weight: 6 }) };
}).schema;
