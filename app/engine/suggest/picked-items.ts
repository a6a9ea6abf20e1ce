// Columns that pick one item of a list: by its place, or as the one with the least or the greatest of a key.
import { itemTypeOf } from '../functions/definition.ts';
import { compareValues } from '../json/equality.ts';
import { SUMMARY_COST } from './costs.ts';
import { asShown } from './json-columns.ts';
import { callOn, type ExampleColumn, type ItemTable, kindOf, rowsByOwner, withKeys } from './table.ts';

export const LEAST_WORDS = [
  'min',
  'minimum',
  'lowest',
  'cheapest',
  'smallest',
  'earliest',
  'oldest',
  'worst',
];
export const GREATEST_WORDS = [
  'max',
  'maximum',
  'highest',
  'largest',
  'biggest',
  'top',
  'peak',
  'best',
  'winner',
  'latest',
  'newest',
];
const EXTREMES = [
  { name: 'minBy', sign: 1, hints: LEAST_WORDS },
  { name: 'maxBy', sign: -1, hints: GREATEST_WORDS },
];
const MOST_CELLS = 30;
const MOST_COMPARED_KEYS = 4;

export function pickedItems(list: ExampleColumn, items: ItemTable): ExampleColumn[] {
  const groups = rowsByOwner(items);
  const longest = groups.reduce((most, { length }) => Math.max(most, length), 0);
  const picked = (
    text: string,
    cost: number,
    pick: (rows: number[]) => number | undefined,
    details: Partial<ExampleColumn>,
  ): ExampleColumn[] => {
    const values = groups.map((rows) => items.items[pick(rows) ?? -1] ?? null);
    const type = itemTypeOf(list.type);
    const column: ExampleColumn = {
      ...list,
      text,
      type,
      at: (row) => values[row] ?? null,
      cost: list.cost + cost,
      ...details,
    };
    return type.kind === 'json' ? asShown(column, [...groups.keys()]) : withKeys(column);
  };
  /** One list alone does not show why an item is picked. */
  const doubt = list.doubt ?? (groups.length === 1 && longest > 1 ? 'position' : undefined);
  const extra = doubt ? SUMMARY_COST.unshownEnd : 0;

  const hasCells = items.own.length === 1;
  const isRow = hasCells && groups.length > 1 && groups.every(({ length }) => length === longest);
  const cells = Array.from({ length: hasCells && longest <= MOST_CELLS ? longest : 0 }, (_, place) =>
    place === 0
      ? []
      : picked(
          `${list.text}[${place}]`,
          isRow ? SUMMARY_COST.cell : SUMMARY_COST.middleItem,
          (rows) => rows[place],
          { doubt },
        ),
  );

  const isOrdered = (key: ExampleColumn): boolean =>
    kindOf(key) === 'number' || /^\d{4}-\d\d-/.test(String(key.at(0)));
  const compared = (longest > 1 ? items.own.slice(1) : []).filter(isOrdered).slice(0, MOST_COMPARED_KEYS);
  const extremes = compared.flatMap((key) =>
    EXTREMES.flatMap(({ name, sign, hints }) => {
      const pick = (rows: number[]): number | undefined =>
        rows
          .filter((row) => key.at(row) !== null)
          .sort((left, right) => sign * compareValues(key.at(left), key.at(right)))[0];
      const text = callOn(list.text, name, `${items.name} => ${key.text}`);
      // The number itself is the plain least or greatest.
      const same = kindOf(key) === 'number' ? text + key.text.slice(items.name.length) : '';
      return picked(text, SUMMARY_COST.extreme, pick, { hints, doubt }).filter(
        (column) => column.text !== same,
      );
    }),
  );
  return [
    ...picked(callOn(list.text, 'first'), SUMMARY_COST.first + extra, (rows) => rows[0], {
      hints: ['first', 'primary', 'main'],
      doubt,
    }),
    ...picked(callOn(list.text, 'last'), SUMMARY_COST.last + extra, (rows) => rows.at(-1), {
      hints: ['last', 'latest', 'final'],
      doubt,
    }),
    ...cells.flat(),
    ...extremes,
  ];
}
