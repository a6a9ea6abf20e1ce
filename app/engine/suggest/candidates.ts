// What the searches for single values share.
import type { Json } from '../json/values.ts';
import type { Doubt } from './doubts.ts';
import type { Effort } from './effort.ts';
import { embeddedKeysIn } from './json-columns.ts';
import { lookupsIn } from './lookups.ts';
import { positionsIn } from './positions.ts';
import { summariesIn } from './summaries.ts';
import { type ExampleColumn, keysIn, type ExampleRows, someRows } from './table.ts';
import type { TransformResult } from './text-transforms.ts';

/** The values that one output key has in the rows of a table. */
export interface Goal {
  table: ExampleRows;
  /** Null where the key is null or absent. */
  values: readonly Json[];
  /** The keys that lead to it in the output. */
  path: readonly string[];
  /** Every simple value of the input, in lower case. */
  known: ReadonlySet<string>;
  effort: Effort;
  /** The only columns to work a value out from. */
  near?: readonly ExampleColumn[];
  readings(value: Json): TransformResult[];
}

/** An expression that gives the goal's value in every row. */
export interface Candidate {
  text: string;
  cost: number;
  /** What it reads. */
  columns: readonly ExampleColumn[];
  /** Why it is unsure, however many values it gives. */
  doubt?: Doubt;
  /** The output key is named after something in it other than a column. */
  isNamed?: boolean;
}

const allColumns = new WeakMap<ExampleRows, ExampleColumn[]>();

/** Keys, and what can be looked up or summed up from them. */
export function columnsIn(table: ExampleRows): ExampleColumn[] {
  const columns = allColumns.get(table) ?? [
    ...keysIn(table),
    ...positionsIn(table),
    ...embeddedKeysIn(table),
    ...lookupsIn(table),
    ...summariesIn(table),
  ];
  allColumns.set(table, columns);
  return columns;
}

export const sourcesFor = ({ near, table }: Goal): readonly ExampleColumn[] => near ?? columnsIn(table);

/** How many different values a goal has. Each makes a chance fit less likely. */
export const variety = ({ values }: Goal): number => new Set(values).size;

export const inRows = <Own extends Goal>(goal: Own, rows: readonly number[]): Own => ({
  ...goal,
  table: someRows(goal.table, rows),
  values: rows.map((row) => goal.values[row] ?? null),
});

/** A goal as the search for a whole output holds it. */
export interface Task extends Goal {
  /** The key as people read it. */
  key: string;
  /** How many loops are around it. */
  depth: number;
  /** A solution that costs this much is of no use, since another has been found. */
  limit: number;
  /** The words and numbers in what is `known`. */
  knownWords: ReadonlySet<string>;
  /** The output's type is the search's to choose, so an object whose keys are data may become a Dictionary. */
  canRetype: boolean;
  /** Its values were split from a text, and are not split again. */
  isPartOfText?: boolean;
  /** How many lists were cut off its values to be appended to them. */
  appended?: number;
}
