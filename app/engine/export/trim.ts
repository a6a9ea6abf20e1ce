// What of a project goes into a module. Every flow and action keeps its place, so a problem's `at` fits the file.
import { enabledActions, walkActions } from '../flow/actions/catalog.ts';
import { setAt } from '../json/pointer.ts';
import type { Action, Flow, Project } from '../project/model.ts';

const NOTHING: Action = { kind: 'exit', disabled: true };

/** The flow, and those that it calls directly or through others. */
export function flowsNeededBy(project: Project, first: Flow): Set<Flow> {
  const needed = new Set([first]);
  for (const flow of needed) {
    for (const action of enabledActions(flow.actions)) {
      const callee = action.kind === 'call' && project.flows.find(({ name }) => name === action.flow);
      if (callee) needed.add(callee);
    }
  }
  return needed;
}

/** Without its REST operation, its disabled actions and its sample replies. */
export function trimmedFlow({ http: _, ...flow }: Flow): Flow {
  const innermostFirst = [...walkActions(flow.actions, '/actions')].reverse();
  return innermostFirst.reduce((trimmed, { action, at }) => {
    if (action.disabled) return setAt(trimmed, at, NOTHING);
    return action.kind === 'request' ? setAt(trimmed, `${at}/sampleReply`, undefined) : trimmed;
  }, flow);
}
