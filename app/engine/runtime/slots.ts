import { type Json, slotOf } from '../json/values.ts';
import { admitsNull, defaultOf, type ObjectType, type Type } from '../types/model.ts';

/** What reading and writing need to know of a key, worked out once for each type. */
export interface Slot {
  key: string;
  slot: string;
  type: Type;
  required: boolean;
  admitsNull: boolean;
  default: Json | undefined;
}

const slotLists = new WeakMap<ObjectType, Slot[]>();

export function slotsOf(type: ObjectType): Slot[] {
  let slots = slotLists.get(type);
  if (!slots) {
    slots = Array.from(type.fields, ([key, field]) => ({
      ...field,
      key,
      slot: slotOf(key),
      admitsNull: admitsNull(field.type),
      default: defaultOf(field.type),
    }));
    slotLists.set(type, slots);
  }
  return slots;
}
