import { pointerTo } from '../json/pointer.ts';
import { toSchema } from '../schema/to-schema.ts';
import {
  admitsNull,
  definitionOf,
  type Field,
  JSON_TYPE,
  keptExtras,
  type ResolvedType,
  resolve,
  type Type,
  UNKNOWN,
} from '../types/model.ts';
import type { Redeclare } from './scope.ts';

/** The place that a value goes to. */
export interface Destination {
  type: Type;
  /** How messages name the place, such as "firstname" or "The condition". */
  label: string;
  /** The place takes null although its type does not: an optional key, a condition, an argument. */
  takesNull?: boolean;
  /** Present where the place is a listed key of an object. */
  field?: Field;
  /** Present where the place's type is the user's to change. */
  redeclare?: Redeclare;
}

export const acceptsNull = ({ type, takesNull }: Destination): boolean =>
  takesNull === true || admitsNull(type);

/** Follows names, so that a change inside a named type is made where that type is defined. */
function redeclareStructure(type: Type, redeclare: Redeclare | undefined): Redeclare | undefined {
  if (type.kind !== 'named') return redeclare;
  const at = pointerTo('/$defs', type.name);
  return redeclareStructure(definitionOf(type), (changed) => ({ at, value: toSchema(changed) }));
}

function inside(parent: Destination, rebuild: (child: Type) => ResolvedType): Redeclare | undefined {
  const redeclare = parent.redeclare && redeclareStructure(parent.type, parent.redeclare);
  return redeclare && ((child) => redeclare(rebuild(child)));
}

/** Where the items of a list go. The items of Json are Json. */
export function itemDestination(parent: Destination): Destination {
  const list = resolve(parent.type);
  const label = `An item of ${parent.label.replace(/^(An?|The) /, (article) => article.toLowerCase())}`;
  if (list.kind !== 'list') return { type: list.kind === 'json' ? JSON_TYPE : UNKNOWN, label };
  return { type: list.items, label, redeclare: inside(parent, (items) => ({ ...list, items })) };
}

/** Where a Dictionary's entries, an object's kept extra keys or the keys of Json go. */
export function entryDestination(parent: Destination, label: string): Destination | undefined {
  const type = resolve(parent.type);
  if (type.kind === 'json') return { type: JSON_TYPE, label };
  if (type.kind === 'dictionary') {
    return { type: type.values, label, redeclare: inside(parent, (values) => ({ ...type, values })) };
  }
  if (type.kind !== 'object') return undefined;
  const kept = keptExtras(type);
  return kept && { type: kept, label, redeclare: inside(parent, (extras) => ({ ...type, extras })) };
}

/** Where one key goes; undefined if the parent has no room for it. */
export function keyDestination(parent: Destination, key: string): Destination | undefined {
  const object = resolve(parent.type);
  const field = object.kind === 'object' ? object.fields.get(key) : undefined;
  if (object.kind !== 'object' || !field) return entryDestination(parent, key);
  const rebuild = (type: Type): ResolvedType => ({
    ...object,
    fields: new Map(object.fields).set(key, { ...field, type }),
  });
  const redeclare = object.isResponse ? undefined : inside(parent, rebuild);
  return { type: field.type, label: key, takesNull: !field.required, field, redeclare };
}
