// List functions that go by the order of values. Text is ordered as the option `locale` has it.
import { raise } from '../json/errors.ts';
import type { Value } from '../json/values.ts';
import { type Compare, comparerFor } from '../runtime/locales.ts';
import { isSimple, orNull, resolve, STRING, type Type } from '../types/model.ts';
import { namedChoice } from './arguments.ts';
import { type Call, type FunctionDefinition, type Implementation, lambdaParameter } from './definition.ts';
import { itemOrNull, itself, keyed, keyType, type Lambda, LISTS, sameItems } from './list-parts.ts';
import { FROM } from './makeup.ts';

/** Lists and objects have no order of their own. */
const orderable = (given: Type): Type => (isSimple(given) || resolve(given).kind === 'json' ? given : STRING);

const KEY = lambdaParameter('key', { needs: orderable });
const ORDER = namedChoice('order', 'an order', ['asc', 'desc']);
const SORTING = [KEY, { ...ORDER.parameter, optional: true }];

/** For a list that a sort gave: whether the item at a position is level with the one before it, by all keys so far. */
const tiesOf = new WeakMap<Value[], (position: number) => boolean>();

function sortedByKey(list: Value[], keyOf: Lambda, compare: Compare): { items: Value[]; keys: Value[] } {
  const pairs = list
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((left, right) => compare(left.key, right.key));
  return { items: pairs.map(({ item }) => item), keys: pairs.map(({ key }) => key) };
}

function directed({ options }: Call, order: string): Compare {
  const compare = comparerFor(options.locale);
  return ORDER.read(order) === 'asc' ? compare : (left, right) => compare(right, left);
}

const isLevel = (keys: Value[], position: number, compare: Compare): boolean =>
  compare(keys[position - 1] ?? null, keys[position] ?? null) === 0;

function sortBy(list: Value[], keyOf: Lambda, compare: Compare): Value[] {
  const { items, keys } = sortedByKey(list, keyOf, compare);
  tiesOf.set(items, (position) => isLevel(keys, position, compare));
  return items;
}

function thenBy(list: Value[], keyOf: Lambda, compare: Compare): Value[] {
  const isTied = tiesOf.get(list) ?? raise('conversion-failed', 'thenBy() must directly follow a sort.');
  const items: Value[] = [];
  const keys: Value[] = [];
  for (let start = 0, end = 1; start < list.length; start = end++) {
    while (end < list.length && isTied(end)) end++;
    const level = sortedByKey(list.slice(start, end), keyOf, compare);
    for (const item of level.items) items.push(item);
    for (const key of level.keys) keys.push(key);
  }
  tiesOf.set(items, (position) => isTied(position) && isLevel(keys, position, compare));
  return items;
}

const sorter =
  (sort: typeof sortBy) =>
  (call: Call): Implementation =>
  (list: Value[], keyOf: Lambda, order = 'asc') =>
    sort(list, keyOf, directed(call, order));

/** Finds the first item that a sort would put first, leaving out those whose key is null. */
const extreme =
  (order: 'asc' | 'desc', gives: 'key' | 'item') =>
  (call: Call): Implementation => {
    const compare = directed(call, order);
    return (list: Value[], keyOf = itself) => {
      let bestKey: Value = null;
      let bestItem: Value = null;
      for (const item of list) {
        const key = keyOf(item);
        if (key === null || (bestKey !== null && compare(key, bestKey) >= 0)) continue;
        bestKey = key;
        bestItem = item;
      }
      return gives === 'key' ? bestKey : bestItem;
    };
  };

export const LIST_ORDERINGS: FunctionDefinition[] = [
  {
    name: 'sortBy',
    searchWords: ['SORTBY', 'order by', 'alphabetical'],
    title: 'Sort',
    keyPhrase: 'sorted by',
    family: 'List',
    help: 'Sorts by a key, upwards unless told "desc". Equal items keep their order; null counts as least.',
    example: { expression: '[2, 3, 1].sortBy(item => item, "desc")', result: '[3,2,1]' },
    receiver: LISTS,
    parameters: SORTING,
    readsKeys: 'none',
    makeup: FROM.someItems,
    sorts: 'first',
    result: sameItems,
    implement: sorter(sortBy),
  },
  {
    name: 'thenBy',
    searchWords: ['SORTBY', 'second sort key', 'then by'],
    title: 'Then sort',
    keyPhrase: 'then by',
    family: 'List',
    help: 'After a sort, orders the items that it left level by a further key.',
    example: {
      expression: '["b", "cc", "a"].sortBy(item => item.length()).thenBy(item => item)',
      result: '["a","b","cc"]',
    },
    receiver: LISTS,
    parameters: SORTING,
    readsKeys: 'none',
    makeup: FROM.someItems,
    sorts: 'further',
    result: sameItems,
    implement: sorter(thenBy),
  },
  {
    name: 'min',
    searchWords: ['minimum'],
    title: 'Smallest',
    family: 'List',
    help: 'The least of the items, or of a value from each. Null is skipped, and nothing gives null.',
    example: { expression: '[3, 1, 2].min()', result: '1' },
    receiver: LISTS,
    ...keyed(orderable),
    readsKeys: 'none',
    makeup: FROM.untraced,
    result: (call) => orNull(keyType(call)),
    implement: extreme('asc', 'key'),
  },
  {
    name: 'max',
    searchWords: ['maximum'],
    title: 'Largest',
    family: 'List',
    help: 'The greatest of the items, or of a value from each. Null is skipped, and nothing gives null.',
    example: { expression: '[3, 1, 2].max()', result: '3' },
    receiver: LISTS,
    ...keyed(orderable),
    readsKeys: 'none',
    makeup: FROM.untraced,
    result: (call) => orNull(keyType(call)),
    implement: extreme('desc', 'key'),
  },
  {
    name: 'minBy',
    searchWords: ['cheapest', 'earliest', 'oldest', 'lowest'],
    title: 'Item with the smallest',
    family: 'List',
    help: 'The first item whose key is least. Null keys are skipped, and nothing gives null.',
    example: { expression: '["ccc", "a", "b"].minBy(item => item.length())', result: '"a"' },
    receiver: LISTS,
    parameters: [KEY],
    readsKeys: 'none',
    makeup: FROM.oneItem,
    result: itemOrNull,
    implement: extreme('asc', 'item'),
  },
  {
    name: 'maxBy',
    searchWords: ['latest', 'newest', 'highest', 'top'],
    title: 'Item with the largest',
    family: 'List',
    help: 'The first item whose key is greatest. Null keys are skipped, and nothing gives null.',
    example: { expression: '["a", "ccc", "b"].maxBy(item => item.length())', result: '"ccc"' },
    receiver: LISTS,
    parameters: [KEY],
    readsKeys: 'none',
    makeup: FROM.oneItem,
    result: itemOrNull,
    implement: extreme('desc', 'item'),
  },
];
