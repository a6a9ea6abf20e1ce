import { equals } from '../json/equality.ts';
import { jsonText } from '../json/json-write.ts';
import type { Json } from '../json/values.ts';
import { describeType } from '../types/describe.ts';
import { type Field, resolve, type Type } from '../types/model.ts';
import { childAt, innerTypesOf, keyOfStep, type TypePath, type TypeStep } from '../types/paths.ts';
import { toSchema } from './to-schema.ts';

/** True for types that are stored as the same text: words and the order of keys count. */
export const isSameType = (left: Type, right: Type): boolean =>
  left === right || (left.kind === right.kind && jsonText(toSchema(left)) === jsonText(toSchema(right)));

/** Like `isSameType`, but whatever the order of keys. */
export function isEqualType(left: Type, right: Type): boolean {
  const unordered = (json: Json, keyword?: string): Json => {
    if (Array.isArray(json))
      return keyword === 'required' ? json.toSorted() : json.map((item) => unordered(item));
    return json instanceof Map
      ? new Map(Array.from(json, ([key, value]) => [key, unordered(value, key)]))
      : json;
  };
  return equals(unordered(toSchema(left)), unordered(toSchema(right)));
}

/** A place that is not a key counts as required. */
export type TypeChange =
  | { change: 'added'; path: TypePath; after: Field }
  | { change: 'removed'; path: TypePath; before: Field }
  | { change: 'changed'; path: TypePath; before: Field; after: Field };

/** A key's type as a list of changes shows it, such as "optional String or null". */
export const describeField = ({ type, required }: Field): string =>
  `${required ? '' : 'optional '}${describeType(type)}`;

function fieldOf(parent: Type, step: TypeStep, type: Type): Field {
  const object = resolve(parent);
  const key = keyOfStep(step);
  return (
    (object.kind === 'object' && key !== undefined ? object.fields.get(key) : undefined) ?? {
      type,
      required: true,
    }
  );
}

function changesAt(path: TypePath, before: Field, after: Field): TypeChange[] {
  const [old, now] = [before.type, after.type];
  if (old === now && before.required === after.required) return [];
  const isOtherType =
    old.kind !== now.kind || (old.kind === 'named' && now.kind === 'named' && old.name !== now.name);
  const isChanged = isOtherType || before.required !== after.required || !old.nullable !== !now.nullable;
  const own: TypeChange[] = isChanged ? [{ change: 'changed', path, before, after }] : [];
  if (isOtherType || old.kind === 'named') return own;

  const lostOrChanged = innerTypesOf(old).flatMap(([step, child]): TypeChange[] => {
    const was = fieldOf(old, step, child);
    const counterpart = childAt(now, step);
    if (!counterpart) return [{ change: 'removed', path: [...path, step], before: was }];
    return changesAt([...path, step], was, fieldOf(now, step, counterpart));
  });
  const added = innerTypesOf(now)
    .filter(([step]) => !childAt(old, step))
    .map(([step, child]): TypeChange => ({
      change: 'added',
      path: [...path, step],
      after: fieldOf(now, step, child),
    }));
  return [...own, ...lostOrChanged, ...added];
}

/** The keys that come, go, or change type, null or being required. What lies inside one that comes or goes is not listed. */
export const diffTypes = (before: Type, after: Type): TypeChange[] =>
  changesAt([], { type: before, required: true }, { type: after, required: true });
