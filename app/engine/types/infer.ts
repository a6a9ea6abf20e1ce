import type { Json, JsonObject } from '../json/values.ts';
import { BOOLEAN, dictionaryOf, type Field, JSON_TYPE, listOf, NUMBER, STRING, type Type } from './model.ts';

const SEEN_STRING = 1;
const SEEN_NUMBER = 2;
const SEEN_BOOLEAN = 4;
export const SEEN_LIST = 8;
export const SEEN_OBJECT = 16;

/** What has been seen at one place of the samples. There is one for each place, however many values pass it. */
export class Observations {
  kinds = 0;
  values = 0;
  objects = 0;
  hasNull = false;
  /** For a key: the count of `objects` around it when it was last met in a text. */
  lastOwner = 0;
  items: Observations | undefined;
  keys: Map<string, Observations> | undefined;
}

export function observeValue(seen: Observations, value: Json): void {
  seen.values++;
  if (typeof value === 'string') seen.kinds |= SEEN_STRING;
  else if (typeof value === 'number') seen.kinds |= SEEN_NUMBER;
  else if (typeof value === 'boolean') seen.kinds |= SEEN_BOOLEAN;
  else if (value === null) seen.hasNull = true;
  else if (value instanceof Map) observeObject(seen, value);
  else if (Array.isArray(value)) observeList(seen, value);
  else seen.kinds |= SEEN_NUMBER;
}

function observeList(seen: Observations, list: Json[]): void {
  seen.kinds |= SEEN_LIST;
  const items = (seen.items ??= new Observations());
  for (const item of list) observeValue(items, item);
}

function observeObject(seen: Observations, object: JsonObject): void {
  seen.kinds |= SEEN_OBJECT;
  seen.objects++;
  const keys = (seen.keys ??= new Map<string, Observations>());
  for (const [key, value] of object) {
    let child = keys.get(key);
    if (!child) keys.set(key, (child = new Observations()));
    observeValue(child, value);
  }
}

function objectTypeOf({ keys, objects }: Observations): Type {
  if (!keys?.size) return dictionaryOf(JSON_TYPE);
  const fields = new Map<string, Field>();
  for (const [key, child] of keys)
    fields.set(key, { type: typeOfSeen(child), required: child.values === objects });
  return { kind: 'object', fields, extras: 'ignore' };
}

function typeBesideNull(seen: Observations): Type {
  switch (seen.kinds) {
    case SEEN_STRING:
      return STRING;
    case SEEN_NUMBER:
      return NUMBER;
    case SEEN_BOOLEAN:
      return BOOLEAN;
    case SEEN_LIST:
      return listOf(seen.items ? typeOfSeen(seen.items) : JSON_TYPE);
    case SEEN_OBJECT:
      return objectTypeOf(seen);
    default:
      return JSON_TYPE;
  }
}

export function typeOfSeen(seen: Observations): Type {
  const type = typeBesideNull(seen);
  return seen.hasNull && type !== JSON_TYPE ? { ...type, nullable: true } : type;
}

/**
 * The type that every sample fits, with keys in the order first seen. It never guesses: `hints.ts` offers the
 * sharper types. No samples give Json.
 */
export function inferType(samples: readonly Json[]): Type {
  const seen = new Observations();
  for (const sample of samples) observeValue(seen, sample);
  return typeOfSeen(seen);
}
