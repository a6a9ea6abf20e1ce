import { isAssignable, isAssignableOrNull } from './assignability.ts';
import {
  admitsNull,
  dictionaryOf,
  type Field,
  isNumberType,
  JSON_TYPE,
  keptExtras,
  listOf,
  NUMBER,
  type ObjectType,
  orNull,
  resolve,
  type Type,
  UNKNOWN,
  withoutNull,
} from './model.ts';
import { haveSameForm } from './same-form.ts';

/** Unlike recursive types have no finite merge, so merging gives up at this depth. */
const DEEPEST_MERGE = 12;

function mergeObjects(left: ObjectType, right: ObjectType, depth: number): Type | undefined {
  const fields = new Map<string, Field>();
  for (const key of new Set([...left.fields.keys(), ...right.fields.keys()])) {
    const [leftField, rightField] = [left.fields.get(key), right.fields.get(key)];
    const type = merge(leftField?.type ?? UNKNOWN, rightField?.type ?? UNKNOWN, depth);
    if (!type) return undefined;
    fields.set(key, { type, required: Boolean(leftField?.required && rightField?.required) });
  }
  const [leftExtras, rightExtras] = [keptExtras(left), keptExtras(right)];
  const extras =
    leftExtras || rightExtras ? merge(leftExtras ?? UNKNOWN, rightExtras ?? UNKNOWN, depth) : 'ignore';
  return extras && { kind: 'object', fields, extras };
}

function mergeNonNull(left: Type, right: Type, depth: number): Type | undefined {
  const [first, second] = [resolve(left), resolve(right)];
  if (first.kind === 'unknown') return right;
  if (second.kind === 'unknown') return left;
  if (haveSameForm(left, right) && isAssignable(right, left)) return left;
  if (isNumberType(left) && isNumberType(right)) return NUMBER;
  if (depth > DEEPEST_MERGE) return undefined;
  if (first.kind === 'object' && second.kind === 'object') return mergeObjects(first, second, depth + 1);
  if (first.kind === 'list' && second.kind === 'list') {
    const items = merge(first.items, second.items, depth + 1);
    return items && listOf(items);
  }
  if (first.kind === 'dictionary' && second.kind === 'dictionary') {
    const values = merge(first.values, second.values, depth + 1);
    return values && dictionaryOf(values);
  }
  if (isAssignable(right, left)) return left;
  return isAssignable(left, right) ? right : undefined;
}

function merge(left: Type, right: Type, depth: number): Type | undefined {
  const merged = mergeNonNull(withoutNull(left), withoutNull(right), depth);
  if (!merged || !(admitsNull(left) || admitsNull(right))) return merged;
  return merged.kind === 'unknown' ? { kind: 'null' } : orNull(merged);
}

/** The narrowest type that holds values of both without losing a key; undefined for unlike types. */
export const commonType = (left: Type, right: Type): Type | undefined => merge(left, right, 0);

/** The type of a collection of these: their common type, or Json for a mix of plain JSON. */
export function collectionType(types: readonly Type[]): Type | undefined {
  const common = types.reduce<Type | undefined>((sofar, type) => sofar && commonType(sofar, type), UNKNOWN);
  return common ?? (types.every((type) => isAssignableOrNull(type, JSON_TYPE)) ? JSON_TYPE : undefined);
}
