// List functions that put lists together, compare them, or cut them up.
import { identityOf } from '../json/equality.ts';
import { raise } from '../json/errors.ts';
import type { Numeric } from '../json/numbers.ts';
import type { Json, Value } from '../json/values.ts';
import { adapter } from '../runtime/adapt.ts';
import { commonType } from '../types/common-type.ts';
import {
  INTEGER,
  JSON_TYPE,
  listOf,
  NUMBER,
  objectOf,
  resolve,
  type Type,
  UNKNOWN,
  withoutNull,
} from '../types/model.ts';
import { wholeArgument } from './arguments.ts';
import {
  type Call,
  type FunctionDefinition,
  type Implementation,
  itemTypeOf,
  valueParameter,
} from './definition.ts';
import { anyList, LISTS, sameItems } from './list-parts.ts';
import { FROM } from './makeup.ts';

/** A second list, which arrives with items of a type that holds those of both. */
const LIKE_LIST = valueParameter('list', UNKNOWN, '()', {
  needs(given, receiver) {
    const common = resolve(given).kind === 'list' && commonType(itemTypeOf(receiver), itemTypeOf(given));
    return listOf(common || itemTypeOf(receiver));
  },
});

const sifter =
  (keepsShared: boolean) =>
  ({ receiver, args: [both = UNKNOWN], options }: Call): Implementation => {
    const widen = adapter(itemTypeOf(receiver), itemTypeOf(both), options);
    return (list: Value[], other: Value[]) => {
      const others = new Set(other.map(identityOf));
      return list.filter((item) => others.has(identityOf(widen(item))) === keepsShared);
    };
  };

function chunk(list: Value[], wanted: Numeric): Value[] {
  const size = Math.min(wholeArgument(wanted, 'The size'), Number.MAX_SAFE_INTEGER);
  if (size < 1) raise('conversion-failed', `The size of a batch must be at least 1, but it is ${size}.`);
  return Array.from({ length: Math.ceil(list.length / size) }, (_, index) =>
    list.slice(index * size, (index + 1) * size),
  );
}

const holdsJson = (list: Type): boolean => resolve(itemTypeOf(list)).kind === 'json';

export const LIST_COMBINERS: FunctionDefinition[] = [
  {
    name: 'concat',
    searchWords: ['VSTACK', 'union', 'merge'],
    title: 'Append another list',
    family: 'List',
    help: 'The items of this list, then those of the other.',
    example: { expression: '[1].concat([2, 3])', result: '[1,2,3]' },
    receiver: LISTS,
    parameters: [{ ...LIKE_LIST, starter: '[]' }],
    readsKeys: 'all',
    makeup: FROM.joined(FROM.receiver, FROM.argument(0)),
    result: ({ args: [both = UNKNOWN] }) => withoutNull(both),
    implement({ receiver, args: [both = UNKNOWN], options }: Call): Implementation {
      const widen = adapter(receiver, both, options);
      return (list: Value[], other: Value[]) => (widen(list) as Value[]).concat(other);
    },
  },
  {
    name: 'except',
    aliases: ['difference'],
    searchWords: ['without', 'not in', 'compare datasets'],
    title: 'Remove items of another list',
    family: 'List',
    help: 'Keeps the items that the other list does not have, with their order and repeats.',
    example: { expression: '[1, 2, 3].except([2])', result: '[1,3]' },
    receiver: LISTS,
    parameters: [LIKE_LIST],
    readsKeys: 'all',
    makeup: FROM.someItems,
    result: sameItems,
    implement: sifter(false),
  },
  {
    name: 'intersect',
    aliases: ['intersection'],
    searchWords: ['common', 'in both', 'compare datasets'],
    title: 'Keep items of another list',
    family: 'List',
    help: 'Keeps the items that the other list has too, with their order and repeats.',
    example: { expression: '[1, 2, 3].intersect([3, 2, 9])', result: '[2,3]' },
    receiver: LISTS,
    parameters: [LIKE_LIST],
    readsKeys: 'all',
    makeup: FROM.someItems,
    result: sameItems,
    implement: sifter(true),
  },
  {
    name: 'zip',
    searchWords: ['HSTACK', 'side by side', 'merge by position'],
    title: 'Pair with another list',
    family: 'List',
    help: 'Pairs the items at the same position of two lists, as first and second.',
    caution: 'It ends with the shorter list.',
    example: { expression: '[1, 2].zip(["a"])', result: '[{"first":1,"second":"a"}]' },
    receiver: LISTS,
    parameters: [valueParameter('other', UNKNOWN, '()', { needs: anyList, isPassedOn: true })],
    readsKeys: 'none',
    makeup: FROM.listOf(FROM.objectOf({ first: FROM.oneItem, second: FROM.itemOf(FROM.argument(0)) })),
    result: ({ receiver, args: [other = UNKNOWN] }) =>
      listOf(
        objectOf([
          ['first', itemTypeOf(receiver)],
          ['second', itemTypeOf(other)],
        ]),
      ),
    implement: () => (list: Value[], other: Value[]) =>
      list.slice(0, other.length).map((first, index) => ({ first, second: other[index] ?? null })),
  },
  {
    name: 'withIndex',
    searchWords: ['ROW', 'row number', 'enumerate', 'itemIndex'],
    title: 'Number the items',
    family: 'List',
    help: 'Gives each item with its index, which counts from 0.',
    example: { expression: '["a"].withIndex()', result: '[{"index":0,"item":"a"}]' },
    receiver: LISTS,
    parameters: [],
    readsKeys: 'none',
    makeup: FROM.listOf(FROM.objectOf({ index: FROM.untraced, item: FROM.oneItem })),
    result: ({ receiver }) =>
      listOf(
        objectOf([
          ['index', INTEGER],
          ['item', itemTypeOf(receiver)],
        ]),
      ),
    implement: () => (list: Value[]) => list.map((item, index) => ({ index, item })),
  },
  {
    name: 'chunk',
    searchWords: ['WRAPROWS', 'split in batches', 'pages'],
    title: 'Cut into batches',
    family: 'List',
    help: 'Makes lists of this many items each. The last may be shorter.',
    example: { expression: '[1, 2, 3].chunk(2)', result: '[[1,2],[3]]' },
    receiver: LISTS,
    parameters: [valueParameter('size', NUMBER, '2')],
    readsKeys: 'none',
    makeup: FROM.listOf(FROM.someItems),
    result: (call) => listOf(sameItems(call)),
    implement: () => chunk,
  },
  {
    name: 'flatten',
    aliases: ['flat'],
    searchWords: ['TOCOL', 'unnest'],
    title: 'Flatten',
    family: 'List',
    help: 'Puts the items of its inner lists in one list. In Json, an item that is no list stays.',
    example: { expression: '[[1, 2], [3]].flatten()', result: '[1,2,3]' },
    receiver: {
      label: 'List of Lists or Json',
      accepts: (type) => type.kind === 'list' && (holdsJson(type) || resolve(type.items).kind === 'list'),
    },
    parameters: [],
    readsKeys: 'none',
    makeup: FROM.listOf(FROM.itemOf(FROM.oneItem)),
    result: ({ receiver }) => listOf(holdsJson(receiver) ? JSON_TYPE : itemTypeOf(itemTypeOf(receiver))),
    implement: ({ receiver }) =>
      holdsJson(receiver)
        ? (list: Json[]) => list.flat()
        : (list: (Value[] | null)[]) => list.flatMap((inner) => inner ?? []),
  },
];
