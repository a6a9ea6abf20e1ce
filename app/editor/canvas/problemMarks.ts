import { containersOf } from '../../authoring/edits/index.ts';
import type { Analysis } from '../../engine/flow/index.ts';
import { getAt, isError, type Problem } from '../../engine/json/index.ts';
import { actionPointerOf } from '../store/index.ts';

/** The problems of an action and of all that it holds. */
export interface ProblemMark {
  count: number;
  severity: 'error' | 'warning';
  /** The gravest problem of the action itself; absent where all are further in. */
  message?: string;
}

export function problemMarks({ project, problems }: Analysis): Map<string, ProblemMark> {
  const marks = new Map<string, ProblemMark>();
  // What is only still to be filled in stops a run too, but is no mistake.
  const isMistake = (problem: Problem): boolean =>
    isError(problem) && problem.code !== 'unmapped-key' && getAt(project, problem.at) !== '';
  const gravestFirst = [
    ...problems.filter(isMistake),
    ...problems.filter((problem) => isError(problem) && !isMistake(problem)),
    ...problems.filter((problem) => !isError(problem)),
  ];
  for (const problem of gravestFirst) {
    const { at, message } = problem;
    const severity = isMistake(problem) ? 'error' : 'warning';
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
