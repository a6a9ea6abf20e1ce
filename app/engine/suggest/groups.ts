// The ways to group the items of a list.
import { identityOf } from '../json/equality.ts';
import type { Json } from '../json/values.ts';
import { listOf, objectOf } from '../types/model.ts';
import { SEQUENCE_COST } from './costs.ts';
import { ordersOf } from './orders.ts';
import { totalsOf } from './summaries.ts';
import {
  callOn,
  type ExampleRows,
  itemTable,
  rowsByOwner,
  type ExampleColumn,
  type ItemTable,
  kindOf,
  rowNumbersOf,
} from './table.ts';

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

const MOST_SUMMED = 4;

/** The groups in the order of their keys, their sizes or a total. `name` stands for a group. */
export function inOrders(table: ExampleRows, groups: ExampleColumn, name: string): ExampleColumn[] {
  const own = itemTable(table, groups, name);
  const key = own.own.filter(({ text }) => text === `${name}.key`);
  const totals = own.own
    .filter(({ text }) => text === `${name}.items`)
    .flatMap((items) => totalsOf(own, items).slice(0, MOST_SUMMED));
  const rows = rowsByOwner(own);
  return [...key, ...totals].flatMap((by) =>
    ordersOf(own, [by]).map((order) => ({
      ...groups,
      text: order.write(groups.text),
      cost: groups.cost + (key.includes(by) ? SEQUENCE_COST.groupsSorted : order.cost),
      at: (row: number) => (rows[row] ?? []).toSorted(order.compare).map((index) => own.items[index] ?? null),
    })),
  );
}
