import { expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '../json/options.ts';
import { SchemaWriter } from '../openapi/schemas.ts';
import { readValue } from '../runtime/read.ts';
import { describeRule } from '../types/describe-rule.ts';
import { makeNullable } from '../types/nullable.ts';
import { exact, loose, parsed, plain, ref } from '../types/testing/schemas.ts';
import { fits, misfitOf } from './fits.ts';
import { withKeyRenamedInRules } from './rule-keys.ts';

const text = { type: 'string' };
const some = (properties: object, more: object) => ({ type: 'object', properties, ...more });
const list = (more: object) => ({ type: 'array', ...more });

it.each<[object, unknown, string, string]>([
  [{ ...text, not: { const: 'a' } }, 'a', 'it must not be "a"', 'The value must not be "a", but it is "a".'],
  [
    some({ land: text }, { if: { properties: { land: { const: 'US' } } }, then: { required: ['zip'] } }),
    { land: 'US' },
    'where land is "US", it must have zip',
    'zip is missing. That is the rule where land is "US".',
  ],
  [
    some({}, { dependentRequired: { card: ['cvc'] } }),
    { card: 1 },
    'where it has card, it must have cvc',
    'cvc is missing. It is needed beside card.',
  ],
  [
    some({}, { maxProperties: 1 }),
    { a: 1, b: 1 },
    'it must have at most 1 key',
    'The value must have at most 1 key, but it has 2.',
  ],
  [
    some({}, { propertyNames: { maxLength: 1 } }),
    { ab: 1 },
    'the name of each key must have at most 1 character',
    'ab is not allowed as a key. The name must have at most 1 character, but it has 2.',
  ],
  [
    some({ id: text }, { patternProperties: { '^x': text }, additionalProperties: false }),
    { id: '1', x1: '1', y: 1 },
    'each key that matches ^x must be text and each other key must be left out',
    'y is not a key of this type. Remove it, or give it a name that matches ^x.',
  ],
  [
    list({ prefixItems: [text], items: { minimum: 1 } }),
    ['a', 0],
    'item 1 must be text and each further item must be at least 1',
    '[1] must be at least 1, but it is 0.',
  ],
  [
    list({ contains: { minimum: 5 } }),
    [1],
    'it must have at least 1 item where the item is at least 5',
    'The value must have at least 1 item where the item is at least 5, but it has none.',
  ],
])('%j is put into words', (schema, value, sentence, message) => {
  const { type } = parsed(schema);
  expect([describeRule(type.constraints!.rules![0]!), misfitOf(type, exact(value))]).toEqual([
    sentence,
    message,
  ]);
  expect(plain(type)).toMatchObject(schema);
});

it('tests what a conversion made of a value', () => {
  const { type } = parsed(some({ n: { type: 'integer' } }, { not: { properties: { n: { const: 5 } } } }));
  expect(() =>
    readValue(type, exact({ n: '5' }), { ...DEFAULT_OPTIONS, allowImplicitConversion: true }),
  ).toThrow(/n must not be 5/);
});

it('keeps a null that was allowed by mouse, although the rule would refuse it', () => {
  const type = makeNullable(parsed({ ...text, not: { maxLength: 1 } }).type);
  const verdicts = [type, parsed(plain(type)).type].map((each) =>
    [null, 'a', 'ab'].map((value) => fits(each, value)),
  );
  expect(verdicts).toEqual([
    [true, false, true],
    [true, false, true],
  ]);
});

it('refuses a type that is its own rule', () => {
  expect(parsed(text, { A: { not: ref('A') } }).problems).toMatchObject([
    { code: 'unsupported-schema', at: '/$defs/A' },
  ]);
});

it('stays in an OpenAPI description, with the types that it names', () => {
  const { type } = parsed({ ...text, not: ref('Short') }, { Short: { ...text, maxLength: 1 } });
  const writer = new SchemaWriter(type.constraints!.rules![0]!.not!.named!.definitions);
  expect(loose(writer.referring(type))).toEqual({ ...text, not: { $ref: '#/components/schemas/Short' } });
  expect([...writer.components.keys()]).toEqual(['Short']);
});

it('follows a key that is renamed, but not one of that name further in', () => {
  const rules = (key: string) => ({
    dependentRequired: { [key]: ['b'], b: [key] },
    if: { properties: { [key]: { required: ['a'] } } },
    then: { not: { required: [key] } },
  });
  expect(plain(withKeyRenamedInRules(parsed(some({}, rules('a'))).type, 'a', 'z'))).toEqual(
    some({}, rules('z')),
  );
});
