// Functions that give an object, a Dictionary or Json with other keys.
import { EXTRAS_SLOT, type Struct, type Value } from '../json/values.ts';
import { extrasOf } from '../runtime/adapt.ts';
import { slotsOf } from '../runtime/slots.ts';
import {
  admitsNull,
  defaultOf,
  dictionaryOf,
  type Field,
  JSON_TYPE,
  keptExtras,
  listOf,
  orNull,
  resolve,
  STRING,
  type Type,
  UNKNOWN,
  withoutNull,
} from '../types/model.ts';
import { type Call, type FunctionDefinition, type Implementation, valueParameter } from './definition.ts';
import { FROM } from './makeup.ts';
import { mergerOf } from './merge.ts';
import { type Entries, entriesIn, KEYED } from './object-parts.ts';

const KEYS = valueParameter('keys', listOf(STRING), '[]', { namesKeys: true, needsKnownKeys: true });

/** A key with a default counts as always there, so one that may be dropped must lose it. */
function droppable({ type }: Field): Field {
  if (defaultOf(type) === undefined) return { type, required: false };
  const plain = { ...resolve(type), default: undefined };
  return { type: admitsNull(type) ? orNull(plain) : plain, required: false };
}

/** Names that are written out give just the keys that stay. With others, any key may be gone. */
function selectionType({ receiver, texts }: Call, keepsNamed: boolean): Type {
  const type = resolve(receiver);
  if (type.kind === 'dictionary') return dictionaryOf(type.values);
  if (type.kind !== 'object') return withoutNull(JSON_TYPE);
  const names = texts?.[0];
  const fields = names
    ? [...type.fields].filter(([key]) => names.includes(key) === keepsNamed)
    : [...type.fields].map(([key, field]) => [key, droppable(field)] as const);
  const dropsExtras = keepsNamed && names?.every((name) => type.fields.has(name));
  return { kind: 'object', fields: new Map(fields), extras: (!dropsExtras && keptExtras(type)) || 'ignore' };
}

function selector(call: Call, keepsNamed: boolean): Implementation {
  const type = resolve(selectionType(call, keepsNamed));
  return (value: Value, keys: string[]) => {
    const named = new Set(keys);
    const kept = (entries: Entries): Entries =>
      new Map([...entries].filter(([key]) => named.has(key) === keepsNamed));
    if (type.kind !== 'object') return kept(entriesIn(value));
    const struct: Struct = {};
    for (const { key, slot } of slotsOf(type))
      struct[slot] = named.has(key) === keepsNamed ? (value as Struct)[slot] : undefined;
    if (keptExtras(type)) struct[EXTRAS_SLOT] = kept(extrasOf(value as Struct) ?? new Map());
    return struct;
  };
}

const selecting = (keepsNamed: boolean) =>
  ({
    family: 'Object',
    receiver: KEYED,
    parameters: [KEYS] as FunctionDefinition['parameters'],
    readsKeys: 'named',
    makeup: FROM.untraced,
    caution: 'Fails if Json does not hold an object.',
    result: (call: Call) => selectionType(call, keepsNamed),
    implement: (call: Call) => selector(call, keepsNamed),
  }) as const;

const objectCheck = (type: Type): ((value: Value) => Value) =>
  resolve(type).kind === 'json' ? entriesIn : (value) => value;

export const OBJECT_RESHAPERS: FunctionDefinition[] = [
  {
    name: 'pick',
    searchWords: ['CHOOSECOLS', 'select', 'keep only set', 'columns', 'fields'],
    title: 'Keep only some keys',
    help: 'Keeps the keys that a list names, in their own order.',
    example: { expression: '{ a: 1, b: 2 }.pick(["a"])', result: '{"a":1}' },
    ...selecting(true),
  },
  {
    name: 'omit',
    searchWords: ['removeProperty', 'removeField', 'drop', 'delete', 'columns', 'fields'],
    title: 'Remove some keys',
    help: 'Leaves out the keys that a list names.',
    example: { expression: '{ a: 1, b: 2 }.omit(["a"])', result: '{"b":2}' },
    ...selecting(false),
  },
  {
    name: 'merge',
    searchWords: ['union', 'setProperty', 'addProperty', 'combine', 'defaults'],
    title: 'Merge with another object',
    family: 'Object',
    help: 'The keys of both. The other’s values win, null and lists too, but objects under one key are merged in turn.',
    caution: 'Fails if Json does not hold an object.',
    example: {
      expression: '{ a: { p: 1 }, b: 1 }.merge({ a: { q: 2 }, b: 3 })',
      result: '{"a":{"p":1,"q":2},"b":3}',
    },
    receiver: KEYED,
    parameters: [
      valueParameter('other', UNKNOWN, '()', {
        needs: (given) => (KEYED.accepts(resolve(given)) ? given : dictionaryOf(JSON_TYPE)),
      }),
    ],
    readsKeys: 'all',
    makeup: FROM.untraced,
    result: ({ receiver, args: [other = UNKNOWN], options }) => mergerOf(receiver, other, options).type,
    implement({ receiver, args: [otherType = UNKNOWN], options }: Call): Implementation {
      const { merge } = mergerOf(receiver, otherType, options);
      const [checkOwn, checkOther] = [objectCheck(receiver), objectCheck(otherType)];
      return (own: Value, other: Value) => merge(checkOwn(own), checkOther(other));
    },
  },
];
