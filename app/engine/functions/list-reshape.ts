// List functions that give another list, or a Dictionary.
import { type Identity, identityOf } from '../json/equality.ts';
import { raise } from '../json/errors.ts';
import type { Numeric } from '../json/numbers.ts';
import type { Value } from '../json/values.ts';
import { dictionaryOf, listOf, objectOf, STRING, UNKNOWN } from '../types/model.ts';
import { COUNT, countArgument } from './arguments.ts';
import { type FunctionDefinition, itemTypeOf, lambdaParameter } from './definition.ts';
import { anyList, CONDITION_PARAMETER, type Lambda, LISTS, sameItems } from './list-parts.ts';
import { FROM } from './makeup.ts';

function distinctBy(list: Value[], keyOf: Lambda = (item) => item): Value[] {
  const seen = new Set<Identity>();
  return list.filter((item) => seen.size < seen.add(identityOf(keyOf(item))).size);
}

function groupBy(list: Value[], keyOf: Lambda): Value[] {
  const groups = new Map<Identity, { key: Value; items: Value[] }>();
  for (const item of list) {
    const key = keyOf(item);
    const identity = identityOf(key);
    const group = groups.get(identity);
    if (group) group.items.push(item);
    else groups.set(identity, { key, items: [item] });
  }
  return [...groups.values()];
}

function flatMap(list: Value[], innerOf: Lambda<Value[] | null>): Value[] {
  const all: Value[] = [];
  for (const item of list) for (const inner of innerOf(item) ?? []) all.push(inner);
  return all;
}

function toDictionary(list: Value[], keyOf: Lambda<string | null>, valueOf: Lambda = (item) => item): Value {
  const entries = new Map<string, Value>();
  for (const item of list) {
    const key = keyOf(item) ?? raise('null-not-allowed', 'An item has null as its key for the Dictionary.');
    entries.set(key, valueOf(item));
  }
  return entries;
}

const KEY = lambdaParameter('key');

