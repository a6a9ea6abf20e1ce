// The lists within a loop's reach: those of the input, and those made by flattening lists or splitting a text.
import { keyLiteral } from '../expression/print.ts';
import { itemTypeOf } from '../functions/definition.ts';
import type { Json } from '../json/values.ts';
import { listOf, objectOf, STRING } from '../types/model.ts';
import type { Goal } from './candidates.ts';
import { SEQUENCE_COST } from './costs.ts';
import { entryLists } from './keyed-objects.ts';
import { lookupsIn } from './lookups.ts';
import { flattenedLists } from './summaries.ts';
import {
  callOn,
  type ExampleColumn,
  itemNameFor,
  itemTable,
  keysIn,
  kindOf,
  listAt,
  rowsByOwner,
  type ExampleRows,
} from './table.ts';

const SEPARATORS = [', ', ',', '; ', ';', '|', ' ', '/', '\n', '-', '.', ':'];
const MOST_LEVELS = 3;
const MOST_LISTS_IN_A_LEVEL = 40;

/** Inner items as one list, each paired with the item that it was in, whose keys the output may need. */
function withOuterItems(table: ExampleRows, list: ExampleColumn): ExampleColumn[] {
  const items = itemTable(table, list);
  const groups = rowsByOwner(items);
  return items.own
    .filter((inner) => kindOf(inner) === 'list')
    .map((inner) => {
      const name = itemNameFor(items, inner);
      const pair = `{ ${keyLiteral(items.name)}: ${items.name}, ${keyLiteral(name)}: ${name} }`;
      const pairsOf = (row: number): Json[] =>
        listAt(inner, row).map(
          (item) =>
            new Map([
              [items.name, items.items[row] ?? null],
              [name, item],
            ]),
        );
      const values = groups.map((rows) => rows.flatMap(pairsOf));
      return {
        ...list,
        text: callOn(
          list.text,
          'flatMap',
          `${items.name} => ${callOn(inner.text, 'map', `${name} => ${pair}`)}`,
        ),
        type: listOf(
          objectOf([
            [items.name, itemTypeOf(list.type)],
            [name, itemTypeOf(inner.type)],
          ]),
        ),
        at: (row) => values[row] ?? null,
        cost: list.cost + SEQUENCE_COST.pairedWithOuter,
        names: [...list.names, 'rows'],
      };
    });
}

export function sourceLists({ table, values }: Goal): ExampleColumn[] {
  const columns = [...keysIn(table), ...lookupsIn(table)];
  const lists = [...columns.filter((column) => kindOf(column) === 'list'), ...entryLists(table)];
  for (let level = lists.slice(), depth = 1; depth < MOST_LEVELS; depth++) {
    level = level
      .flatMap((list) => [...flattenedLists(table, list), ...withOuterItems(table, list)])
      .slice(0, MOST_LISTS_IN_A_LEVEL);
    lists.push(...level);
  }
  const longest = values.reduce<number>(
    (best, _, row) => (lengthOf(values[row]) > lengthOf(values[best]) ? row : best),
    0,
  );
  const splits = columns
    .filter((column) => kindOf(column) === 'string')
    .flatMap((column) =>
      SEPARATORS.filter(
        (separator) =>
          String(column.at(longest)).split(separator).length === lengthOf(values[longest]) &&
          lengthOf(values[longest]) > 1,
      ).map((separator, rank) => ({
        ...column,
        text: callOn(column.text, 'split', JSON.stringify(separator)),
        type: listOf(STRING),
        at: (row: number) => (column.at(row) === null ? null : String(column.at(row)).split(separator)),
        cost: column.cost + SEQUENCE_COST.split + rank * SEQUENCE_COST.perLaterSeparator,
      })),
    );
  return [...lists, ...splits];
}

export const lengthOf = (value: Json | undefined): number => (Array.isArray(value) ? value.length : 0);
