// List functions that give a single value, and the running sum.
import { equals } from '../json/equality.ts';
import type { Numeric } from '../json/numbers.ts';
import type { Value } from '../json/values.ts';
import { add, divide } from '../runtime/arithmetic.ts';
import {
  BOOLEAN,
  INTEGER,
  isNumberType,
  listOf,
  NUMBER,
  orNull,
  resolve,
  STRING,
  type Type,
  UNKNOWN,
} from '../types/model.ts';
import { mayBeBytes, textWriter, WRITABLE_AS_TEXT } from './convert-simple.ts';
import {
  type Call,
  type FunctionDefinition,
  type Implementation,
  itemTypeOf,
  valueParameter,
} from './definition.ts';
import { kitOfSettings } from './encoded.ts';
import type { Kits } from './kits/index.ts';
import { CONDITION_PARAMETER, itemOrNull, itself, keyed, keyType, type Lambda, LISTS } from './list-parts.ts';
import { plainNumberType } from './number.ts';
import { FROM } from './makeup.ts';

const numeric = (given: Type): Type => (isNumberType(given) ? given : NUMBER);

function sum(list: Value[], keyOf = itself): Numeric | null {
  let total: Numeric | null = 0;
  for (const item of list) total = add(total, (keyOf(item) as Numeric | null) ?? 0);
  return total;
}

function average(list: Value[], keyOf = itself): Value {
  const numbers = list.map(keyOf).filter((value) => value !== null);
  return numbers.length === 0 ? null : divide(sum(numbers), numbers.length);
}

function runningSum(list: Value[], keyOf = itself): Value[] {
  let total: Numeric | null = 0;
  return list.map((item) => (total = add(total, (keyOf(item) as Numeric | null) ?? 0)));
}

const WANTED_ITEM = valueParameter('value', UNKNOWN, '""', {
  needs: (_, receiver) => (isNumberType(itemTypeOf(receiver)) ? NUMBER : itemTypeOf(receiver)),
  takesNull: true,
});