export const LIST_RESHAPERS: FunctionDefinition[] = [
  {
    name: 'filter',
    aliases: ['where'],
    searchWords: ['filter array', 'SUMIF', 'COUNTIF'],
    title: 'Keep items where',
    family: 'List',
    help: 'Keeps the items that meet a condition.',
    example: { expression: '[5, 20].filter(item => item > 10)', result: '[20]' },
    receiver: LISTS,
    parameters: [CONDITION_PARAMETER],
    readsKeys: 'none',
    makeup: FROM.someItems,
    searchesFor: 'matches',
    result: sameItems,
    implement: () => (list: Value[], meets: Lambda) => list.filter(meets),
  },
  {
    name: 'map',
    aliases: ['select'],
    searchWords: ['pluck', 'column', 'apply to each'],
    title: 'Take from each item',
    family: 'List',
    help: 'Makes a list with one value for each item.',
    example: { expression: '[1, 2].map(item => item * 10)', result: '[10,20]' },
    receiver: LISTS,
    parameters: [lambdaParameter('value', { isPassedOn: true })],
    readsKeys: 'none',
    makeup: FROM.listOf(FROM.argument(0)),
    result: ({ args: [value = UNKNOWN] }) => listOf(value),
    implement: () => (list: Value[], valueOf: Lambda) => list.map(valueOf),
  },
  {
    name: 'flatMap',
    searchWords: ['split out', 'expand'],
    title: 'Flatten inner lists',
    family: 'List',
    help: 'Takes a list from each item and puts all their items in one list.',
    example: { expression: '["a,b", "c"].flatMap(item => item.split(","))', result: '["a","b","c"]' },
    receiver: LISTS,
    parameters: [
      lambdaParameter('list', {
        isPassedOn: true,
        needs: anyList,
      }),
    ],
    readsKeys: 'none',
    makeup: FROM.listOf(FROM.itemOf(FROM.argument(0))),
    result: ({ args: [inner = UNKNOWN] }) => listOf(itemTypeOf(inner)),
    implement: () => flatMap,
  },
  {
    name: 'distinct',
    aliases: ['unique'],
    searchWords: ['removeDuplicates', 'remove duplicates'],
    title: 'Remove repeats',
    family: 'List',
    help: 'Keeps the first of equal items.',
    example: { expression: '["a", "b", "a"].distinct()', result: '["a","b"]' },
    receiver: LISTS,
    parameters: [],
    readsKeys: 'all',
    makeup: FROM.someItems,
    result: sameItems,
    implement: () => distinctBy,
  },
  {
    name: 'distinctBy',
    searchWords: ['removeDuplicates', 'remove duplicates'],
    title: 'Remove repeats by a key',
    family: 'List',
    help: 'Keeps the first of the items that have the same key.',
    example: { expression: '["a", "A", "b"].distinctBy(item => item.toLower())', result: '["a","b"]' },
    receiver: LISTS,
    parameters: [KEY],
    readsKeys: 'none',
    makeup: FROM.someItems,
    result: sameItems,
    implement: () => distinctBy,
  },
  {
    name: 'groupBy',
    searchWords: ['pivot', 'summarize', 'aggregate', 'subtotal'],
    title: 'Group',
    keyPhrase: 'grouped by',
    family: 'List',
    help: 'Makes a list of groups, each with its key and its items, in the order that the keys first occur.',
    example: {
      expression: '[1, 2, 3].groupBy(item => item % 2)',
      result: '[{"key":1,"items":[1,3]},{"key":0,"items":[2]}]',
    },
    receiver: LISTS,
    parameters: [KEY],
    readsKeys: 'none',
    makeup: FROM.listOf(FROM.group(FROM.argument(0))),
    result: (call) =>
      listOf(
        objectOf([
          ['key', call.args[0] ?? UNKNOWN],
          ['items', sameItems(call)],
        ]),
      ),
    implement: () => groupBy,
  },
  {
    name: 'take',
    searchWords: ['limit', 'top'],
    title: 'First few items',
    family: 'List',
    help: 'At most this many items from the start.',
    example: { expression: '[1, 2, 3].take(2)', result: '[1,2]' },
    receiver: LISTS,
    parameters: [COUNT],
    readsKeys: 'none',
    makeup: FROM.someItems,
    result: sameItems,
    implement: () => (list: Value[], wanted: Numeric) => list.slice(0, countArgument(wanted)),
  },
  {
    name: 'skip',
    searchWords: ['DROP', 'offset'],
    title: 'Skip the first items',
    family: 'List',
    help: 'The list without this many items at its start.',
    example: { expression: '[1, 2, 3].skip(2)', result: '[3]' },
    receiver: LISTS,
    parameters: [COUNT],
    readsKeys: 'none',
    makeup: FROM.someItems,
    result: sameItems,
    implement: () => (list: Value[], skipped: Numeric) => list.slice(countArgument(skipped)),
  },
  {
    name: 'reverse',
    title: 'Reverse',
    family: 'List',
    help: 'The items from last to first.',
    example: { expression: '[1, 2].reverse()', result: '[2,1]' },
    receiver: LISTS,
    parameters: [],
    readsKeys: 'none',
    makeup: FROM.someItems,
    result: sameItems,
    implement: () => (list: Value[]) => list.toReversed(),
  },
  {
    name: 'toDictionary',
    searchWords: ['smartJoin', 'index by'],
    title: 'Make a Dictionary',
    family: 'List',
    help: 'Files each item, or a value from it, under a text key.',
    caution: 'Of items with the same key, only the last is kept.',
    example: {
      expression: '["a", "bc"].toDictionary(item => item, item => item.length())',
      result: '{"a":1,"bc":2}',
    },
    receiver: LISTS,
    parameters: [{ ...KEY, needs: () => STRING }, lambdaParameter('value', { optional: true })],
    readsKeys: 'none',
    makeup: FROM.untraced,
    result: ({ receiver, args }) => dictionaryOf(args[1] ?? itemTypeOf(receiver)),
    implement: () => toDictionary,
  },
];
