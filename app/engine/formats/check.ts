// The type check of what a format has parsed, with the faults of both in one list.
import { raiseAll, RunError, type RunProblem } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import type { Options } from '../json/options.ts';
import { isWithin } from '../json/pointer.ts';
import type { Value } from '../json/values.ts';
import { readValue } from '../runtime/read.ts';
import type { Type } from '../types/model.ts';
import type { DataRecord, Parsed } from './codec.ts';

/** Throws the format's faults and those of the type check that they do not explain, in the order of their lines. */
function raiseFaults(parsed: Parsed, typeFaults: RunProblem[]): void {
  const isExplained = ({ path = '' }: RunProblem): boolean =>
    parsed.problems.some((problem) => isWithin(path, problem.path ?? ''));
  const faults = [...parsed.problems, ...typeFaults.filter((fault) => !isExplained(fault))];
  const lines = parsed.linesOf(faults.map(({ path = '' }) => path));
  const placed = faults.map((fault, index) => {
    const line = fault.line ?? lines[index];
    return line === undefined ? fault : { ...fault, line };
  });
  placed.sort((left, right) => (left.line ?? 0) - (right.line ?? 0));
  raiseAll(placed.slice(0, LIMITS.reportedFaults));
}

export function checkParsed(parsed: Parsed, type: Type, options: Options): Value {
  let value: Value = null;
  let typeFaults: RunProblem[] = [];
  try {
    value = readValue(type, parsed.json, options);
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    typeFaults = error.problems;
  }
  if (typeFaults.length > 0 || parsed.problems.length > 0) raiseFaults(parsed, typeFaults);
  return value;
}

export const checkRecord = (
  { json, value, problems, line }: DataRecord,
  type: Type,
  options: Options,
): Value =>
  value !== undefined
    ? value
    : checkParsed({ json, problems, linesOf: (paths) => paths.map(() => line) }, type, options);
