import {
  descendantsOf,
  keyChainsIn,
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
  type Table,
} from '../../../engine/json/index.ts';
import { type Flow, namesDeclaredAt, type Project, type Variable } from '../../../engine/project/index.ts';
import { callsOf } from './flow.ts';
import { rewriteSites, withRenamedEntry } from './rewrite.ts';

const VARIABLE_NAME = /^\/flows\/\d+\/variables\/\d+\/name$/;

const flowPointerOf = (pointer: string): string => pointerTo('', ...stepsOf(pointer).slice(0, 2));

/** A name in a flow, and the part of the project in which it can be seen. */
interface Declaration {
  at: string;
  name: string;
  reach: string;
  /** It is a key of a mapping's named values, where any other name is a text of its own. */
  isKey?: boolean;
}

const reachOf = (declaredAt: string): string =>
  VARIABLE_NAME.test(declaredAt) ? flowPointerOf(declaredAt) : parentOf(declaredAt);

function declarationsIn({ project, mappings }: Analysis, flowAt: string): Declaration[] {
  const { variables, actions } = getAt(project, flowAt) as Flow;
  return [
    ...variables.map(({ name }, index) => ({
      at: pointerTo(flowAt, 'variables', index, 'name'),
      name,
      reach: flowAt,
    })),
    ...[...walkActions(actions, pointerTo(flowAt, 'actions'))].flatMap(({ action, at }) =>
      namesDeclaredBy(action).map(({ key, name }) => ({ at: pointerTo(at, key), name, reach: at })),
    ),
    ...[...mappings.values()]
      .filter(({ at }) => isWithin(at, flowAt))
      .flatMap(({ at: reach, mapping }) =>
        namesDeclaredAt(mapping, reach).map(({ at, text }) => ({
          at,
          name: text,
          reach,
          isKey: parentOf(at) !== reach,
        })),
      ),
  ];
}

/** Why the name declared at a pointer, or about to be, cannot be this one. */
export function bindingNameFault(analysis: Analysis, declaredAt: string, name: string): string | undefined {
  const declarations = declarationsIn(analysis, flowPointerOf(declaredAt));
  const reach = declarations.find(({ at }) => at === declaredAt)?.reach ?? reachOf(declaredAt);
  const clash = declarations.find(
    (other) =>
      other.at !== declaredAt &&
      other.name === name &&
      (isWithin(other.reach, reach) || isWithin(reach, other.reach)),
  );
  if (clash === undefined) return nameFault(name);
  return VARIABLE_NAME.test(clash.at)
    ? `There is already a variable named ${name}.`
    : `An action of this flow already uses the name ${name}.`;
}

/** The nodes that read a name from outside `node`. */
const readsOf = (node: Node, name: string): Node[] =>
  keyChainsIn(node).flatMap((chain) => (chain.name === name ? chain.links.slice(0, 1) : []));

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
 * Renames a variable, or a name that an action or a mapping gives. `declaredAt` points at the text that declares it, as `Binding.declaredAt`
 * does: `/flows/0/variables/1/name`, an `item`, `index`, `error`, `each` or `as`, or a named value's expression.
 */
export function renameBinding(project: Project, declaredAt: string, name: string): Project {
  const analysis = analyse(project);
  const declaration = declarationsIn(analysis, flowPointerOf(declaredAt)).find(({ at }) => at === declaredAt);
  if (!declaration) return setAt(project, declaredAt, name);
  const before = declaration.name;
  if (before === name) return project;
  const rewritten = rewriteSites(analysis, (site) =>
    site.scope.bindings.get(before)?.declaredAt === declaredAt ? renameIn(site, before, name) : [],
  );
  if (declaration.isKey) {
    const values = getAt(rewritten, parentOf(declaredAt)) as Table<string>;
    return setAt(rewritten, parentOf(declaredAt), withRenamedEntry(values, before, name));
  }
  const renamed = setAt(rewritten, declaredAt, name);
  if (!VARIABLE_NAME.test(declaredAt)) return renamed;
  const variable = getAt(project, parentOf(declaredAt)) as Variable;
  return variable.role === 'input'
    ? renameInput(renamed, flowPointerOf(declaredAt), variable, name)
    : renamed;
}
