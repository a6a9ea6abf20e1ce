// A flow as one module that needs nothing else.
import { sharedDeclarations } from 'virtual:export-runtime';
import { type Code, commaList, comment, js, NO_CODE, statements } from '../code/index.ts';
import { analyse, type Analysis } from '../flow/analysis.ts';
import { translateProject } from '../flow/translate.ts';
import type { Format } from '../formats/catalog.ts';
import { isError, ProjectError } from '../json/problems.ts';
import { jsonRouteOf } from '../library/runner.ts';
import type { Flow, Project, Variable } from '../project/model.ts';
import { describedInputsOf } from '../run/keys/input-types.ts';
import { type FlowOutline, outlineOf } from '../run/outline.ts';
import { constantCode } from './constants.ts';
import { declarationsCode } from './declarations.ts';
import { needsOf } from './needs.ts';
import { checksumOf } from './ready-json.ts';
import { kitPart, runtimeText } from './runtime-text.ts';
import { flowsNeededBy, trimmedFlow } from './trim.ts';

export interface ExportedModule {
  /** The text of the `.mjs`. */
  code: string;
  /** The text of the `.d.mts`. */
  declarations: string;
}

export interface ExportOptions {
  /** The formats that `runFile` takes and gives, beside JSON, JSON Lines and those that the variables' `file` name. */
  formats?: readonly Format[];
}

const bareVariable = ({ name, role, in: source, file }: Variable): Variable => ({
  name,
  role,
  in: source,
  file,
});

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

/** The functions of the compiled reader and writer, by the checksums of their code. */
function readyJsonCode(outline: FlowOutline): Code {
  const entries: Code[] = [];
  jsonRouteOf(outline, (code) => {
    entries.push(js`[${checksumOf(code)}, (constants) => {\n${code}\n}]`);
    return () => undefined;
  });
  return js`new Map([${commaList(entries)}])`;
}

function moduleParts(
  analysis: Analysis,
  flow: Flow,
  formats: readonly Format[],
): { outline: FlowOutline; runtime: string; code: Code } {
  const { project } = analysis;
  const needed = flowsNeededBy(project, flow);
  const trimmed = { ...project, flows: project.flows.map(trimmedFlow) };
  const only = trimmed.flows.filter((_, index) => needed.has(project.flows[index] as Flow));
  const translation = translateProject(trimmed, false, [], only);
  const position = project.flows.filter((other) => needed.has(other)).indexOf(flow);
  const outline = outlineOf(analysis, flow, translation.flows[position]?.isAsync ?? false);
  // Making the code may add constants, so it comes first.
  const body = translation.code();
  const { kits } = translation;
  const constants = constantCode([bareOutline(outline), translation.constants]);
  const needs = needsOf(analysis, {
    outline,
    flows: needed,
    kits,
    hasTypeWithPattern: constants.hasPattern,
    formats,
  });
  const sender = needs.requests ? js`, need("requests").sendRequest` : NO_CODE;
  const code = statements([
    js`const engine = need("core");`,
    js`const [outline, constants] = ${constants.code};`,
    js`const flows = ((rt) => {`,
    body,
    js`})(engine.runtimeWith({ ${commaList(Array.from(kits, (kit) => js`${kit}: need(${kitPart(kit)})`))} }));`,
    js`const execute = (values, context) => flows[${position}](context, ...values);`,
    js`const jsonRoute = () => engine.readyJsonRoute(outline, ${readyJsonCode(outline)});`,
    js`export const { run, runJson, runFile } = engine.runnerOf({ ...outline, execute }, jsonRoute${sender});`,
    js`export const { FlowError } = engine;`,
  ]);
  return { outline, runtime: runtimeText(needs), code };
}

/** `flow` is one of the project's. Throws a ProjectError where the project has errors, as a run does. */
export function exportFlow(
  project: Project,
  flow: Flow,
  { formats = [] }: ExportOptions = {},
): ExportedModule {
  const analysis = analyse(project);
  const errors = analysis.problems.filter(isError);
  if (errors.length > 0) throw new ProjectError(errors);
  const { outline, runtime, code } = moduleParts(analysis, flow, formats);
  const described = { ...outline, inputs: describedInputsOf(analysis, flow).inputs };
  const head = comment(
    `The flow ${flow.name} of the Typeloom project "${project.name}". To change it, edit the project and export it again.`,
  );
  const fileOf = (...parts: string[]): string => `${[head.source, ...parts].join('\n\n')}\n`;
  return {
    code: fileOf(runtime, code.source),
    declarations: fileOf(declarationsCode(described).source, sharedDeclarations),
  };
}
