// Columns that find an item in another list by a shared id.
import { itemTypeOf } from '../functions/definition.ts';
import { identityOf } from '../json/equality.ts';
import { isNumeric, numberText } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { isIdentifier } from './conditions.ts';
import { COLUMN_COST, NAME_SHARE } from './costs.ts';
import { foundEntries } from './keyed-objects.ts';
import { ID_WORDS, mentions, nameBonus } from './names.ts';
import {
  callOn,
  type ExampleColumn,
  inherited,
  type ItemTable,
  sharedItems,
  keysIn,
  kindOf,
  listAt,
  rowNumbersOf,
  type ExampleRows,
  withKeys,
} from './table.ts';

const MOST_DIRECTORIES = 24;
const MOST_LOOKUPS = 1500;
/** Only the cheapest of what was looked up is used to look up more. */
const MOST_CHAINED = 60;
/** A key that finds nothing in this many first rows is not tried on the rest. */
const PROBED_ROWS = 4;

/** A number and the text that spells it are the same id. */
const idOf = (value: Json): unknown => (isNumeric(value) ? numberText(value) : identityOf(value));

const isId = ({ names }: ExampleColumn): boolean => mentions(names.at(-1) ?? '', ID_WORDS);

/** As `parentId` does at the `id` of another item of the same list. */
const pointsAtPeer = (id: ExampleColumn, key: ExampleColumn): boolean =>
  isId(key) &&
  id.names.at(-1) !== key.names.at(-1) &&
  (isId(id) || mentions(id.names.at(-1) ?? '', ['parent', 'manager', 'boss']));

interface Directory {
  list: ExampleColumn;
  items: ItemTable;
  key: ExampleColumn;
  find(row: number, id: Json): Json | undefined;
}

/** The keys by which the items of a list can be found. The list must be the same in the rows that share it. */
function directoriesOf(table: ExampleRows, list: ExampleColumn): Directory[] {
  const { lists, items } = sharedItems(table, list);
  return items.own
    .slice(1)
    .filter(isIdentifier)
    .flatMap((key) => {
      const indexes = new Map(lists.map((own) => [own, new Map<unknown, Json>()]));
      for (const [row, item] of items.items.entries()) {
        const index = indexes.get(lists[items.outer.rowOf[row] ?? -1] ?? []);
        if (key.at(row) === null || index?.has(idOf(key.at(row)))) return [];
        index?.set(idOf(key.at(row)), item);
      }
      return [{ list, items, key, find: (row, id) => indexes.get(listAt(list, row))?.get(idOf(id)) }];
    });
}

function lookUp(
  table: ExampleRows,
  { list, items, key, find }: Directory,
  id: ExampleColumn,
): ExampleColumn[] {
  const rows = rowNumbersOf(table);
  const finds = (row: number): boolean => find(row, id.at(row)) !== undefined;
  if (
    !rows.slice(0, PROBED_ROWS).some(finds) ||
    rows.filter(finds).length * 2 < rows.filter((row) => id.at(row) !== null).length
  )
    return [];
  const side = (column: ExampleColumn, other: ExampleColumn): string =>
    kindOf(column) === 'number' && kindOf(other) === 'string' ? callOn(column.text, 'toString') : column.text;
  const join = {
    text: callOn(list.text, 'find', `${items.name} => ${side(key, id)} == ${side(id, key)}`),
    names: list.names.slice(-1),
  };
  return withKeys({
    ...join,
    join,
    type: itemTypeOf(list.type),
    at: (row) => find(row, id.at(row)) ?? null,
    cost:
      id.cost +
      (isId(key) ? COLUMN_COST.foundById : COLUMN_COST.foundByOtherKey) +
      (kindOf(id) === kindOf(key) ? 0 : COLUMN_COST.foundAcrossTypes) -
      NAME_SHARE.lookup * nameBonus(id.names, key),
    owner: '',
  }).filter(({ text }) => !text.endsWith(key.text.slice(items.name.length)));
}

/** What the table's own keys can look up, and what those in turn can. */
export const lookupsIn = inherited((table) => {
  if (table.own.length === 0) return [];
  const lists = keysIn(table).filter(
    (column) => kindOf(column) === 'list' && itemTypeOf(column.type).kind === 'object',
  );
  const directories = lists
    .flatMap((list) => directoriesOf(table, list))
    .sort((left, right) => Number(isId(right.key)) - Number(isId(left.key)))
    .slice(0, MOST_DIRECTORIES);
  const by = (ids: ExampleColumn[]): ExampleColumn[] =>
    table.effort
      .flatMap(ids.filter(isIdentifier), (id) =>
        directories
          .filter(
            ({ list, key }) =>
              !id.text.startsWith(list.text) && (list.text !== table.source || pointsAtPeer(id, key)),
          )
          .flatMap((directory) => lookUp(table, directory, id)),
      )
      .sort((left, right) => left.cost - right.cost)
      .slice(0, MOST_LOOKUPS);
  const direct = by(table.own);
  return [...direct, ...foundEntries(table).flatMap(withKeys), ...by(direct.slice(0, MOST_CHAINED))];
});
