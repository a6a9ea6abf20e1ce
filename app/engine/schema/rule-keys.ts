// Rules name an object's keys, so they must follow when one is renamed.
import { isJsonObject, type Json, type JsonObject } from '../json/values.ts';
import type { Type } from '../types/model.ts';
import { mapSubschemas } from './references.ts';

/** The keywords whose schemas speak of the same object. */
const SAME_OBJECT = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependentSchemas'];

/** Changes only the rules' stored form, so the result is for `toSchema` and not for testing values. */
export function withKeyRenamedInRules(type: Type, from: string, to: string): Type {
  const renamed = (key: Json): Json => (key === from ? to : key);
  const inList = (keys: Json): Json => (Array.isArray(keys) ? keys.map(renamed) : keys);
  const inTable = (table: Json, inValue: (value: Json) => Json): Json =>
    isJsonObject(table)
      ? new Map(Array.from(table, ([key, value]) => [String(renamed(key)), inValue(value)]))
      : table;
  const inKeyword = (keyword: string, value: Json): Json => {
    if (keyword === 'required') return inList(value);
    if (keyword === 'dependentRequired') return inTable(value, inList);
    return keyword === 'properties' || keyword === 'dependentSchemas'
      ? inTable(value, (inner) => inner)
      : value;
  };
  const inRule = (schema: JsonObject): JsonObject => {
    const copy = mapSubschemas(schema, (inner, [keyword]) =>
      isJsonObject(inner) && SAME_OBJECT.includes(String(keyword)) ? inRule(inner) : inner,
    );
    return new Map(Array.from(copy, ([keyword, value]) => [keyword, inKeyword(keyword, value)]));
  };
  const rules = type.constraints?.rules?.map((rule) => ({ ...rule, stored: inRule(rule.stored) }));
  return rules ? { ...type, constraints: { ...type.constraints, rules } } : type;
}
