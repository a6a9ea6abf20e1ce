// Keeps the user's edits to a type when its samples change. The edits are the type's differences from what the old
// samples infer; wherever there is none, the new samples decide.
import { isJsonObject, type Json } from '../json/values.ts';
import { inferType } from '../types/infer.ts';
import type { Field, ObjectType, Type } from '../types/model.ts';
import { makeNullable } from '../types/nullable.ts';
import { childAt, type TypeStep } from '../types/paths.ts';
import { isSameType } from './compare.ts';
import { structureOf } from './edits.ts';
import { valuesUnder } from './sample-values.ts';

/** What some samples say of one place. Their values are needed only under a Dictionary, so they come on demand. */
interface Side {
  type: Type;
  values: () => readonly Json[];
}

const sideOf = (values: readonly Json[]): Side | undefined =>
  values.length > 0 ? { type: inferType(values), values: () => values } : undefined;

function sideUnder(side: Side | undefined, step: TypeStep): Side | undefined {
  const type = side && childAt(side.type, step);
  return type && { type, values: () => valuesUnder(side.type, step, side.values()) };
}

/** The values of all keys together, which is how a Dictionary sees objects. */
const entriesSide = (side: Side | undefined): Side | undefined =>
  side &&
  sideOf(
    side
      .values()
      .filter(isJsonObject)
      .flatMap((object) => [...object.values()]),
  );

const fieldsOf = (side: Side | undefined): ReadonlyMap<string, Field> =>
  side?.type.kind === 'object' ? side.type.fields : new Map();

/** Undefined where the key goes. */
function mergeField(
  key: string,
  edited: Field | undefined,
  old: Side | undefined,
  fresh: Side,
): Field | undefined {
  const before = fieldsOf(old).get(key);
  const after = fieldsOf(fresh).get(key);
  if (!edited) return before ? undefined : after;
  const isRequiredEdited = edited.required !== before?.required;
  if (after) {
    const type = mergeType(edited.type, sideUnder(old, { key }), sideUnder(fresh, { key }));
    return { type, required: isRequiredEdited ? edited.required : after.required };
  }
  if (isRequiredEdited) return edited;
  // An edited key outlives its samples, and is optional so that they still fit.
  return isSameType(edited.type, before.type) ? undefined : { type: edited.type, required: false };
}

function mergeFields(edited: ObjectType, old: Side | undefined, fresh: Side): Map<string, Field> {
  const [editedKeys, oldKeys, freshKeys] = [edited.fields, fieldsOf(old), fieldsOf(fresh)];
  const keptOrder = [...oldKeys.keys()].filter((key) => editedKeys.has(key));
  const isReordered = [...editedKeys.keys()].some(
    (key, index) => index < keptOrder.length && key !== keptOrder[index],
  );
  // A type written by hand says which keys matter, so its first sample adds none.
  const isDeclared = old?.type.kind !== 'object' && editedKeys.size > 0;
  const order = isReordered
    ? [...editedKeys.keys(), ...freshKeys.keys()]
    : [...freshKeys.keys(), ...editedKeys.keys()];

  const fields = new Map<string, Field>();
  for (const key of isDeclared ? editedKeys.keys() : new Set(order)) {
    const field = mergeField(key, editedKeys.get(key), old, fresh);
    if (field) fields.set(key, field);
  }
  return fields;
}

function mergeStructure(edited: Type, old: Side | undefined, fresh: Side): Type {
  const { kind } = fresh.type;
  const oldKind = old?.type.kind ?? 'json';
  // Constraints and a default were written for the type as it is, so they hold it in place.
  const isPinned = edited.constraints !== undefined || edited.default !== undefined;
  const isShaped =
    edited.kind === 'object' && !isSameType(structureOf(edited), structureOf(old?.type ?? edited));
  if (edited.kind === oldKind && edited.kind !== kind && !isPinned && !isShaped)
    return structureOf(fresh.type);

  if (edited.kind === 'list' && kind === 'list') {
    return { kind, items: mergeType(edited.items, sideUnder(old, 'items'), sideUnder(fresh, 'items')) };
  }
  if (edited.kind === 'dictionary' && (kind === 'dictionary' || kind === 'object')) {
    return { kind: 'dictionary', values: mergeType(edited.values, entriesSide(old), entriesSide(fresh)) };
  }
  if (edited.kind === 'object' && kind === 'object' && !edited.isResponse) {
    return { kind, fields: mergeFields(edited, old, fresh), extras: edited.extras };
  }
  return structureOf(edited);
}

function mergeType(edited: Type, old: Side | undefined, fresh: Side | undefined): Type {
  if (!fresh) return edited;
  const { nullable, constraints, default: start, title, description, annotations } = edited;
  const traits = Object.entries({ constraints, default: start, title, description, annotations });
  const merged: Type = {
    ...mergeStructure(edited, old, fresh),
    ...Object.fromEntries(traits.filter(([, value]) => value !== undefined)),
  };
  // Json says nothing of null, so a type put in its place keeps what the user chose.
  const isNullEdited =
    old && old.type.kind !== 'json' ? !nullable !== !old.type.nullable : edited.kind !== 'json';
  const isFreshNullable = fresh.type.kind === 'json' ? fresh.values().includes(null) : fresh.type.nullable;
  const isNullable = (isNullEdited ? nullable : isFreshNullable) || (nullable && start === null);
  return isNullable ? makeNullable(merged) : merged;
}

/** The type for the new samples, with the edits that were made to it on top of the old ones. */
export const mergeSamples = (
  edited: Type,
  samples: { before: readonly Json[]; after: readonly Json[] },
): Type => mergeType(edited, sideOf(samples.before), sideOf(samples.after));
