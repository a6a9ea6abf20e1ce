// A flow as one module that needs nothing else.
import runtimeText, { sharedDeclarations } from 'virtual:export-runtime';
import { type Code, comment, js, statements } from '../code/index.ts';
import { analyse, type Analysis } from '../flow/analysis.ts';
import { translateProject } from '../flow/translate.ts';
import { isError, ProjectError } from '../json/problems.ts';
import type { Flow, Project, Variable } from '../project/model.ts';
import { describedInputsOf } from '../run/keys/input-types.ts';
import { type FlowOutline, outlineOf } from '../run/outline.ts';
import { constantCode } from './constants.ts';
import { declarationsCode } from './declarations.ts';
import { flowsNeededBy, trimmedFlow } from './trim.ts';

export interface ExportedModule {
  /** The text of the `.mjs`. */
  code: string;
  /** The text of the `.d.mts`. */
  declarations: string;
}

const bareVariable = ({ name, role, in: source }: Variable): Variable => ({ name, role, in: source });

/** Without the flow's actions, samples and tests. */
const bareOutline = ({ flow, inputs, ...rest }: FlowOutline): FlowOutline => ({
  ...rest,
  flow: {
    name: flow.name,
    variables: flow.variables.filter(({ role }) => role).map(bareVariable),
    actions: [],
  },
  inputs: inputs.map(({ variable, type }) => ({ variable: bareVariable(variable), type })),
});

function flowCode(analysis: Analysis, flow: Flow): { outline: FlowOutline; code: Code } {
  const { project } = analysis;
  const needed = flowsNeededBy(project, flow);
  const trimmed = { ...project, flows: project.flows.map(trimmedFlow) };
  const only = trimmed.flows.filter((_, index) => needed.has(project.flows[index] as Flow));
  const translation = translateProject(trimmed, false, [], only);
  const position = project.flows.filter((other) => needed.has(other)).indexOf(flow);
  const outline = outlineOf(analysis, flow, translation.flows[position]?.isAsync ?? false);
  const code = statements([
    js`const [outline, constants] = ${constantCode([bareOutline(outline), translation.constants])};`,
    js`const flows = ((rt) => {`,
    translation.code(),
    js`})(engine.rt);`,
    js`const execute = (values, context) => flows[${position}](context, ...values);`,
    js`export const { run, runJson } = engine.runnerOf({ ...outline, execute });`,
    js`export const { FlowError } = engine;`,
  ]);
  return { outline, code };
}

/** `flow` is one of the project's. Throws a ProjectError where the project has errors, as a run does. */
export function exportFlow(project: Project, flow: Flow): ExportedModule {
  const analysis = analyse(project);
  const errors = analysis.problems.filter(isError);
  if (errors.length > 0) throw new ProjectError(errors);
  const { outline, code } = flowCode(analysis, flow);
  const described = { ...outline, inputs: describedInputsOf(analysis, flow).inputs };
  const head = comment(
    `The flow ${flow.name} of the Typeloom project "${project.name}". To change it, edit the project and export it again.`,
  );
  const fileOf = (...parts: string[]): string => `${[head.source, ...parts].join('\n\n')}\n`;
  return {
    code: fileOf(runtimeText.trim(), code.source),
    declarations: fileOf(declarationsCode(described).source, sharedDeclarations),
  };
}
