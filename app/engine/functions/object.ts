import { type Struct, type Value, Variant } from '../json/values.ts';
import { adapter, extrasOf } from '../runtime/adapt.ts';
import { slotsOf } from '../runtime/slots.ts';
import { variantNames } from '../types/describe.ts';
import {
  BOOLEAN,
  dictionaryOf,
  INTEGER,
  keptExtras,
  listOf,
  objectOf,
  resolve,
  STRING,
  type Type,
  UNKNOWN,
} from '../types/model.ts';
import {
  type Call,
  type FunctionDefinition,
  type Implementation,
  receiverOf,
  valueParameter,
} from './definition.ts';
import { FROM, type Makeup } from './makeup.ts';
import { type Entries, entriesIn, KEYED, memberTypeOf } from './object-parts.ts';

const DICTIONARIES = receiverOf('Dictionary', 'dictionary');

/** Lists the keys that a value has. Json that is no object has none. */
function keyLister({ receiver }: Call): (value: Value) => string[] {
  const type = resolve(receiver);
  if (type.kind !== 'object') return (value) => (value instanceof Map ? [...value.keys()] : []);
  return (value) => [
    ...slotsOf(type).flatMap(({ key, slot }) => ((value as Struct)[slot] === undefined ? [] : [key])),
    ...(extrasOf(value as Struct)?.keys() ?? []),
  ];
}

function extraTypeOf({ receiver }: Call): Type {
  const type = resolve(receiver);
  return (type.kind === 'object' && keptExtras(type)) || UNKNOWN;
}

/** A function of the keys and values, in one definition for Dictionaries and one for objects and Json. */
function listing({
  item,
  list,
  ...words
}: Pick<FunctionDefinition, 'name' | 'searchWords' | 'title' | 'help' | 'example'> & {
  makeup: Makeup;
  item: (value: Type) => Type;
  list: (entries: Entries) => Value[];
}): FunctionDefinition[] {
  const shared = {
    ...words,
    family: 'Object' as const,
    parameters: [],
    result: ({ receiver }: Call) => listOf(item(memberTypeOf(receiver))),
  };
  const ofDictionary = { ...words.example, expression: words.example.expression.replace(PAIRS, TABLE) };
  return [
    { ...shared, example: ofDictionary, receiver: DICTIONARIES, readsKeys: 'none', implement: () => list },
    {
      ...shared,
      caution: 'Values of unlike types become Json. Fails if Json does not hold an object.',
      receiver: receiverOf('An object or Json', 'object', 'json'),
      readsKeys: 'all',
      implement({ receiver, options }: Call): Implementation {
        const isJson = resolve(receiver).kind === 'json';
        const gather = adapter(receiver, isJson ? receiver : dictionaryOf(memberTypeOf(receiver)), options);
        return (value: Value) => list(entriesIn(gather(value)));
      },
    },
  ];
}

const PAIRS = '{ a: 1, bc: 2 }';
const TABLE = '["a", "bc"].toDictionary(item => item, item => item.length())';

export const OBJECT_FUNCTIONS: FunctionDefinition[] = [
  {
    name: 'keys',
    title: 'Keys',
    family: 'Object',
    help: 'The names of the keys that are there.',
    example: { expression: '{ a: 1, b: 2 }.keys()', result: '["a","b"]' },
    receiver: KEYED,
    parameters: [],
    readsKeys: 'all',
    makeup: FROM.untraced,
    result: () => listOf(STRING),
    implement: keyLister,
  },
  {
    name: 'has',
    searchWords: ['hasField', 'contains'],
    title: 'Has a key',
    family: 'Object',
    help: 'True if the key is there, even with null as its value.',
    example: { expression: '{ a: 1 }.has("b")', result: 'false' },
    receiver: KEYED,
    parameters: [valueParameter('key', STRING, '""', { namesKeys: true })],
    readsKeys: 'named',
    makeup: FROM.untraced,
    result: () => BOOLEAN,
    implement(call: Call): Implementation {
      const keysOf = keyLister(call);
      return (value: Value, key: string) =>
        value instanceof Map ? value.has(key) : keysOf(value).includes(key);
    },
  },
  ...listing({
    name: 'values',
    title: 'Values',
    help: 'The value of each key, as a list.',
    example: { expression: `${PAIRS}.values()`, result: '[1,2]' },
    makeup: FROM.listOf(FROM.entryValue),
    item: (value) => value,
    list: (entries) => [...entries.values()],
  }),
  ...listing({
    name: 'entries',
    searchWords: ['unpivot', 'columns to rows', 'key value pairs'],
    title: 'Keys with their values',
    help: 'A list with the key and the value of each entry, which a loop can run over.',
    example: { expression: `${PAIRS}.entries().first()`, result: '{"key":"a","value":1}' },
    makeup: FROM.entries,
    item: (value) =>
      objectOf([
        ['key', STRING],
        ['value', value],
      ]),
    list: (entries) => Array.from(entries, ([key, value]) => ({ key, value })),
  }),
  {
    name: 'count',
    aliases: ['length'],
    keyAliases: ['length', 'size'],
    title: 'Count entries',
    family: 'Object',
    help: 'How many entries a Dictionary has.',
    example: { expression: `${TABLE}.count()`, result: '2' },
    receiver: DICTIONARIES,
    parameters: [],
    readsKeys: 'none',
    makeup: FROM.untraced,
    result: () => INTEGER,
    implement: () => (entries: Entries) => entries.size,
  },
  {
    name: 'isEmpty',
    title: 'Is empty',
    family: 'Object',
    help: 'True for null, and for an empty Dictionary, text, list or object.',
    example: { expression: '"{}".parseJson().isEmpty()', result: 'true' },
    receiver: receiverOf('Dictionary or Json', 'dictionary', 'json', 'null'),
    onNull: 'givesTrue',
    parameters: [],
    readsKeys: 'none',
    makeup: FROM.untraced,
    result: () => BOOLEAN,
    implement: () => (value: Value) => {
      if (value instanceof Map) return value.size === 0;
      return Array.isArray(value) ? value.length === 0 : value === null || value === '';
    },
  },
  {
    name: 'extras',
    title: 'Extra keys',
    family: 'Object',
    help: 'The keys that the type does not list but keeps, as a Dictionary.',
    example: {
      expression: '{ name: "Ada", city: "London" }.as(Customer).extras()',
      result: '{"city":"London"}',
    },
    receiver: {
      label: 'an object that keeps extra keys',
      accepts: (type) => type.kind === 'object' && keptExtras(type) !== undefined,
    },
    parameters: [],
    readsKeys: 'all',
    makeup: FROM.untraced,
    result: (call) => dictionaryOf(extraTypeOf(call)),
    implement: () => (struct: Struct) => extrasOf(struct) ?? new Map(),
  },
  {
    name: 'variant',
    title: 'Name of the variant',
    family: 'Object',
    help: 'Which variant a One of holds. A Switch on it lets each case use that variant’s keys.',
    example: { expression: '{ iban: "DE02" }.as(Payment).variant()', result: '"Transfer"' },
    receiver: receiverOf('One of', 'oneOf'),
    parameters: [],
    readsKeys: 'all',
    makeup: FROM.untraced,
    tellsVariant: true,
    result: () => STRING,
    implement({ receiver }: Call): Implementation {
      const type = resolve(receiver);
      const names = type.kind === 'oneOf' ? variantNames(type) : [];
      return (value: Value) => (value instanceof Variant ? (names[value.index] ?? null) : null);
    },
  },
];
