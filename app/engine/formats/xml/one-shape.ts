// XML samples that were read one by one, brought to the shape that reading them together would have given.
import { isJsonObject, type Json, type JsonObject } from '../../json/values.ts';
import { JSON_TYPE, type Type } from '../../types/model.ts';
import { childAt } from '../../types/paths.ts';
import { xmlNameOfKey, xmlOfKey } from './annotation.ts';
import { identityOf, TEXT_KEY } from './names.ts';

/** A value, and the type that it was read by. */
export interface Shown {
  json: Json;
  type: Type;
}

function asObject(json: Json): JsonObject {
  if (isJsonObject(json)) return json;
  return new Map(json === '' ? [] : [[TEXT_KEY, json]]);
}

function inOneShapeAsLists(values: readonly Shown[]): Json[] {
  const lists = values.map(({ json, type }) =>
    (Array.isArray(json) ? json : [json]).map((item) => ({
      json: item,
      type: childAt(type, 'items') ?? type,
    })),
  );
  const items = inOneShape(lists.flat()).values();
  return lists.map((list) => list.map(() => items.next().value ?? null));
}

function inOneShapeAsObjects(values: readonly Shown[]): Json[] {
  const firstKeys = new Map<string, string>();
  const columns = new Map<string, Map<JsonObject, Shown>>();
  const objects = values.map(({ json, type }) => {
    if (json === null) return null;
    const object: JsonObject = new Map();
    const members = asObject(json);
    for (const [own, member] of members) {
      const memberType = childAt(type, { key: own }) ?? JSON_TYPE;
      const identity = identityOf(xmlNameOfKey(own, xmlOfKey(memberType)));
      const first = firstKeys.get(identity) ?? own;
      firstKeys.set(identity, first);
      const key = childAt(type, { key: first }) || members.has(first) ? own : first;
      columns.set(key, (columns.get(key) ?? new Map()).set(object, { json: member, type: memberType }));
      object.set(key, member);
    }
    return object;
  });
  for (const [key, cells] of columns) {
    const shaped = inOneShape([...cells.values()]);
    for (const [index, object] of [...cells.keys()].entries()) object.set(key, shaped[index] ?? null);
    if (shaped.some(Array.isArray)) for (const object of objects) object?.set(key, object.get(key) ?? []);
  }
  return objects;
}

/** What is a list in one sample is one in all, and so is an object; a name has one key, whatever its prefixes. */
export function inOneShape(values: readonly Shown[]): Json[] {
  if (values.some(({ json }) => Array.isArray(json))) return inOneShapeAsLists(values);
  return values.some(({ json }) => isJsonObject(json))
    ? inOneShapeAsObjects(values)
    : values.map(({ json }) => json);
}
