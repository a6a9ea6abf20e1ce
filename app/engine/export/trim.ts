// What of a project goes into a module. Every flow and action keeps its place, so a problem's `at` fits the file.
import { definitionFor, enabledActions, flowCalledBy, walkActions } from '../flow/actions/catalog.ts';
import { pointerTo, setAt } from '../json/pointer.ts';
import type { Action, Flow, Project } from '../project/model.ts';

const NOTHING: Action = { kind: 'exit', disabled: true };

/** The flow, and those that it calls directly or through others. */
export function flowsNeededBy(project: Project, first: Flow): Set<Flow> {
  const needed = new Set([first]);
  for (const flow of needed) {
    for (const action of enabledActions(flow.actions)) {
      const callee = project.flows.find(({ name }) => name === flowCalledBy(action));
      if (callee) needed.add(callee);
    }
  }
  return needed;
}

/** Without its REST operation, its disabled actions and what only previews use. */
export function trimmedFlow({ http: _, ...flow }: Flow): Flow {
  const innermostFirst = [...walkActions(flow.actions, '/actions')].reverse();
  return innermostFirst.reduce((trimmed, { action, at }) => {
    if (action.disabled) return setAt(trimmed, at, NOTHING);
    const { previewKeys = [] } = definitionFor(action);
    return previewKeys.reduce((rest, key) => setAt(rest, pointerTo(at, key), undefined), trimmed);
  }, flow);
}
