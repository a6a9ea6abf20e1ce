import { walkActions } from '../../../engine/flow/index.ts';
import { nameFault, pointerTo, setAt } from '../../../engine/json/index.ts';
import type { CallAction, Project } from '../../../engine/project/index.ts';

/** Every Call flow action that calls the flow of this name. */
export const callsOf = (project: Project, name: string): { action: CallAction; at: string }[] =>
  project.flows
    .flatMap(({ actions }, index) => [...walkActions(actions, pointerTo('/flows', index, 'actions'))])
    .flatMap(({ action, at }) => (action.kind === 'call' && action.flow === name ? [{ action, at }] : []));

/** Why one more flow cannot have this name; undefined where it can. */
export const flowNameFault = (project: Project, name: string): string | undefined =>
  project.flows.some((flow) => flow.name === name)
    ? `There is already a flow named ${name}.`
    : nameFault(name);

/** Renames the flow at an index, and the calls of it. */
export function renameFlow(project: Project, flowIndex: number, name: string): Project {
  const flow = project.flows[flowIndex];
  if (!flow) return project;
  const isCalledOne = project.flows.find((other) => other.name === flow.name) === flow;
  return (isCalledOne ? callsOf(project, flow.name) : []).reduce(
    (renamed, { at }) => setAt(renamed, pointerTo(at, 'flow'), name),
    setAt(project, pointerTo('/flows', flowIndex, 'name'), name),
  );
}
