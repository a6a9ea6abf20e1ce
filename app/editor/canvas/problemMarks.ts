import type { Analysis } from '../../engine/compile/analysis.ts';
import { isError } from '../../engine/problems.ts';
import { containersOf } from '../../engine/project/action-edits.ts';
import { actionPointerOf } from '../store/index.ts';

/** The problems of an action and of all that it holds. */
export interface ProblemMark {
  count: number;
  severity: 'error' | 'warning';
  /** The gravest problem of the action itself; absent where all are further in. */
  message?: string;
}

export function problemMarks(problems: Analysis['problems']): Map<string, ProblemMark> {
  const marks = new Map<string, ProblemMark>();
  const gravestFirst = [...problems.filter(isError), ...problems.filter((problem) => !isError(problem))];
  for (const { at, severity, message } of gravestFirst) {
    const owner = actionPointerOf(at);
    if (owner === undefined) continue;
    for (const pointer of [owner, ...containersOf(owner)]) {
      const mark = marks.get(pointer) ?? { count: 0, severity };
      mark.count++;
      if (pointer === owner) mark.message ??= message;
      marks.set(pointer, mark);
    }
  }
  return marks;
}
