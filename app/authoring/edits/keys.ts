// The keys that an expression can start from, for pickers.
import {
  type Binding,
  EMPTY_SCOPE,
  isVariable,
  keyStep,
  pathId,
  type Scope,
} from '../../engine/expression/index.ts';
import {
  admitsNull,
  collectionType,
  orNull,
  resolve,
  type Type,
  withoutNull,
} from '../../engine/types/index.ts';

export interface KeyChoice {
  /** The expression that reads it, such as `order.customer.name`. */
  text: string;
  /** Its own name: the last key, or the binding's name. */
  name: string;
  /** The type that reading it gives, which admits null below an optional or nullable key. */
  type: Type;
  binding: Binding;
  keys: string[];
}

/** Bounds the keys listed for one name, since named types can multiply them. The shallowest are kept. */
const MAX_KEYS = 4000;

/** The keys that every variant has, with a type in common. */
function sharedKeys(variants: readonly Type[]): [key: string, type: Type][] {
  const tables = variants.map((variant) => new Map(keysOfType(withoutNull(variant))));
  return [...(tables[0]?.keys() ?? [])].flatMap((key): [string, Type][] => {
    const types = tables.flatMap((table) => table.get(key) ?? []);
    const shared = types.length === tables.length && collectionType(types);
    return shared ? [[key, shared]] : [];
  });
}

/** The keys directly inside a value of the type, with the types that reading them gives. */
export function keysOfType(type: Type): [key: string, type: Type][] {
  const object = resolve(type);
  const isParentNullable = admitsNull(type);
  if (object.kind === 'oneOf')
    return sharedKeys(object.variants).map(([key, shared]) => [
      key,
      isParentNullable ? orNull(shared) : shared,
    ]);
  if (object.kind !== 'object') return [];
  return Array.from(object.fields, ([key, field]) => [
    key,
    field.required && !isParentNullable ? field.type : orNull(field.type),
  ]);
}

interface Branch {
  choice: KeyChoice;
  /** The named types entered on the way here. A recursive type is entered once. */
  entered: readonly string[];
  children: Branch[];
}

/** The key with the type that it has after the tests around the place: not null, or only some of its variants. */
function afterTests(choice: KeyChoice, { narrowings }: Scope): KeyChoice {
  if (narrowings.size === 0) return choice;
  const steps = choice.keys.map((text) => ({ kind: 'key' as const, text }));
  const narrowing = narrowings.get(pathId({ root: choice.binding.name, steps, indexNames: [] }));
  if (!narrowing) return choice;
  const present = withoutNull(choice.type);
  const oneOf = resolve(present);
  if (oneOf.kind !== 'oneOf' || !narrowing.variants) return { ...choice, type: present };
  const variants = narrowing.variants.flatMap((index) => oneOf.variants[index] ?? []);
  const [only, ...others] = variants;
  return { ...choice, type: only && others.length === 0 ? only : { ...oneOf, variants } };
}

function branchesUnder({ choice, entered }: Branch, scope: Scope): Branch[] {
  const { type, text, keys, binding } = choice;
  if (type.kind === 'named' && entered.includes(type.name)) return [];
  return keysOfType(type).map(([key, keyType]) => ({
    choice: afterTests(
      { text: text + keyStep(key), name: key, type: keyType, binding, keys: [...keys, key] },
      scope,
    ),
    entered: type.kind === 'named' ? [...entered, type.name] : entered,
    children: [],
  }));
}

const flatten = ({ choice, children }: Branch): KeyChoice[] => [choice, ...children.flatMap(flatten)];

/** The name itself and every key under it, parents first. Lists are not entered. */
export function keysOfBinding(binding: Binding, scope = EMPTY_SCOPE): KeyChoice[] {
  const { name, type } = binding;
  const choice = afterTests({ text: name, name, type, binding, keys: [] }, scope);
  const root: Branch = { choice, entered: [], children: [] };
  const queue = [root];
  for (const branch of queue) {
    if (queue.length >= MAX_KEYS) break;
    branch.children = branchesUnder(branch, scope);
    queue.push(...branch.children);
  }
  return flatten(root);
}

const READING_ORDER: readonly Binding['kind'][] = ['input', 'local', 'output'];
const WRITING_ORDER: readonly Binding['kind'][] = ['output', 'local', 'input'];

const variablesIn = (scope: Scope, order: readonly Binding['kind'][]): Binding[] =>
  order.flatMap((kind) => [...scope.bindings.values()].filter((binding) => binding.kind === kind));

/** The names in scope, likeliest first: items from the innermost loop outwards, then the variables. */
export function bindingsToRead(scope: Scope): Binding[] {
  const inner = [...scope.bindings.values()].filter((binding) => !isVariable(binding)).reverse();
  const isIndex = ({ kind }: Binding): boolean => kind === 'index';
  return [
    ...inner.filter((binding) => !isIndex(binding)),
    ...inner.filter(isIndex),
    ...variablesIn(scope, READING_ORDER),
  ];
}

/** The keys of an object that is being built are not among them: which can be read depends on the reader. */
export const readableKeys = (scope: Scope): KeyChoice[] =>
  bindingsToRead(scope)
    .filter(({ kind }) => kind !== 'object')
    .flatMap((binding) => keysOfBinding(binding, scope));

export const writableKeys = (scope: Scope): KeyChoice[] =>
  variablesIn(scope, WRITING_ORDER).flatMap((binding) => keysOfBinding(binding));
