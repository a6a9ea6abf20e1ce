// A project without the data that its author built it on.
import { definitionFor, walkActions } from '../flow/actions/catalog.ts';
import { getAt, pointerTo, setAt } from '../json/pointer.ts';
import type { Flow, Project, Variable } from '../project/model.ts';
import { typeOfVariable } from '../project/variable-types.ts';
import { toSchema } from '../schema/to-schema.ts';

function variableWithoutSamples(project: Project, variable: Variable): Variable {
  const { samples, ...rest } = variable;
  if (!samples?.length || rest.type !== undefined) return rest;
  return { ...rest, type: toSchema(typeOfVariable(project, variable)) };
}

const previewPointersOf = ({ actions }: Flow): string[] =>
  [...walkActions(actions, '/actions')].flatMap(({ action, at }) =>
    (definitionFor(action).previewKeys ?? []).map((key) => pointerTo(at, key)),
  );

function flowWithoutSamples(project: Project, { tests: _, ...flow }: Flow): Flow {
  const variables = flow.variables.map((variable) => variableWithoutSamples(project, variable));
  return previewPointersOf(flow).reduce<Flow>((rest, at) => setAt(rest, at, undefined), {
    ...flow,
    variables,
  });
}

/** Without samples, saved tests and sample replies. A type that samples gave is written out, so it runs the same. */
export const withoutSamples = (project: Project): Project => ({
  ...project,
  flows: project.flows.map((flow) => flowWithoutSamples(project, flow)),
});

/** How much `withoutSamples` leaves out. */
export function countSamples({ flows }: Project): { samples: number; tests: number; replies: number } {
  return {
    samples: flows.flatMap(({ variables }) => variables.flatMap(({ samples = [] }) => samples)).length,
    tests: flows.flatMap(({ tests = [] }) => tests).length,
    replies: flows.flatMap((flow) => previewPointersOf(flow).flatMap((at) => getAt(flow, at) ?? [])).length,
  };
}
