// The lists within a loop's reach: those of the input, and those made by flattening lists or splitting a text.
import { keyLiteral } from '../expression/print.ts';
import { itemTypeOf } from '../functions/definition.ts';
import { equals } from '../json/equality.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import { listOf, NUMBER, objectOf, STRING } from '../types/model.ts';
import type { Goal } from './candidates.ts';
import { SEQUENCE_COST } from './costs.ts';
import { entryLists } from './keyed-objects.ts';
import { leafTexts } from './likeness.ts';
import { lookupsIn } from './lookups.ts';
import { positionsIn } from './positions.ts';
import { flattenedLists } from './summaries.ts';
import {
  callOn,
  type ExampleColumn,
  itemNameFor,
  type ItemTable,
  itemTable,
  rowNumbersOf,
  keysIn,
  kindOf,
  listAt,
  rowsByOwner,
  type ExampleRows,
} from './table.ts';
import { callTransform } from './transforms.ts';

const SEPARATORS = [', ', ',', '; ', ';', '|', ' ', '/', '\n', '-', '.', ':'];
const RUNNING_SUM = callTransform(listOf(NUMBER), 'runningSum', 0);
const MOST_LEVELS = 3;
const MOST_LISTS_IN_A_LEVEL = 40;

/** Inner items as one list, each paired with the item that it was in, whose keys the output may need. */
function withOuterItems(
  table: ExampleRows,
  list: ExampleColumn,
  innerLists: (items: ItemTable) => ExampleColumn[],
): ExampleColumn[] {
  const items = itemTable(table, list);
  const groups = rowsByOwner(items);
  return innerLists(items).map((inner) => {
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
      doubt: list.doubt ?? inner.doubt,
    };
  });
}

function splitOf(column: ExampleColumn, separator: string): ExampleColumn {
  return {
    ...column,
    text: callOn(column.text, 'split', JSON.stringify(separator)),
    type: listOf(STRING),
    at: (row) => (column.at(row) === null ? null : String(column.at(row)).split(separator)),
    cost: column.cost + SEQUENCE_COST.split + SEPARATORS.indexOf(separator) * SEQUENCE_COST.perLaterSeparator,
  };
}

/** The texts among the columns, split in each way whose count of parts in all rows `fits`. */
const splitsOf = (
  table: ExampleRows,
  columns: readonly ExampleColumn[],
  fits: (counts: number[]) => boolean,
): ExampleColumn[] =>
  columns
    .filter((column) => kindOf(column) === 'string')
    .flatMap((column) => {
      const texts = rowNumbersOf(table).map((row) => String(column.at(row) ?? ''));
      return SEPARATORS.filter((separator) => texts.some((text) => text.includes(separator)))
        .filter((separator) => fits(texts.map((text) => (text === '' ? 0 : text.split(separator).length))))
        .map((separator) => splitOf(column, separator));
    });

/** A list in batches, where the output's first item is or holds a shorter one. */
function batchesOf(list: ExampleColumn, { values: [wanted] }: Goal): ExampleColumn[] {
  const [first] = Array.isArray(wanted) ? wanted : [];
  const size = lengthOf(isJsonObject(first) ? [...first.values()].find(Array.isArray) : first);
  if (size < 2 || lengthOf(wanted) < 2 || Math.ceil(listAt(list, 0).length / size) !== lengthOf(wanted))
    return [];
  const at = (row: number): Json[] =>
    listAt(list, row).flatMap((_, index, all) =>
      index % size === 0 ? [all.slice(index, index + size)] : [],
    );
  const text = callOn(list.text, 'chunk', String(size));
  return [
    {
      ...list,
      text,
      type: listOf(list.type),
      at,
      cost: list.cost + SEQUENCE_COST.chunked,
      names: ['batches'],
    },
  ];
}

/** A list's items, each with the running total of a number, where the output has those totals. */
function withRunningSums(
  table: ExampleRows,
  list: ExampleColumn,
  wanted: ReadonlySet<string>,
): ExampleColumn[] {
  const items = itemTable(table, list);
  const groups = rowsByOwner(items);
  return items.own
    .filter((key) => kindOf(key) === 'number')
    .flatMap((key) => {
      const totals = groups.map((rows) => RUNNING_SUM.run(rows.map(key.at)) as Json[]);
      const isNew = totals.flat().some((total, row) => !equals(total, key.at(row)));
      if (!isNew || !leafTexts(totals).every((total) => wanted.has(total))) return [];
      const pairs = groups.map((rows, owner) =>
        rows.map(
          (row, index) =>
            new Map(
              Object.entries({ first: items.items[row] ?? null, second: totals[owner]?.[index] ?? null }),
            ),
        ),
      );
      return {
        ...list,
        text: callOn(list.text, 'zip', callOn(list.text, 'runningSum', `${items.name} => ${key.text}`)),
        type: listOf(objectOf(Object.entries({ first: itemTypeOf(list.type), second: NUMBER }))),
        at: (row: number) => pairs[row] ?? null,
        cost: list.cost + SEQUENCE_COST.withRunningSum,
      };
    });
}

const total = (counts: readonly number[]): number => counts.reduce((sum, count) => sum + count, 0);

export function sourceLists(goal: Goal): ExampleColumn[] {
  const { table, values, effort } = goal;
  const isList = (column: ExampleColumn): boolean => kindOf(column) === 'list';
  if (effort.isExhausted) return keysIn(table).filter(isList);
  const columns = [...keysIn(table), ...positionsIn(table), ...lookupsIn(table)];
  const lengths = values.map(lengthOf);
  const wanted = new Set(values.flatMap(leafTexts));
  const words = new Set([...wanted].flatMap((text) => text.match(/[\p{L}\p{N}_]+/gu) ?? []));
  const isWanted = (key: string): boolean => wanted.has(key.toLowerCase()) || words.has(key.toLowerCase());
  const givenLists = (items: ItemTable): ExampleColumn[] => items.own.filter(isList);
  const innerLists = (items: ItemTable): ExampleColumn[] => [
    ...givenLists(items),
    ...entryLists(items, items.own, isWanted),
    ...splitsOf(items, items.own, (counts) => total(counts) === total(lengths)),
  ];

  const given = columns.filter(isList);
  const lists = [...given, ...entryLists(table, keysIn(table), isWanted)];
  for (let level = lists.slice(), depth = 1; depth < MOST_LEVELS; depth++) {
    level = effort
      .flatMap(level, (list) => [
        ...flattenedLists(table, list),
        ...withOuterItems(table, list, depth === 1 ? innerLists : givenLists),
      ])
      .slice(0, MOST_LISTS_IN_A_LEVEL);
    lists.push(...level);
  }
  return [
    ...lists,
    ...effort.flatMap(given, (list) => [...batchesOf(list, goal), ...withRunningSums(table, list, wanted)]),
    ...splitsOf(table, columns, (counts) => counts.every((count, row) => count === lengths[row])),
  ];
}

export const lengthOf = (value: Json | undefined): number => (Array.isArray(value) ? value.length : 0);
