// What the searches for single values share.
import type { Json } from '../json/values.ts';
import { lookupsIn } from './lookups.ts';
import { summariesIn } from './summaries.ts';
import { type ExampleColumn, keysIn, type ExampleRows } from './table.ts';
import type { TransformResult } from './text-transforms.ts';

const ALLOWANCE = 6_000_000;

/** What each piece of work takes from the allowance, roughly by its time. Trying one pair of numbers takes 1. */
export const EFFORT = {
  /** For each key of each item of a source list. */
  itemKey: 10,
  column: 20,
  checkedTerm: 20,
  copy: 50,
  /** Times the square of its depth, since each list is tried in several ways within each way around it. */
  list: 500,
};

/** Counts the search's work, so that it ends on any input, and at the same point on every machine. */
export class Effort {
  #left = ALLOWANCE;

  spend(amount: number): void {
    this.#left -= amount;
  }

  /** From here on only the likeliest ways are tried. */
  get isSpent(): boolean {
    return this.#left < 0;
  }

  /** From here on only plain keys are tried. */
  get isExhausted(): boolean {
    return this.#left < -ALLOWANCE;
  }
}

/** The values that one output key has in the rows of a table. */
export interface Goal {
  table: ExampleRows;
  /** Null where the key is null or absent. */
  values: readonly Json[];
  /** The keys that lead to it in the output. */
  path: readonly string[];
  effort: Effort;
  readings(value: Json): TransformResult[];
}

/** An expression that gives the goal's value in every row. */
export interface Candidate {
  text: string;
  cost: number;
  /** What it reads. */
  columns: readonly ExampleColumn[];
}

const allColumns = new WeakMap<ExampleRows, ExampleColumn[]>();

/** Keys, and what can be looked up or summed up from them. */
export function columnsIn(table: ExampleRows): ExampleColumn[] {
  const columns = allColumns.get(table) ?? [...keysIn(table), ...lookupsIn(table), ...summariesIn(table)];
  allColumns.set(table, columns);
  return columns;
}

/** How many different values a goal has. Each makes a chance fit less likely. */
export const variety = ({ values }: Goal): number => new Set(values).size;

/** A goal as the search for a whole output holds it. */
export interface Task extends Goal {
  /** The key as people read it. */
  key: string;
  /** How many loops are around it. */
  depth: number;
  /** A solution that costs this much is of no use, since another has been found. */
  limit: number;
  /** Every simple value of the input, in lower case. */
  known: ReadonlySet<string>;
  /** The output's type is the search's to choose, so an object whose keys are data may become a Dictionary. */
  canRetype: boolean;
  /** Its values were split from a text, and are not split again. */
  isPartOfText?: boolean;
}
