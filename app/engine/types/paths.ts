// Places inside a type, and edits there. Reading follows names; an edit stays inside the type it is given, so use
// `project/type-places.ts` where a path may lead into a named type.
import { isWord } from '../json/names.ts';
import { variantNames } from './describe.ts';
import { type Field, keptExtras, type ObjectType, resolve, type Type } from './model.ts';

/** A key of an object, a list's items, a Dictionary's values, kept extra keys, or a variant of a One of. */
export type TypeStep =
  { readonly key: string } | 'items' | 'values' | 'extras' | { readonly variant: number };
export type TypePath = readonly TypeStep[];

export const keyOfStep = (step: TypeStep | undefined): string | undefined =>
  typeof step === 'object' && 'key' in step ? step.key : undefined;

export const variantOfStep = (step: TypeStep | undefined): number | undefined =>
  typeof step === 'object' && 'variant' in step ? step.variant : undefined;

/** The same text for equal paths, to use as a key. */
export const typePathId = (path: TypePath): string => JSON.stringify(path);

/** The types directly inside a type, in order. */
export function innerTypesOf(type: Type): [TypeStep, Type][] {
  const resolved = resolve(type);
  switch (resolved.kind) {
    case 'list':
      return [['items', resolved.items]];
    case 'dictionary':
      return [['values', resolved.values]];
    case 'oneOf':
      return resolved.variants.map((variant, index) => [{ variant: index }, variant]);
    case 'object': {
      const keys = Array.from(resolved.fields, ([key, field]): [TypeStep, Type] => [{ key }, field.type]);
      const extras = keptExtras(resolved);
      return extras ? [...keys, ['extras', extras]] : keys;
    }
    default:
      return [];
  }
}

export function childAt(type: Type, step: TypeStep): Type | undefined {
  const resolved = resolve(type);
  if (step === 'items') return resolved.kind === 'list' ? resolved.items : undefined;
  if (step === 'values') return resolved.kind === 'dictionary' ? resolved.values : undefined;
  if (step === 'extras') return resolved.kind === 'object' ? keptExtras(resolved) : undefined;
  if ('variant' in step) return resolved.kind === 'oneOf' ? resolved.variants[step.variant] : undefined;
  return resolved.kind === 'object' ? resolved.fields.get(step.key)?.type : undefined;
}

export const typeAt = (root: Type, path: TypePath): Type | undefined =>
  path.reduce<Type | undefined>((type, step) => type && childAt(type, step), root);

/** The key that a path ends at; undefined where it ends at anything else. */
export function fieldAt(root: Type, path: TypePath): Field | undefined {
  const key = keyOfStep(path.at(-1));
  const parent = typeAt(root, path.slice(0, -1));
  const object = parent && resolve(parent);
  return key !== undefined && object?.kind === 'object' ? object.fields.get(key) : undefined;
}

/** A path as people read it, such as `lines[].price`. The root is the empty text. */
export function pathText(root: Type, path: TypePath): string {
  const stepText = (step: TypeStep, index: number): string => {
    if (step === 'items') return '[]';
    if (typeof step === 'string') return '.*';
    if ('key' in step) return isWord(step.key) ? `.${step.key}` : `[${JSON.stringify(step.key)}]`;
    const parent = resolve(typeAt(root, path.slice(0, index)) ?? root);
    return ` (${(parent.kind === 'oneOf' ? variantNames(parent)[step.variant] : undefined) ?? step.variant + 1})`;
  };
  return path.map(stepText).join('').replace(/^[. ]/, '');
}

/** Calls `visit` for the type and all inside it, parents first. It does not follow names. */
export function walkType(type: Type, visit: (type: Type, path: TypePath) => void, path: TypePath = []): void {
  visit(type, path);
  if (type.kind === 'named') return;
  for (const [step, child] of innerTypesOf(type)) walkType(child, visit, [...path, step]);
}

/** Changing a key of a JXPResponse makes it an ordinary object, since its shape is fixed. */
export function withFields(object: ObjectType, fields: Iterable<readonly [string, Field]>): ObjectType {
  const { isResponse, ...rest } = object;
  return { ...rest, fields: new Map(fields) };
}

function withChild(type: Type, step: TypeStep, child: Type): Type {
  if (type.kind === 'list') return { ...type, items: child };
  if (type.kind === 'dictionary') return { ...type, values: child };
  if (type.kind === 'oneOf')
    return { ...type, variants: type.variants.with(variantOfStep(step) ?? 0, child) };
  if (type.kind !== 'object') return type;
  const key = keyOfStep(step);
  if (key === undefined) return { ...type, extras: child };
  return withFields(
    type,
    new Map(type.fields).set(key, { required: type.fields.get(key)?.required ?? true, type: child }),
  );
}

/** The root with the type at the path changed. A path that leads nowhere, or through a name, changes nothing. */
export function updateAt(root: Type, [step, ...rest]: TypePath, change: (type: Type) => Type): Type {
  if (step === undefined) return change(root);
  const before = root.kind === 'named' ? undefined : childAt(root, step);
  if (!before) return root;
  const after = updateAt(before, rest, change);
  return after === before ? root : withChild(root, step, after);
}
