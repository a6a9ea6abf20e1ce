// The search sees the examples as a table. A row is one place where the mapping is used: a pair, or an item of an
// output list. A column is an expression with its value in each row.
import { keyStep } from '../expression/print.ts';
import { freeName } from '../json/names.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import { resolve, type Type } from '../types/model.ts';
import { COLUMN_COST, PLAIN_KEY } from './costs.ts';
import type { Doubt } from './doubts.ts';
import type { Effort } from './effort.ts';
import { singular } from './match-names.ts';

export interface ExampleColumn {
  text: string;
  type: Type;
  /** Null where the value is absent. */
  at(row: number): Json;
  cost: number;
  /** The names on the way to the value, which tell what it means. */
  names: readonly string[];
  /** The expression of the object that holds it. */
  owner: string;
  /** For a value worked out from a list: words that the name of an output key would use for that. */
  hints?: readonly string[];
  /** It is a list joined into a text, which is not taken apart again. */
  isJoin?: boolean;
  /** Why whatever reads it is unsure. */
  doubt?: Doubt;
  /** For a key of an item that is looked up by an id: that item. */
  join?: Pick<ExampleColumn, 'text' | 'names'>;
}

export interface ExampleRows {
  size: number;
  effort: Effort;
  /** The names that are in scope. */
  taken: ReadonlySet<string>;
  /** The keys of the innermost name in scope. */
  own: ExampleColumn[];
  /** What is known by the position of a loop's item. */
  byPosition?: ExampleColumn[];
  /** The list whose items the rows are, before any filter. */
  source?: string;
  outer?: { table: ExampleRows; rowOf: readonly number[] };
}

/** As `withCall`, for the text of a column. That never needs parentheses, so it need not be parsed. */
export const callOn = (text: string, name: string, ...args: string[]): string =>
  `${text}.${name}(${args.join(', ')})`;

export const kindOf = ({ type }: ExampleColumn): Type['kind'] => resolve(type).kind;

export const rowNumbersOf = ({ size }: ExampleRows): number[] =>
  Array.from({ length: size }, (_, row) => row);

export function listAt(column: ExampleColumn, row: number): Json[] {
  const value = column.at(row);
  return Array.isArray(value) ? value : [];
}

export const keyAt = (column: ExampleColumn, key: string): ((row: number) => Json) =>
  remembered((row) => {
    const object = column.at(row);
    return isJsonObject(object) ? (object.get(key) ?? null) : null;
  });

/** The column, and one for each key inside it at any depth. Lists are not entered. */
export function withKeys(column: ExampleColumn): ExampleColumn[] {
  const type = resolve(column.type);
  if (type.kind !== 'object') return [column];
  const keys = [...type.fields].flatMap(([key, field]) =>
    withKeys({
      ...column,
      text: column.text + keyStep(key),
      type: field.type,
      at: keyAt(column, key),
      cost: column.cost + COLUMN_COST.level,
      names: [...column.names, key],
      owner: column.text,
    }),
  );
  return [column, ...keys];
}

export function rootTable(name: string, type: Type, samples: readonly Json[], effort: Effort): ExampleRows {
  const root = {
    text: name,
    type,
    at: (row: number) => samples[row] ?? null,
    cost: PLAIN_KEY,
    names: [],
    owner: '',
  };
  return { size: samples.length, effort, taken: new Set([name]), own: withKeys(root) };
}

export const itemNameFor = ({ taken }: ExampleRows, { names }: Pick<ExampleColumn, 'names'>): string => {
  const plural = names.at(-1) ?? '';
  return freeName(singular(plural) === plural ? 'item' : singular(plural), (name) => taken.has(name));
};

/** A table with a row for each item of a list in each row. */
export interface ItemTable extends ExampleRows {
  name: string;
  items: readonly Json[];
  outer: NonNullable<ExampleRows['outer']>;
}

export function itemTable(
  table: ExampleRows,
  list: ExampleColumn,
  name = itemNameFor(table, list),
): ItemTable {
  const lists = rowNumbersOf(table).map((row) => listAt(list, row));
  const items = lists.flat();
  const listType = resolve(list.type);
  const type = listType.kind === 'list' ? listType.items : listType;
  const root = {
    text: name,
    type,
    at: (row: number) => items[row] ?? null,
    cost: PLAIN_KEY,
    names: list.names.slice(-1),
    owner: '',
  };
  return {
    name,
    items,
    size: items.length,
    effort: table.effort,
    taken: new Set(table.taken).add(name),
    own: withKeys(root),
    source: list.text.replace(/\.(filter|sortBy|reverse|take|skip|groupBy)\(.*/, ''),
    outer: { table, rowOf: lists.flatMap((own, row) => own.map(() => row)) },
  };
}

/** The rows of an item table that belong to each row of the table around it. */
export function rowsByOwner({ outer }: ItemTable): number[][] {
  const groups = rowNumbersOf(outer.table).map((): number[] => []);
  outer.rowOf.forEach((owner, row) => groups[owner]?.push(row));
  return groups;
}

/** Only some rows of a table, with nothing of its own. */
export const someRows = (table: ExampleRows, rowOf: readonly number[]): ExampleRows => ({
  size: rowOf.length,
  effort: table.effort,
  taken: table.taken,
  own: [],
  outer: { table, rowOf },
});

/** A row for each item of the different lists that a column has, where many rows share one list. */
export function sharedItems(table: ExampleRows, list: ExampleColumn): { lists: Json[][]; items: ItemTable } {
  const lists = [...new Set(rowNumbersOf(table).map((row) => listAt(list, row)))];
  const distinct: ExampleRows = { size: lists.length, effort: table.effort, taken: table.taken, own: [] };
  return { lists, items: itemTable(distinct, { ...list, at: (row) => lists[row] ?? null }) };
}

/** Makes a cached list of columns of a table: those that `make` finds in it, then those of the tables around it. */
export function inherited(
  make: (table: ExampleRows) => ExampleColumn[],
): (table: ExampleRows) => ExampleColumn[] {
  const cache = new WeakMap<ExampleRows, ExampleColumn[]>();
  return function columnsIn(table): ExampleColumn[] {
    let columns = cache.get(table);
    if (!columns) {
      const { outer, own } = table;
      const cost = own.length === 0 ? 0 : COLUMN_COST.outsideLoop;
      const around = (outer ? columnsIn(outer.table) : []).map((column) => ({
        ...column,
        at: (row: number) => column.at(outer?.rowOf[row] ?? -1),
        cost: column.cost + cost,
      }));
      cache.set(table, (columns = [...make(table), ...around]));
    }
    return columns;
  };
}

/** Every key that can be read in a table's rows. */
export const keysIn = inherited(({ own }) => own);

/** Works out each row's value once. */
export function remembered(at: (row: number) => Json): (row: number) => Json {
  const values: (Json | undefined)[] = [];
  return (row) => (values[row] === undefined ? (values[row] = at(row)) : values[row]);
}
