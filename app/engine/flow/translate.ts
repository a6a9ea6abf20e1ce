// A whole project: its problems, and the code of its flows.
import { type Code, commaList, identifier, js, statements, Unit } from '../code/index.ts';
import type { Environment } from '../expression/typed.ts';
import { nameFault } from '../json/names.ts';
import { pointerTo } from '../json/pointer.ts';
import { checkOperations } from '../project/check-operations.ts';
import { fileProblems } from '../project/file-problems.ts';
import type { Flow, Project } from '../project/model.ts';
import { optionProblems, optionsOf } from '../project/options.ts';
import { definitionProblems } from '../project/variable-types.ts';
import { definitionFor, enabledActions, flowCalledBy } from './actions/catalog.ts';
import type { Callee } from './actions/definition.ts';
import { translateFlow } from './flow.ts';
import { type Probe, Tracing } from './tracing.ts';
import { Findings, Translator } from './translator.ts';

export interface Translation {
  findings: Findings;
  /** In the order of the project's flows. */
  flows: Callee[];
  /** The body of a function of `rt` and `constants`, which returns the flows' functions. */
  code(): Code;
  constants: unknown[];
  /** The kits that the code needs from its runtime. */
  kits: ReadonlySet<string>;
}

/** A flow waits if one of its actions does, or calls a flow that waits. */
function flowsThatWait(flows: readonly Flow[]): Set<Flow> {
  const actions = new Map(flows.map((flow) => [flow, enabledActions(flow.actions)]));
  const waiting = new Set(
    flows.filter((flow) => actions.get(flow)?.some((action) => definitionFor(action).waits)),
  );
  for (const { name } of waiting) {
    for (const [flow, own] of actions) {
      if (own.some((action) => flowCalledBy(action) === name)) waiting.add(flow);
    }
  }
  return waiting;
}

export const environmentOf = (project: Project, flow: Flow | undefined, unit = new Unit()): Environment => ({
  project,
  options: optionsOf(project, flow),
  unit,
});

export function translateProject(
  project: Project,
  trace = false,
  probes: readonly Probe[] = [],
  /** Some of the project's flows, which must call no others. */
  only: readonly Flow[] = project.flows,
): Translation {
  const unit = new Unit();
  const findings = new Findings();
  findings.problems.push(...optionProblems(project.options, ''), ...definitionProblems(project));

  const waiting = flowsThatWait(project.flows);
  const flows = only.map((flow, index) => ({
    flow,
    code: identifier('flow', index),
    isAsync: waiting.has(flow),
  }));
  const callees = new Map(flows.toReversed().map((callee) => [callee.flow.name, callee]));
  const functions = flows.map((callee) => {
    const { flow } = callee;
    const at = pointerTo('/flows', project.flows.indexOf(flow));
    const environment = environmentOf(project, flow, unit);
    const tracing = new Tracing(environment, trace, probes, (place) => findings.anchorOf(place));
    const translator = new Translator(environment, findings, tracing);
    const message =
      callees.get(flow.name) === callee
        ? nameFault(flow.name)
        : `There is already a flow named ${flow.name}.`;
    if (message) translator.report({ code: 'invalid-name', at: pointerTo(at, 'name'), message });
    findings.problems.push(...optionProblems(flow.options, at), ...fileProblems(flow, at));
    return translateFlow({ translator, callees }, callee, at);
  });
  findings.problems.push(...checkOperations(project));
  const result = js`return [${commaList(flows.map(({ code }) => code))}];`;
  return {
    findings,
    flows,
    code: () => unit.finish(statements([...functions, result])),
    constants: unit.constants,
    kits: unit.kits,
  };
}
