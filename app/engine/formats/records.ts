import { advised } from '../json/advice.ts';
import { raiseAll, type RunProblem } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import { stepsOf } from '../json/pointer.ts';
import type { Json } from '../json/values.ts';
import { resolve, type Type } from '../types/model.ts';
import { type Format, formatDefinition } from './catalog.ts';
import type { DataRecord, Parsed } from './codec.ts';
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
