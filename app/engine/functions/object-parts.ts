// What the functions of objects, Dictionaries and Json share.
import { raise } from '../json/errors.ts';
import { excerpt } from '../json/json-write.ts';
import type { Json, Value } from '../json/values.ts';
import { collectionType } from '../types/common-type.ts';
import { JSON_TYPE, keptExtras, resolve, type Type } from '../types/model.ts';
import { receiverOf } from './definition.ts';

export type Entries = Map<string, Value>;

export const KEYED = receiverOf('An object, Dictionary or Json', 'object', 'dictionary', 'json');

/** A type that holds the value of any key of an object, a Dictionary or Json. */
export function memberTypeOf(owner: Type): Type {
  const type = resolve(owner);
  if (type.kind !== 'object') return type.kind === 'dictionary' ? type.values : JSON_TYPE;
  const declared = Array.from(type.fields.values(), (field) => field.type);
  return collectionType(declared.concat(keptExtras(type) ?? [])) ?? JSON_TYPE;
}

/** The entries of a Dictionary, or of Json, which fails if it holds no object. */
export const entriesIn = (value: Value): Entries =>
  value instanceof Map ? value : raise('conversion-failed', `${excerpt(value as Json)} is not an object.`);
