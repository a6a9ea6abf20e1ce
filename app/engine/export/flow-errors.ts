import type { Analysis } from '../flow/analysis.ts';
import { isWithin, pointerTo } from '../json/pointer.ts';
import { isError, type Problem } from '../json/problems.ts';
import type { Flow } from '../project/model.ts';
import { flowsNeededBy } from './trim.ts';

/** The errors that keep a flow from running: all but those of flows that it never calls. */
export function errorsBehind({ project, problems }: Analysis, flow: Flow): Problem[] {
  const errors = problems.filter(isError);
  if (errors.length === 0) return errors;
  const needed = flowsNeededBy(project, flow);
  const others = project.flows.flatMap((each, index) => (needed.has(each) ? [] : pointerTo('/flows', index)));
  return errors.filter(({ at }) => !others.some((other) => isWithin(at, other)));
}
