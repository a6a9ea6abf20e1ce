import { advised } from '../json/advice.ts';
import { raiseAll, RunError, type RunProblem } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import { stepsOf } from '../json/pointer.ts';
import type { Json, Value } from '../json/values.ts';
import { isSimple, resolve, type Type } from '../types/model.ts';
import { constraintsOf } from '../types/rules.ts';
import { type Format, formatDefinition } from './catalog.ts';
import { checkRecord } from './check.ts';
import type { DataRecord, Parsed, ReadContext } from './codec.ts';
import { itemTypeIfList } from './shape.ts';

/** Throws where a file of records is read into a type that cannot be a list. */
export function refuseSingleValue(type: Type, format: Format): void {
  if (itemTypeIfList(type) || resolve(type).kind === 'json') return;
  const advice = 'Make it a List, or run the flow once for each record with --each.';
  const cause = `${formatDefinition(format).title} is read as a list, but the input is not one.`;
  raiseAll([{ code: 'wrong-type', ...advised(cause, advice), path: '' }]);
}

export const unreadableRecord = (text: string, problem: RunProblem & { line: number }): DataRecord => ({
  line: problem.line,
  json: null,
  problems: [problem],
  original: () => text,
});

/** Records as one list. Reading stops at the most faults that are reported. */
export function listOfRecords(records: Iterable<DataRecord>): Parsed {
  const items: Json[] = [];
  const lines: number[] = [];
  const problems: RunProblem[] = [];
  for (const record of records) {
    for (const problem of record.problems) {
      problems.push({ ...problem, path: `/${items.length}${problem.path ?? ''}` });
    }
    items.push(record.json);
    lines.push(record.line);
    if (problems.length >= LIMITS.reportedFaults) break;
  }
  raiseAll(problems.filter(({ code }) => code === 'limit').slice(0, 1));
  return { json: items, problems, linesOf: (paths) => paths.map((path) => lines[Number(stepsOf(path)[0])]) };
}

/** The type of a list's items, where the list has no rules of its own, so that it fits if each item does. */
export function plainItemType(type: Type): Type | undefined {
  const list = resolve(type);
  return list.kind === 'list' && constraintsOf(type).length === 0 ? list.items : undefined;
}

/** A list's checked value, from its records one by one. Undefined at the first that does not fit. */
export function listOfValues(
  { type, options }: ReadContext,
  recordsOf: (itemType: Type) => Iterable<DataRecord>,
): Value[] | undefined {
  const itemType = plainItemType(type);
  if (!itemType || (options.strictSimpleLists && isSimple(itemType))) return undefined;
  const values: Value[] = [];
  try {
    for (const record of recordsOf(itemType)) values.push(checkRecord(record, itemType, options));
    return values;
  } catch (error) {
    if (error instanceof RunError) return undefined;
    throw error;
  }
}
