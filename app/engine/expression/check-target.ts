// The place that an action writes to: a variable, or a path into one.
import { type Code, js, statements } from '../code/index.ts';
import { EXTRAS_SLOT, slotOf } from '../json/values.ts';
import { describeWithArticle } from '../types/describe.ts';
import { admitsNull, isNumberType, NUMBER, resolve, STRING, type Type } from '../types/model.ts';
import { type Node, type NodeOf, staticKeyOf } from './ast.ts';
import type { Checker } from './checker.ts';
import { type Destination, entryDestination, itemDestination, keyDestination } from './destination.ts';
import { fit } from './fit.ts';
import { pathId, pathOf } from './paths.ts';
import { type Binding, isVariable, type Scope } from './scope.ts';
import type { Environment } from './typed.ts';
import { unknownKey, unknownName } from './unknown.ts';

export interface WritablePlace {
  variable: Binding;
  destination: Destination;
  /** Statements that start whatever is absent on the way to the place. `get`, `set` and `steps` rely on them. */
  approach: Code[];
  get: Code;
  /** A statement. */
  set(value: Code): Code;
  /** The keys and positions that lead from the variable to the place. */
  steps: Code[];
}

type AccessNode = NodeOf<'key' | 'index'> & Node;

/** Reaches the object, list or Dictionary at a place, and starts it if it is absent. */
export function openPlace(
  { unit, options }: Environment,
  place: WritablePlace,
): { approach: Code[]; container: Code } {
  const container = unit.local();
  const { type } = place.destination;
  const start =
    resolve(type).kind === 'json'
      ? js`new Map()`
      : js`rt.copy(${unit.share(js`rt.startedContainer(${unit.constant(type)}, ${unit.constant(options)})`)}, Infinity)`;
  const opening = statements([
    js`let ${container} = ${place.get};`,
    js`if (${container} === null) { ${container} = ${start}; ${place.set(container)} }`,
  ]);
  return { approach: [...place.approach, opening], container };
}

/** Inside a case of a Switch, a One of is written through as the variant that it is known to hold. */
function throughVariant(place: WritablePlace, node: Node, scope: Scope): WritablePlace {
  const type = resolve(place.destination.type);
  const path = pathOf(node);
  const [only = -1, ...others] = (path && scope.narrowings.get(pathId(path))?.variants) ?? [];
  const variant = type.kind === 'oneOf' && others.length === 0 ? type.variants[only] : undefined;
  if (!variant) return place;
  return {
    ...place,
    destination: { type: variant, label: place.destination.label },
    get: js`${place.get}.value`,
    set: (value) => js`${place.get}.value = ${value};`,
  };
}

function stepCode(checker: Checker, node: AccessNode, scope: Scope, owner: Type): Code {
  if (node.kind === 'key') return js`${node.key}`;
  const index = checker.infer(node.index, scope);
  const { kind } = resolve(owner);
  const isPosition = kind === 'list' || (kind === 'json' && isNumberType(index.type));
  const destination = isPosition
    ? { type: NUMBER, label: 'The position' }
    : { type: STRING, label: 'The key' };
  return fit(checker, node.index, index, { ...destination, takesNull: true }).code;
}

function accessors(
  owner: Type,
  container: Code,
  step: Code,
  environment: Environment,
): Pick<WritablePlace, 'get' | 'set'> {
  const type = resolve(owner);
  if (type.kind === 'list') {
    return {
      get: js`rt.itemAt(${container}, ${step})`,
      set: (value) => js`rt.setItem(${container}, ${step}, ${value});`,
    };
  }
  if (type.kind === 'json') {
    return {
      get: js`rt.jsonAt(${container}, ${step})`,
      set: (value) => js`rt.setInJson(${container}, ${step}, ${value});`,
    };
  }
  if (type.kind !== 'object') {
    return {
      get: js`rt.entryAt(${container}, ${step})`,
      set: (value) => js`rt.setEntry(${container}, ${step}, ${value});`,
    };
  }
  const extras = js`(${container}[${EXTRAS_SLOT}] ??= new Map())`;
  const declared = js`${environment.unit.constant(type)}.fields`;
  return {
    get: js`rt.entryAt(${extras}, ${step})`,
    set: (value) => js`rt.setExtra(${extras}, ${step}, ${value}, ${declared});`,
  };
}

