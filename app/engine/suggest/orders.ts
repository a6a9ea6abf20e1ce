// The orders that the items of a list could be put in.
import { compareValues } from '../json/equality.ts';
import { isIdentifier } from './conditions.ts';
import { SEQUENCE_COST } from './costs.ts';
import { callOn, type ExampleColumn, type ItemTable } from './table.ts';

export interface Order {
  /** The list's expression with the sort after it. */
  write(list: string): string;
  cost: number;
  compare(leftRow: number, rightRow: number): number;
}

const MOST_KEYS = 40;
const MOST_PAIRED_KEYS = 6;

function bothWays({ name }: ItemTable, key: ExampleColumn, call: string, cost: number): Order[] {
  return [1, -1].map((sign) => ({
    write: (list) => callOn(list, call, `${name} => ${key.text}`, ...(sign < 0 ? ['"desc"'] : [])),
    cost,
    compare: (left, right) => sign * compareValues(key.at(left), key.at(right)),
  }));
}

/** By each key, up and down, and by a second key where the first leaves items level. */
export function ordersOf(
  items: ItemTable,
  keys = items.own.filter(isIdentifier).slice(0, MOST_KEYS),
): Order[] {
  const paired = keys.slice(0, MOST_PAIRED_KEYS);
  return keys.flatMap((key) => {
    const orders = bothWays(items, key, 'sortBy', SEQUENCE_COST.sorted);
    const hasTies =
      paired.includes(key) && new Set(items.items.map((_, row) => key.at(row))).size < items.size;
    const seconds = (hasTies ? paired : [])
      .filter((other) => other !== key)
      .flatMap((other) => bothWays(items, other, 'thenBy', SEQUENCE_COST.thenBy));
    const combined = orders.flatMap((first) =>
      seconds.map((second): Order => ({
        write: (list) => second.write(first.write(list)),
        cost: first.cost + second.cost,
        compare: (left, right) => first.compare(left, right) || second.compare(left, right),
      })),
    );
    return [...orders, ...combined];
  });
}
