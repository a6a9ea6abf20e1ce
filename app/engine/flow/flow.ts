// One flow as a JavaScript function of the run and its inputs.
import { type Code, commaList, js, NO_CODE, statements } from '../code/index.ts';
import { type Path, pathId } from '../expression/paths.ts';
import { type Binding, EMPTY_SCOPE, type Scope } from '../expression/scope.ts';
import { keptCode } from '../expression/typed.ts';
import { pointerTo } from '../json/pointer.ts';
import { type Action, type Flow, inputsOf, outputOf, type Variable } from '../project/model.ts';
import { typeOfVariable, variableProblems } from '../project/variable-types.ts';
import { toSchema } from '../schema/to-schema.ts';
import { defaultOf } from '../types/model.ts';
import { definitionFor, isLoop } from './actions/catalog.ts';
import type { Callee, ActionSite, Translated } from './actions/definition.ts';
import { warnOfEarlyReads } from './early-reads.ts';
import type { Translator } from './translator.ts';
import { wireValuesCode } from './wire-values.ts';
import { neverSetMessage, writesOf } from './writes.ts';

type Context = Pick<ActionSite, 'translator' | 'callees' | 'isInLoop' | 'canWait'>;

function translateAction(context: Context, action: Action, at: string, scope: Scope): Translated {
  const { translator } = context;
  const pointer: ActionSite['pointer'] = (...steps) => pointerTo(at, ...steps);
  const inside = { ...context, isInLoop: context.isInLoop || isLoop(action) };
  const site: ActionSite = {
    ...context,
    at,
    scope,
    pointer,
    block: (steps, actions, inner) => translateBlock(inside, actions, pointer(...steps), inner),
    writesOf,
    stepped: (inner = scope) => translator.tracing.step(at, inner),
  };
  const probes = translator.reach(at, scope);
  const translate = (): Translated => definitionFor(action).translate(action, site);
  if (action.disabled) {
    translator.muted(translate);
    return { code: probes, scope };
  }
  const { code, scope: after } = translate();
  warnOfEarlyReads(translator, action, at, scope);
  return {
    code: statements([js`{ at = ${at};`, probes, translator.tracing.enter(at), code, js`}`]),
    scope: after,
  };
}

function translateBlock(context: Context, actions: readonly Action[], at: string, start: Scope): Translated {
  let scope = start;
  const lines = actions.map((action, index) => {
    const translated = translateAction(context, action, pointerTo(at, index), scope);
    scope = translated.scope;
    return translated.code;
  });
  return {
    code: statements([...lines, context.translator.reach(pointerTo(at, actions.length), scope)]),
    scope,
  };
}

function bindingOf(
  { environment }: Translator,
  variable: Variable,
  at: string,
  writes: readonly Path[],
): Binding {
  const changing = writes.reduce(
    (most, { root, steps }) => (root === variable.name ? Math.max(most, steps.length) : most),
    0,
  );
  return {
    name: variable.name,
    kind: variable.role ?? 'local',
    type: typeOfVariable(environment.project, variable),
    declaredAt: pointerTo(at, 'name'),
    code: environment.unit.local(),
    changing,
    version: changing > 0 ? environment.unit.local() : undefined,
    redeclare: (type) => ({ at: pointerTo(at, 'type'), value: toSchema(type) }),
  };
}

/** A variable gets a copy of its own of as much as actions will change in place. */
function startCode({ environment: { unit, options } }: Translator, binding: Binding): Code {
  const { kind, type, code, changing, version } = binding;
  const counter = version ? js`let ${version} = 0;` : NO_CODE;
  if (kind === 'input') return changing === 0 ? NO_CODE : js`${code} = ${keptCode(binding)}; ${counter}`;
  const start = unit.share(js`rt.startingValue(${unit.constant(type)}, ${unit.constant(options)})`);
  return js`let ${code} = ${keptCode({ type, code: start, changing })}; ${counter}`;
}

function checkVariables(translator: Translator, flow: Flow, at: string, writes: readonly Path[]): void {
  const { project } = translator.environment;
  flow.variables.forEach((variable, index) => {
    const here = pointerTo(at, 'variables', index);
    variableProblems(project, variable, here).forEach((problem) => translator.report(problem));
    if (variable.in === 'env' && defaultOf(typeOfVariable(project, variable))) {
      const message = `The default of the secret ${variable.name} is stored in the project, where anyone can read it.`;
      translator.report({ code: 'invalid-project', severity: 'warning', at: here, message });
    }
    if (variable.role !== 'output') return;
    if (variable !== outputOf(flow)) {
      const message = `A flow has at most one output, but ${variable.name} is a second one.`;
      translator.report({ code: 'invalid-project', at: pointerTo(here, 'role'), message });
    }
    const message = neverSetMessage(variable.name, typeOfVariable(project, variable), writes);
    if (message) translator.report({ code: 'never-set', severity: 'warning', at: here, message });
  });
}

/** An Exit can end the flow anywhere, so the headers rely on no test, and get no warning of what may not be set. */
function responseHeadersCode(translator: Translator, flow: Flow, at: string, start: Scope): Code {
  const here = pointerTo(at, 'http', 'headers');
  const assigned = new Set(
    flow.variables.map(({ name }) => pathId({ root: name, steps: [], indexNames: [] })),
  );
  const scope = { ...start, assigned };
  const probes = translator.reach(here, scope);
  if (!flow.http?.headers) return probes;
  return js`if (run.depth === 1) { at = ${here}; ${probes} run.responseHeaders = ${wireValuesCode(translator, here, flow.http.headers, scope)}; }`;
}

export function translateFlow(
  { translator, callees }: Pick<Context, 'translator' | 'callees'>,
  { flow, code: name, isAsync }: Callee,
  at: string,
): Code {
  const context = { translator, callees, isInLoop: false, canWait: isAsync };
  const writes = writesOf(flow.actions);
  checkVariables(translator, flow, at, writes);
  const bindings = new Map(
    flow.variables.map((variable, index) => [
      variable,
      bindingOf(translator, variable, pointerTo(at, 'variables', index), writes),
    ]),
  );
  const start = [...bindings.values()].reduce(
    (scope, binding) => translator.declare(scope, binding),
    EMPTY_SCOPE,
  );
  const codeOf = (variable: Variable | undefined): Code =>
    (variable && bindings.get(variable)?.code) ?? js`null`;

  return statements([
    js`${isAsync ? js`async ` : NO_CODE}function ${name}(${commaList([js`run`, ...inputsOf(flow).map(codeOf)])}) {`,
    js`let at = ${at};`,
    js`run.enterFlow();`,
    js`try {`,
    ...Array.from(bindings.values(), (binding) => startCode(translator, binding)),
    translator.tracing.startFlow(at, start),
    translator.reach(at, start),
    js`actions: {`,
    translateBlock(context, flow.actions, pointerTo(at, 'actions'), start).code,
    js`}`,
    responseHeadersCode(translator, flow, at, start),
    js`return ${codeOf(outputOf(flow))};`,
    js`} catch (error) { throw rt.locate(error, at); } finally { run.depth--; }`,
    js`}`,
  ]);
}
