// Actions and cases that the editor fills in for the user.
import {
  parseExpression,
  pathOf,
  type Scope,
  type Site,
  sliceRange,
  staticKeyOf,
  textLiteral,
  withCall,
} from '../../engine/expression/index.ts';
import { ACTIONS, type Analysis, namesDeclaredBy } from '../../engine/flow/index.ts';
import { freeName, getAt, jsonText, parentOf, pointerTo, setAt } from '../../engine/json/index.ts';
import {
  type Action,
  type ActionKind,
  type CallAction,
  type Flow,
  inputsOf,
  type Project,
  type SwitchAction,
  typeOfVariable,
} from '../../engine/project/index.ts';
import {
  admitsNull,
  defaultOf,
  definitionOf,
  isSimple,
  resolve,
  type Type,
  variantNames,
} from '../../engine/types/index.ts';

const nameIn = (scope: Scope, wish: string): string => freeName(wish, (name) => scope.bindings.has(name));

/** A blank action whose own names are free in the scope. */
export function newAction(kind: ActionKind, scope: Scope): Action {
  const action: Action = ACTIONS[kind].create();
  return namesDeclaredBy(action).reduce(
    (named, { key, name }) => setAt(named, pointerTo('', key), nameIn(scope, name)),
    action,
  );
}

/** `line` for `order.lines`, and `item` where the list's name is no English plural. */
function itemNameFor(list: string): string {
  const { node } = parseExpression(list);
  const name = node.kind === 'name' ? node.name : (staticKeyOf(node) ?? '');
  if (/.ies$/.test(name)) return name.replace(/ies$/, 'y');
  if (/(ss|sh|ch|x|tus)es$/.test(name)) return name.slice(0, -2);
  return /[^su]s$/.test(name) ? name.slice(0, -1) : 'item';
}

/** The name that a loop around the scope gives to the items of a list. */
function loopNameFor(project: Project, scope: Scope, list: string): string | undefined {
  const runsOver = (declaredAt: string): boolean =>
    getAt(project, pointerTo(parentOf(declaredAt), 'in')) === list;
  return [...scope.bindings.values()].find(({ kind, declaredAt }) => kind === 'item' && runsOver(declaredAt))
    ?.name;
}

/**
 * A key inside a list comes as `list.map(item => item.key)`. Inside a loop over that list, this gives the key of
 * the loop's item. Anywhere else it gives the outermost list that still lacks a loop, marked `needsLoop`.
 */
function readInLoops(project: Project, scope: Scope, text: string): { text: string; needsLoop: boolean } {
  const { node } = parseExpression(text);
  const lambda = node.kind === 'call' && ['map', 'flatMap'].includes(node.name) ? node.args[0] : undefined;
  if (node.kind !== 'call' || lambda?.kind !== 'lambda') return { text, needsLoop: false };
  const list = readInLoops(project, scope, sliceRange(text, node.target.range));
  const item = list.needsLoop ? undefined : loopNameFor(project, scope, list.text);
  if (item === undefined) return { text: list.text, needsLoop: true };
  const key = lambda.body.kind === 'binary' ? lambda.body.left : lambda.body;
  return { text: item + sliceRange(text, key.range).slice(lambda.parameter.length), needsLoop: false };
}

/**
 * The action that a key stands for in a slot. A key of the output is the target of an Assign. Any other list
 * gives a For each. What remains is the target of an Assign in a local variable, and its value anywhere else.
 */
export function actionForKey(analysis: Analysis, slot: string, expression: string): Action {
  const scope = analysis.scopeAt(slot);
  const { text } = readInLoops(analysis.project, scope, expression);
  const { node, type } = analysis.tryExpression(text, { at: slot }).site;
  const role = scope.bindings.get(pathOf(node)?.root ?? '')?.kind;
  if (role !== 'output' && resolve(type).kind === 'list') {
    return { kind: 'forEach', item: nameIn(scope, itemNameFor(text)), in: text, do: [] };
  }
  const isTarget = role === 'output' || role === 'local';
  return { kind: 'assign', target: isTarget ? text : '', value: isTarget ? '' : text };
}

/** The call pointed at another flow, with a blank for each input that it needs. What was filled in stays. */
export function callTo(project: Project, callee: Flow, call: CallAction): CallAction {
  const inputs = new Map([...(call.inputs ?? [])].filter(([, mapping]) => mapping !== ''));
  for (const input of inputsOf(callee)) {
    const type = typeOfVariable(project, input);
    const isNeeded = input.in !== 'env' && !admitsNull(type) && defaultOf(type) === undefined;
    if (isNeeded && !inputs.has(input.name)) inputs.set(input.name, '');
  }
  const { target, ...rest } = call;
  return { ...rest, flow: callee.name, inputs, ...(target && { target }) };
}

function allowedValues(type: Type): string[] {
  const allowed = isSimple(type) ? type.constraints?.enum : undefined;
  if (allowed) return allowed.map((value) => jsonText(value));
  if (type.kind === 'named') return allowedValues(definitionOf(type));
  return type.kind === 'boolean' ? ['true', 'false'] : [];
}

/** The One of that a Switch's value is, or is the `variant()` of. */
function oneOfIn({ node, text, type, facts }: Site): { text: string; names: string[] } | undefined {
  const receiver = node.kind === 'call' && node.name === 'variant' ? node.target : undefined;
  const subject = resolve((receiver && facts.get(receiver)?.type) ?? type);
  if (subject.kind !== 'oneOf') return undefined;
  return { text: receiver ? sliceRange(text, receiver.range) : text, names: variantNames(subject) };
}

export interface CaseOffer {
  of: 'variant' | 'value';
  /** The expressions of the cases that are added. */
  added: string[];
  completed: SwitchAction;
}

/** The Switch with a case for each variant or allowed value that has none; undefined where none is lacking. */
export function offerCases(action: SwitchAction, value: Site): CaseOffer | undefined {
  const oneOf = oneOfIn(value);
  const wanted = oneOf ? oneOf.names.map(textLiteral) : allowedValues(value.type);
  const added = wanted.filter((is) => !action.cases.some((existing) => existing.is.trim() === is));
  if (added.length === 0) return undefined;
  const kept = action.cases.filter((existing) => existing.is.trim() !== '' || existing.do.length > 0);
  const completed = {
    ...action,
    value: oneOf ? withCall(oneOf.text, 'variant') : action.value,
    cases: [...kept, ...added.map((is) => ({ is, do: [] }))],
  };
  return { of: oneOf ? 'variant' : 'value', added, completed };
}
