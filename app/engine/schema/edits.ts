// Edits of one type. Each gives the type back unchanged where it does not apply, so that any of them can be
// passed to `updateAt` or `editTypeAt`.
import type { Json } from '../json/values.ts';
import { type Constraints, type Field, resolve, type Type } from '../types/model.ts';
import { makeNotNullable, makeNullable } from '../types/nullable.ts';
import { keyOfStep, type TypeStep, variantOfStep, withFields } from '../types/paths.ts';
import { fits } from './fits.ts';
import { type ConstraintName, KEYWORDS } from './keywords.ts';

const withoutUndefined = <Shape extends object>(shape: Shape): Shape =>
  Object.fromEntries(Object.entries(shape).filter(([, value]) => value !== undefined)) as Shape;

/** Sets words or the default; undefined removes one. */
export const setTraits = (
  type: Type,
  traits: { title?: string; description?: string; default?: Json },
): Type => withoutUndefined({ ...type, ...traits });

/** Sets constraints; undefined removes one. */
export function setConstraints(type: Type, changed: Constraints): Type {
  const constraints = withoutUndefined({ ...type.constraints, ...changed });
  const edited = withoutUndefined({
    ...type,
    constraints: Object.keys(constraints).length > 0 ? constraints : undefined,
  });
  return type.nullable ? makeNullable(edited) : edited;
}

export const setNullable = (type: Type, nullable: boolean): Type =>
  nullable ? makeNullable(type) : makeNotNullable(type);

export function removeAnnotation(type: Type, keyword: string): Type {
  const annotations = new Map([...(type.annotations ?? [])].filter(([name]) => name !== keyword));
  return withoutUndefined({ ...type, annotations: annotations.size > 0 ? annotations : undefined });
}

const TEXT_CONSTRAINTS = ['pattern', 'minLength', 'maxLength'] as const;
const NUMBER_CONSTRAINTS = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
] as const;
const LIST_CONSTRAINTS = ['minItems', 'maxItems', 'uniqueItems'] as const;

/** The constraints that say something about a type, apart from `enum` and `const`, which fit any. */
export function constraintsFor(type: Type): readonly ConstraintName[] {
  const { kind } = resolve(type);
  if (['string', 'guid', 'date', 'dateTime', 'duration', 'binary'].includes(kind)) return TEXT_CONSTRAINTS;
  if (['number', 'integer', 'timeStamp'].includes(kind)) return NUMBER_CONSTRAINTS;
  return kind === 'list' ? LIST_CONSTRAINTS : [];
}

/** The type with nothing beside its structure, and without null. */
export function structureOf(type: Type): Type {
  const { nullable, constraints, default: start, title, description, annotations, ...structure } = type;
  return structure;
}

/**
 * Gives a place another type. Its words and its "or null" stay, as do the constraints and the default that still
 * fit.
 */
export function retype(before: Type, chosen: Type): Type {
  const bare = structureOf(chosen);
  const old = before.constraints ?? {};
  const allowed = old.enum?.filter((value) => value !== null && fits(bare, value));
  const constrained = setConstraints(bare, {
    ...Object.fromEntries(constraintsFor(bare).map((name) => [name, old[name]])),
    rules: resolve(before).kind === resolve(bare).kind ? old.rules : undefined,
    enum: allowed?.length ? allowed : undefined,
    const: old.const !== undefined && fits(bare, old.const) ? old.const : undefined,
  });
  const type = before.nullable || chosen.nullable ? makeNullable(constrained) : constrained;
  const annotations = new Map([...(before.annotations ?? [])].filter(([keyword]) => !KEYWORDS.has(keyword)));
  return setTraits(annotations.size > 0 ? { ...type, annotations } : type, {
    title: before.title,
    description: before.description,
    default: before.default !== undefined && fits(type, before.default) ? before.default : undefined,
  });
}

/** Adds a key at the end of an object, or replaces the one of that name. */
export const addKey = (type: Type, key: string, field: Field): Type =>
  type.kind === 'object' ? withFields(type, new Map(type.fields).set(key, field)) : type;

export function setRequired(type: Type, key: string, required: boolean): Type {
  const field = type.kind === 'object' ? type.fields.get(key) : undefined;
  return field ? addKey(type, key, { ...field, required }) : type;
}

export const addVariant = (type: Type, variant: Type): Type =>
  type.kind === 'oneOf' ? { ...type, variants: [...type.variants, variant] } : type;

/** Removes a key, the keeping of extra keys, or a variant. The last variant left takes the One of's place. */
export function removeChild(type: Type, step: TypeStep): Type {
  if (type.kind === 'object') {
    if (step === 'extras') return { ...type, extras: 'ignore' };
    return withFields(
      type,
      [...type.fields].filter(([key]) => key !== keyOfStep(step)),
    );
  }
  if (type.kind !== 'oneOf') return type;
  const variants = type.variants.filter((_, index) => index !== variantOfStep(step));
  const [first] = variants;
  if (!first) return type;
  if (variants.length > 1) return { ...type, variants };
  const only = setTraits(first, { title: type.title, description: type.description ?? first.description });
  return type.nullable ? makeNullable(only) : only;
}

function moved<Item>(items: readonly Item[], from: number, to: number): readonly Item[] {
  const item = items[from];
  return item === undefined ? items : items.toSpliced(from, 1).toSpliced(Math.max(to, 0), 0, item);
}

/** Puts a key or a variant at another position. */
export function moveChild(type: Type, step: TypeStep, position: number): Type {
  if (type.kind === 'oneOf')
    return { ...type, variants: moved(type.variants, variantOfStep(step) ?? -1, position) };
  if (type.kind !== 'object') return type;
  const fields = [...type.fields];
  return withFields(
    type,
    moved(
      fields,
      fields.findIndex(([key]) => key === keyOfStep(step)),
      position,
    ),
  );
}
