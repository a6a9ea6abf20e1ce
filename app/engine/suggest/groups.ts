// The ways to group the items of a list.
import { compareValues, identityOf } from '../json/equality.ts';
import type { Json } from '../json/values.ts';
import { listOf, objectOf } from '../types/model.ts';
import { callOn, type ExampleColumn, type ItemTable, kindOf, rowNumbersOf } from './table.ts';

/** The lengths of the day, the month and the year at the start of an ISO date. */
const PERIODS = [10, 7, 4];
const STARTS_WITH_A_DAY = /^\d{4}-\d\d-\d\d/;

/** For a column of dates, the periods that they lie in. */
export function periodsOf(items: ItemTable, column: ExampleColumn): ExampleColumn[] {
  const texts = kindOf(column) === 'string' ? rowNumbersOf(items).map((row) => String(column.at(row))) : [];
  if (texts.length === 0 || !texts.every((text) => STARTS_WITH_A_DAY.test(text))) return [];
  return PERIODS.filter((length) => texts.some((text) => text.length > length)).map((length) => ({
    ...column,
    text: callOn(column.text, 'substring', '0', String(length)),
    at: (row) => texts[row]?.slice(0, length) ?? null,
  }));
}

function groupsOf({ items }: ItemTable, rows: readonly number[], key: ExampleColumn): Map<string, Json>[] {
  const groups = new Map<unknown, { key: Json; items: Json[] }>();
  for (const row of rows) {
    const identity = identityOf(key.at(row));
    const group = groups.get(identity) ?? { key: key.at(row), items: [] };
    groups.set(identity, group);
    group.items.push(items[row] ?? null);
  }
  return Array.from(groups.values(), (group) => new Map(Object.entries(group)));
}

/** `source` grouped by a key of its items. `rows` are the rows of `items` that each row of `source` has. */
export function groupingOf(
  source: ExampleColumn,
  items: ItemTable,
  rows: readonly number[][],
  key: ExampleColumn,
): ExampleColumn {
  const values = rows.map((own) => groupsOf(items, own, key));
  return {
    ...source,
    text: callOn(source.text, 'groupBy', `${items.name} => ${key.text}`),
    type: listOf(
      objectOf([
        ['key', key.type],
        ['items', source.type],
      ]),
    ),
    at: (row) => values[row] ?? null,
    names: key.names.slice(-1),
  };
}

const keyOf = (group: Json): Json => (group as Map<string, Json>).get('key') ?? null;

/** What `groupedBy` gives, in the order of the keys. */
export const inKeyOrder = (groups: ExampleColumn, name: string): ExampleColumn => ({
  ...groups,
  text: callOn(groups.text, 'sortBy', `${name} => ${name}.key`),
  at: (row) => (groups.at(row) as Json[]).toSorted((left, right) => compareValues(keyOf(left), keyOf(right))),
});