function refuseStep(checker: Checker, node: AccessNode, owner: Type): undefined {
  const key = staticKeyOf(node);
  const { kind } = resolve(owner);
  if (key !== undefined && kind !== 'oneOf') checker.report(unknownKey(checker, node, owner, key));
  else {
    const reason = {
      oneOf: 'Assign it as a whole, or use a Switch on its variant() first.',
      object: 'Its keys are fixed; a Dictionary takes any key.',
    };
    const advice = kind === 'oneOf' || kind === 'object' ? reason[kind] : 'It has no items or keys.';
    const message = `${checker.textOf(node.target)} is ${describeWithArticle(owner)}, so this cannot be set. ${advice}`;
    checker.report({ code: 'type-mismatch', range: node.range, message });
  }
  return undefined;
}

function checkStep(checker: Checker, node: AccessNode, scope: Scope): WritablePlace | undefined {
  const found = checkTarget(checker, node.target, scope);
  if (!found || resolve(found.destination.type).kind === 'unknown') return undefined;
  const parent = throughVariant(found, node.target, scope);
  const owner = parent.destination;
  checker.note(node.target, { type: owner.type, scope });
  const type = resolve(owner.type);
  const key = staticKeyOf(node);
  const keyed =
    key === undefined ? entryDestination(owner, `An entry of ${owner.label}`) : keyDestination(owner, key);
  const destination = type.kind === 'list' && node.kind === 'index' ? itemDestination(owner) : keyed;
  if (!destination) return refuseStep(checker, node, owner.type);

  const { approach, container } = openPlace(checker.environment, parent);
  const step = checker.environment.unit.local();
  const reached = {
    variable: parent.variable,
    destination,
    approach: [...approach, js`const ${step} = ${stepCode(checker, node, scope, type)};`],
    steps: [...parent.steps, step],
  };
  const field = type.kind === 'object' && key !== undefined ? type.fields.get(key) : undefined;
  if (!field || key === undefined)
    return { ...reached, ...accessors(type, container, step, checker.environment) };
  const slot = js`${container}[${slotOf(key)}]`;
  const keepsNull = field.required || admitsNull(field.type);
  return {
    ...reached,
    get: js`(${slot} ?? null)`,
    set: (value) => (keepsNull ? js`${slot} = ${value};` : js`${slot} = ${value} ?? undefined;`),
  };
}

function checkVariable(checker: Checker, node: NodeOf<'name'>, scope: Scope): WritablePlace | undefined {
  const variable = scope.bindings.get(node.name);
  if (!variable) {
    const writable = new Map([...scope.bindings].filter(([, binding]) => isVariable(binding)));
    checker.report({
      ...unknownName(checker, node, { ...scope, bindings: writable }),
      message: `There is no variable named ${node.name}.`,
    });
    return undefined;
  }
  const { name, type, code, redeclare } = variable;
  checker.note(node, { type, scope, binding: variable });
  if (!isVariable(variable)) {
    const message = `${name} can only be read. Assign it to a variable, and change that.`;
    checker.report({ code: 'invalid-name', range: node.range, message });
  }
  const destination = { type, label: name, redeclare };
  return {
    variable,
    destination,
    approach: [],
    steps: [],
    get: code,
    set: (value) => js`${code} = ${value};`,
  };
}

/** Undefined where the node names no place; that has then been reported. */
export function checkTarget(checker: Checker, node: Node, scope: Scope): WritablePlace | undefined {
  let place: WritablePlace | undefined;
  if (node.kind === 'name') place = checkVariable(checker, node, scope);
  else if (node.kind === 'key' || node.kind === 'index') place = checkStep(checker, node, scope);
  else
    checker.report({
      code: 'syntax',
      range: node.range,
      message: 'This must be a variable, or a key inside one.',
    });
  if (place) checker.note(node, { type: place.destination.type, scope });
  return place;
}
