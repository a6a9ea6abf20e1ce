// Keys that are worked out from other keys of the same output object, as a total is from the lines above it.
import { keyStep } from '../expression/print.ts';
import { freeName } from '../json/names.ts';
import { isNumeric } from '../json/numbers.ts';
import { inferType } from '../types/infer.ts';
import { readsName } from './as-expression.ts';
import type { Task } from './candidates.ts';
import { COLUMN_COST, PLAIN_KEY } from './costs.ts';
import { findValue } from './find-value.ts';
import { has, isUnsure, type Solution } from './solution.ts';
import { fromCandidates } from './solve-value.ts';
import { type ExampleColumn, keysIn, rowNumbersOf, withKeys } from './table.ts';

export interface SolvedKey {
  key: string;
  task: Task;
  solution: Solution;
}

/** By this much a way through the object's own keys must be cheaper than one from the input. */
const MARGIN = 0.3;
/** In a larger input, a key that is explained is left as it is. */
const MOST_KEYS_SEARCHED_TWICE = 100;
const MOST_SOURCES = 20;

/** More than a copy of an input's key, which can as well be read there. */
const isWorkedOut = ({ mapping, explained }: Solution): boolean =>
  explained > 0 && (typeof mapping !== 'string' || /[( ]/.test(mapping.replace(/"[^"]*"/g, '')));

const isList = ({ task }: SolvedKey): boolean => task.values.every(Array.isArray);

const columnsOf = (self: string, { key, task, solution }: SolvedKey): ExampleColumn[] =>
  withKeys({
    text: self + keyStep(key),
    type: inferType(task.values),
    at: (row) => task.values[row] ?? null,
    cost: PLAIN_KEY + COLUMN_COST.level,
    names: [key],
    owner: self,
    ...(isUnsure(solution) && { doubt: 'source' }),
  });

function couldGain({ task, solution }: SolvedKey): boolean {
  if (solution.explained > 0 && keysIn(task.table).length > MOST_KEYS_SEARCHED_TWICE) return false;
  if (task.values.some((value) => typeof value === 'object' && value !== null && !isNumeric(value)))
    return false;
  if (solution.explained === 0) return has(solution, 'unexplained') || isUnsure(solution);
  return task.values.every(isNumeric) && isWorkedOut(solution);
}

/** The keys again, and the name that they need for their object if any reads another. */
export function withComputedKeys(
  object: Task,
  given: readonly SolvedKey[],
): { keys: SolvedKey[]; as?: string } {
  const { table, effort } = object;
  const self = freeName('self', (name) => table.taken.has(name));
  const keys = [...given];
  /** A key that an earlier one reads stays as it is, so that none comes to need itself. */
  const settled = new Set<SolvedKey>();
  let isNamed = false;
  for (const [position, own] of given.entries()) {
    if (effort.isSpent || settled.has(own) || !couldGain(own)) continue;
    // People write a sum after its parts, so a later key is read only for what nothing else explains.
    const sources = keys
      .filter(
        (other, at) => other !== own && (at < position || isList(other) || own.solution.explained === 0),
      )
      .filter(({ solution }) => isWorkedOut(solution) && !has(solution, 'unexplained'))
      .filter(
        (other) =>
          own.solution.explained === 0 || !other.task.values.some((value) => typeof value === 'string'),
      )
      .slice(0, MOST_SOURCES);
    if (sources.length === 0) continue;
    const task = {
      ...own.task,
      table: {
        ...table,
        taken: new Set(table.taken).add(self),
        own: sources.flatMap((source) => columnsOf(self, source)),
        byPosition: [],
        outer: { table, rowOf: rowNumbersOf(table) },
      },
    };
    const candidates = findValue(task).filter(({ text }) => readsName(text, self));
    const solution = fromCandidates(task, candidates);
    if (solution.explained === 0 || solution.cost > own.solution.cost - MARGIN) continue;
    const texts = [solution.mapping, ...solution.remarks.flatMap(({ alternatives }) => alternatives)].join();
    for (const source of sources) if (texts.includes(self + keyStep(source.key))) settled.add(source);
    keys[position] = { ...own, solution };
    isNamed = true;
  }
  return isNamed ? { keys, as: self } : { keys };
}
