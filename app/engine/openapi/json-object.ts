import type { Json, JsonObject } from '../json/values.ts';

/** An object with keys that the program fixes. Those that are undefined are left out. */
export const jsonObject = (members: Record<string, Json | undefined>): JsonObject =>
  new Map(Object.entries(members).filter((entry): entry is [string, Json] => entry[1] !== undefined));

export const unlessEmpty = (object: JsonObject): JsonObject | undefined =>
  object.size > 0 ? object : undefined;
