import {
  childrenOf,
  descendantsOf,
  type Node,
  type Replacement,
  type Site,
} from '../../../engine/expression/index.ts';
import { analyse, type Analysis, namesDeclaredBy, walkActions } from '../../../engine/flow/index.ts';
import {
  freeName,
  getAt,
  isWithin,
  nameFault,
  parentOf,
  pointerTo,
  setAt,
  stepsOf,
} from '../../../engine/json/index.ts';
import { type Flow, isEachMapping, type Project, type Variable } from '../../../engine/project/index.ts';
import { callsOf } from './flow.ts';
import { rewriteSites, withRenamedEntry } from './rewrite.ts';

const VARIABLE_NAME = /^\/flows\/\d+\/variables\/\d+\/name$/;

const flowPointerOf = (pointer: string): string => pointerTo('', ...stepsOf(pointer).slice(0, 2));

/** The part of the project in which a declared name can be seen. */
const reachOf = (declaredAt: string): string =>
  VARIABLE_NAME.test(declaredAt) ? flowPointerOf(declaredAt) : parentOf(declaredAt);

/** The pointers of the texts that declare a name in a flow. */
function declarationsIn({ project, mappings }: Analysis, flowAt: string): string[] {
  const { variables, actions } = getAt(project, flowAt) as Flow;
  return [
    ...variables.map((_, index) => pointerTo(flowAt, 'variables', index, 'name')),
    ...[...walkActions(actions, pointerTo(flowAt, 'actions'))].flatMap(({ action, at }) =>
      namesDeclaredBy(action).map(({ key }) => pointerTo(at, key)),
    ),
    ...[...mappings.values()]
      .filter(({ at, mapping }) => isWithin(at, flowAt) && isEachMapping(mapping))
      .map(({ at }) => pointerTo(at, 'each')),
  ];
}

/** Why the variable or loop name declared at a pointer, or about to be, cannot have this name. */
export function bindingNameFault(analysis: Analysis, declaredAt: string, name: string): string | undefined {
  const reach = reachOf(declaredAt);
  const clash = declarationsIn(analysis, flowPointerOf(declaredAt)).find(
    (other) =>
      other !== declaredAt &&
      getAt(analysis.project, other) === name &&
      (isWithin(reachOf(other), reach) || isWithin(reach, reachOf(other))),
  );
  if (clash === undefined) return nameFault(name);
  return VARIABLE_NAME.test(clash)
    ? `There is already a variable named ${name}.`
    : `An action of this flow already uses the name ${name}.`;
}

/** The nodes that read a name from outside `node`. The argument of `as` names a type, so it is none. */
function readsOf(node: Node, name: string): Node[] {
  if (node.kind === 'name') return node.name === name ? [node] : [];
  if (node.kind === 'lambda' && node.parameter === name) return [];
  const children = node.kind === 'call' && node.name === 'as' ? [node.target] : childrenOf(node);
  return children.flatMap((child) => readsOf(child, name));
}

/** A lambda whose parameter would hide the new name gets another parameter. */
function renameIn({ node, text, scope }: Site, from: string, to: string): Replacement[] {
  const reads = readsOf(node, from);
  if (reads.length === 0) return [];
  const spare = freeName(to, (name) => text.includes(name) || scope.bindings.has(name));
  const ofLambdas = descendantsOf(node).flatMap((lambda) => {
    if (lambda.kind !== 'lambda' || lambda.parameter !== to) return [];
    if (!readsOf(lambda, from).some((read) => reads.includes(read))) return [];
    return [lambda.parameterRange, ...readsOf(lambda.body, to).map(({ range }) => range)];
  });
  return [
    ...reads.map(({ range }) => ({ range, text: to })),
    ...ofLambdas.map((range) => ({ range, text: spare })),
  ];
}

/** An input is also known by its name to callers, saved tests and the operation's path. */
function renameInput(project: Project, flowAt: string, input: Variable, name: string): Project {
  const flow = getAt(project, flowAt) as Flow;
  const holders = [
    ...callsOf(project, flow.name).map(({ action, at }) => ({ at, inputs: action.inputs })),
    ...(flow.tests ?? []).map(({ inputs }, index) => ({ at: pointerTo(flowAt, 'tests', index), inputs })),
  ];
  const renamed = holders.reduce(
    (result, { at, inputs }) =>
      setAt(result, pointerTo(at, 'inputs'), inputs && withRenamedEntry(inputs, input.name, name)),
    project,
  );
  if (!flow.http || input.in !== 'path' || input.key !== undefined) return renamed;
  const path = flow.http.path.replaceAll(`{${input.name}}`, `{${name}}`);
  return setAt(renamed, pointerTo(flowAt, 'http', 'path'), path);
}

/**
 * Renames a variable or a loop name. `declaredAt` points at the text that declares it, as `Binding.declaredAt`
 * does: `/flows/0/variables/1/name`, or an `item`, `index`, `error` or `each`.
 */
export function renameBinding(project: Project, declaredAt: string, name: string): Project {
  const before = getAt(project, declaredAt);
  if (typeof before !== 'string' || before === name) return setAt(project, declaredAt, name);
  const rewritten = rewriteSites(analyse(project), (site) =>
    site.scope.bindings.get(before)?.declaredAt === declaredAt ? renameIn(site, before, name) : [],
  );
  const renamed = setAt(rewritten, declaredAt, name);
  if (!VARIABLE_NAME.test(declaredAt)) return renamed;
  const variable = getAt(project, parentOf(declaredAt)) as Variable;
  return variable.role === 'input'
    ? renameInput(renamed, flowPointerOf(declaredAt), variable, name)
    : renamed;
}