export const LIST_SUMMARIES: FunctionDefinition[] = [
  {
    name: 'count',
    aliases: ['length'],
    keyAliases: ['length', 'size'],
    searchWords: ['COUNTA', 'ROWS'],
    title: 'Count',
    family: 'List',
    help: 'How many items there are.',
    example: { expression: '["a", "b"].count()', result: '2' },
    receiver: LISTS,
    parameters: [],
    readsKeys: 'none',
    makeup: FROM.untraced,
    result: () => INTEGER,
    implement: () => (list: Value[]) => list.length,
  },
  {
    name: 'isEmpty',
    searchWords: ['empty'],
    title: 'Is empty',
    family: 'List',
    help: 'True for a list with no items, and for null.',
    example: { expression: '[1].isEmpty()', result: 'false' },
    receiver: LISTS,
    onNull: 'givesTrue',
    parameters: [],
    readsKeys: 'none',
    makeup: FROM.untraced,
    result: () => BOOLEAN,
    implement: () => (list: Value[] | null) => !list?.length,
  },
  {
    name: 'first',
    title: 'First item',
    family: 'List',
    help: 'The first item, or null if there is none.',
    example: { expression: '["a", "b"].first()', result: '"a"' },
    receiver: LISTS,
    parameters: [],
    readsKeys: 'none',
    makeup: FROM.oneItem,
    result: itemOrNull,
    implement: () => (list: Value[]) => list[0] ?? null,
  },
  {
    name: 'last',
    title: 'Last item',
    family: 'List',
    help: 'The last item, or null if there is none.',
    example: { expression: '["a", "b"].last()', result: '"b"' },
    receiver: LISTS,
    parameters: [],
    readsKeys: 'none',
    makeup: FROM.oneItem,
    result: itemOrNull,
    implement: () => (list: Value[]) => list.at(-1) ?? null,
  },
  {
    name: 'find',
    searchWords: ['VLOOKUP', 'XLOOKUP', 'look up', 'match'],
    title: 'Find an item',
    family: 'List',
    help: 'The first item that meets a condition, or null.',
    example: { expression: '[5, 20, 30].find(item => item > 10)', result: '20' },
    receiver: LISTS,
    parameters: [CONDITION_PARAMETER],
    readsKeys: 'none',
    makeup: FROM.oneItem,
    searchesFor: 'firstMatch',
    result: itemOrNull,
    implement: () => (list: Value[], meets: Lambda) => list.find(meets) ?? null,
  },
  {
    name: 'contains',
    aliases: ['includes'],
    searchWords: ['is in'],
    title: 'Contains',
    family: 'List',
    help: 'True if an item equals the value.',
    example: { expression: '["a", "b"].contains("b")', result: 'true' },
    receiver: LISTS,
    parameters: [WANTED_ITEM],
    readsKeys: 'all',
    makeup: FROM.untraced,
    searchesItems: true,
    result: () => BOOLEAN,
    implement: () => (list: Value[], wanted: Value) => list.some((item) => equals(item, wanted)),
  },
  {
    name: 'indexOf',
    searchWords: ['MATCH', 'XMATCH'],
    title: 'Position of',
    family: 'List',
    help: 'Where the value first occurs, counted from 0; or -1 if it does not.',
    example: { expression: '["a", "b"].indexOf("b")', result: '1' },
    receiver: LISTS,
    parameters: [WANTED_ITEM],
    readsKeys: 'all',
    makeup: FROM.untraced,
    result: () => INTEGER,
    implement: () => (list: Value[], wanted: Value) => list.findIndex((item) => equals(item, wanted)),
  },
  {
    name: 'any',
    aliases: ['some'],
    searchWords: ['OR'],
    title: 'Any item meets',
    family: 'List',
    help: 'True if at least one item meets a condition.',
    example: { expression: '[5, 20].any(item => item > 10)', result: 'true' },
    receiver: LISTS,
    parameters: [CONDITION_PARAMETER],
    readsKeys: 'none',
    makeup: FROM.untraced,
    searchesFor: 'matches',
    result: () => BOOLEAN,
    implement: () => (list: Value[], meets: Lambda) => list.some(meets),
  },
  {
    name: 'all',
    aliases: ['every'],
    searchWords: ['AND'],
    title: 'All items meet',
    family: 'List',
    help: 'True if no item fails a condition, so also for an empty list.',
    example: { expression: '[5, 20].all(item => item > 10)', result: 'false' },
    receiver: LISTS,
    parameters: [CONDITION_PARAMETER],
    readsKeys: 'none',
    makeup: FROM.untraced,
    result: () => BOOLEAN,
    implement: () => (list: Value[], meets: Lambda) => list.every(meets),
  },
  {
    name: 'sum',
    searchWords: ['total', 'SUMPRODUCT', 'summarize'],
    title: 'Sum',
    family: 'List',
    help: 'Adds up the items, or a number from each. Null is skipped, and the sum of nothing is 0.',
    example: { expression: '[1.1, 2.2].sum()', result: '3.3' },
    receiver: LISTS,
    ...keyed(numeric),
    readsKeys: 'none',
    makeup: FROM.untraced,
    result: (call) => plainNumberType(keyType(call)),
    implement: () => sum,
  },
  {
    name: 'runningSum',
    searchWords: ['SCAN', 'cumulative', 'balance'],
    title: 'Running total',
    family: 'List',
    help: 'For each item, the sum up to and including it. Null adds nothing.',
    example: { expression: '[1, 2, 3].runningSum()', result: '[1,3,6]' },
    receiver: LISTS,
    ...keyed(numeric),
    readsKeys: 'none',
    makeup: FROM.untraced,
    result: (call) => listOf(plainNumberType(keyType(call))),
    implement: () => runningSum,
  },
  {
    name: 'average',
    aliases: ['avg'],
    searchWords: ['mean'],
    title: 'Average',
    family: 'List',
    help: 'The mean of the items, or of a number from each. Null is skipped, and nothing gives null.',
    example: { expression: '[1, 2].average()', result: '1.5' },
    receiver: LISTS,
    ...keyed(numeric),
    readsKeys: 'none',
    makeup: FROM.untraced,
    result: () => orNull(NUMBER),
    implement: () => average,
  },
  {
    name: 'join',
    searchWords: ['TEXTJOIN', 'CONCAT'],
    title: 'Join into one text',
    family: 'List',
    help: 'Writes the items as one text with a separator between them, a comma unless told. Null is skipped.',
    example: { expression: '["a", "b"].join(", ")', result: '"a, b"' },
    receiver: {
      label: 'List of simple values',
      accepts(type: Type): boolean {
        const items = resolve(itemTypeOf(type));
        return type.kind === 'list' && (items.kind === 'unknown' || WRITABLE_AS_TEXT.accepts(items));
      },
    },
    parameters: [valueParameter('separator', STRING, '", "', { optional: true })],
    readsKeys: 'all',
    makeup: FROM.untraced,
    result: () => STRING,
    kit: (call) => (mayBeBytes(resolve(itemTypeOf(call.receiver))) ? kitOfSettings(call) : undefined),
    implement(call: Call, kits: Kits): Implementation {
      const write = textWriter({ ...call, receiver: itemTypeOf(call.receiver) }, kits);
      return (list: Value[], separator = ',') =>
        list
          .filter((item) => item !== null)
          .map((item) => write(item))
          .join(separator);
    },
  },
];
