// The keys that an expression can start from, for pickers.
import { admitsNull, orNull, resolve, type Type } from '../types/model.ts';
import { keyStep } from './print.ts';
import { type Binding, isVariable, type Scope } from './scope.ts';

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

/** The keys directly inside a value of the type, with the types that reading them gives. */
export function keysOfType(type: Type): [key: string, type: Type][] {
  const object = resolve(type);
  if (object.kind !== 'object') return [];
  const isParentNullable = admitsNull(type);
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

function branchesUnder({ choice, entered }: Branch): Branch[] {
  const { type, text, keys, binding } = choice;
  if (type.kind === 'named' && entered.includes(type.name)) return [];
  return keysOfType(type).map(([key, keyType]) => ({
    choice: { text: text + keyStep(key), name: key, type: keyType, binding, keys: [...keys, key] },
    entered: type.kind === 'named' ? [...entered, type.name] : entered,
    children: [],
  }));
}

const flatten = ({ choice, children }: Branch): KeyChoice[] => [choice, ...children.flatMap(flatten)];

/** The name itself and every key under it, parents first. Lists are not entered. */
export function keysOfBinding(binding: Binding): KeyChoice[] {
  const { name, type } = binding;
  const root: Branch = { choice: { text: name, name, type, binding, keys: [] }, entered: [], children: [] };
  const queue = [root];
  for (const branch of queue) {
    if (queue.length >= MAX_KEYS) break;
    branch.children = branchesUnder(branch);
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

export const readableKeys = (scope: Scope): KeyChoice[] => bindingsToRead(scope).flatMap(keysOfBinding);

export const writableKeys = (scope: Scope): KeyChoice[] =>
  variablesIn(scope, WRITING_ORDER).flatMap(keysOfBinding);
