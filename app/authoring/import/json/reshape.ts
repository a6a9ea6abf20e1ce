// Spells one schema so that, read as a type, it takes the values that it takes in JSON Schema. Each step changes the
// copy it is given.
import { isJsonObject, type Json, type JsonObject, type Schema } from '../../../engine/json/index.ts';
import { jsonObject } from '../../../engine/openapi/index.ts';
import { kindImpliedBy } from '../../../engine/schema/index.ts';
import type { Lose } from '../imported.ts';

const ALL_KINDS = ['object', 'array', 'string', 'number', 'boolean', 'null'];

/** The schemas under some keywords that hold one or a list of them. */
export const schemasUnder = (schema: JsonObject, keywords: readonly string[]): JsonObject[] =>
  keywords.flatMap((keyword) => schema.get(keyword) ?? []).filter(isJsonObject);

/** Under `then` a schema only tests values, and gives them no type. */
export const asRule = (schema: Schema): JsonObject => jsonObject({ if: true, then: schema });

export function addRule(schema: JsonObject, rule: JsonObject): void {
  if (['if', 'then', 'else'].some((keyword) => schema.has(keyword)))
    schema.set('allOf', [schema.get('allOf') ?? [], asRule(rule)].flat());
  else schema.set('if', true).set('then', rule);
}

/** A type would take its kind from keywords such as `minimum`, which in JSON Schema let all other kinds through. */
export function keepOtherKinds(schema: JsonObject): void {
  if (['type', 'enum', 'const'].some((keyword) => schema.has(keyword))) return;
  const implied = [...schema].flatMap((entry) => kindImpliedBy(...entry) ?? []);
  if (implied.length > 0)
    schema.set('type', [...new Set([...implied.filter((kind) => kind !== 'integer'), ...ALL_KINDS])]);
}

/** Variants that only say which keys are needed would be copies of one object, so they become a rule on it. */
export function flattenKeyChoices(schema: JsonObject): void {
  const asksOnlyForKeys = (member: JsonObject): boolean =>
    [...member.keys()].every((keyword) =>
      ['required', 'not', 'anyOf', 'allOf', 'title', 'description'].includes(keyword),
    ) && schemasUnder(member, ['not', 'anyOf', 'allOf']).every(asksOnlyForKeys);
  for (const keyword of schema.has('properties') ? ['oneOf', 'anyOf'] : []) {
    const members = schema.get(keyword);
    if (
      !Array.isArray(members) ||
      !members.every((member) => isJsonObject(member) && asksOnlyForKeys(member))
    )
      continue;
    schema.delete(keyword);
    addRule(schema, new Map([[keyword, members]]));
  }
}

/** An object whose keys all match one pattern is a Dictionary, whose values have a type. */
export function typeKeysOfOnePattern(schema: JsonObject): void {
  const patterns = schema.get('patternProperties');
  const [only, second] = isJsonObject(patterns) ? patterns : [];
  const isAlone = !['properties', 'propertyNames', 'required', '$ref', 'allOf', 'anyOf', 'oneOf'].some(
    (keyword) => schema.has(keyword),
  );
  if (!only || second || !isAlone || schema.get('additionalProperties') !== false) return;
  schema.delete('patternProperties');
  schema.set('additionalProperties', only[1]).set('propertyNames', jsonObject({ pattern: only[0] }));
}

/** The schema and all that may apply to the same value. `follow` gives what a schema refers to. */
function appliedInPlace(
  schemas: JsonObject[],
  follow: (schema: JsonObject) => Json | undefined,
): JsonObject[] {
  const applied = new Set(schemas);
  for (const schema of applied) {
    const dependent = schema.get('dependentSchemas');
    const inner = schemasUnder(schema, ['allOf', 'anyOf', 'oneOf', 'if', 'then', 'else']);
    const further = [follow(schema), ...(isJsonObject(dependent) ? dependent.values() : [])];
    for (const member of [...inner, ...further.filter(isJsonObject)]) applied.add(member);
  }
  return [...applied];
}

/**
 * `unevaluatedProperties` and `unevaluatedItems` speak of what the parts that fit did not describe. They are kept for
 * what no part describes at all, which refuses less.
 */
export function approximateUnevaluated(
  schema: JsonObject,
  original: JsonObject,
  follow: (schema: JsonObject) => Json | undefined,
  loosen: Lose,
): void {
  const [keys, items] = [schema.get('unevaluatedProperties'), schema.get('unevaluatedItems')];
  if (keys === undefined && items === undefined) return;
  ['unevaluatedProperties', 'unevaluatedItems'].forEach((keyword) => schema.delete(keyword));
  const parts = appliedInPlace([original], follow);
  const valuesOf = (keyword: string): Json[] =>
    parts.flatMap((part) => (part.has(keyword) ? [part.get(keyword) ?? null] : []));
  const isCovered = (keyword: string, ...others: string[]): boolean =>
    valuesOf(keyword).length > 1 || others.flatMap(valuesOf).some((value) => !Array.isArray(value));
  const named = (keyword: string): JsonObject =>
    new Map(
      valuesOf(keyword)
        .filter(isJsonObject)
        .flatMap((table) => Array.from(table.keys(), (key) => [key, true])),
    );
  const report = (keyword: string, what: string): void =>
    loosen(
      `"${keyword}" cannot be enforced as it stands. It is tested only on ${what} that no part of the schema describes.`,
    );

  if (keys !== undefined && keys !== true) {
    report('unevaluatedProperties', 'keys');
    const rule = {
      properties: named('properties'),
      patternProperties: named('patternProperties'),
      additionalProperties: keys,
    };
    if (!isCovered('unevaluatedProperties', 'additionalProperties')) addRule(schema, jsonObject(rule));
  }
  if (items !== undefined && items !== true) {
    report('unevaluatedItems', 'items');
    const lengths = ['prefixItems', 'items']
      .flatMap(valuesOf)
      .map((value) => (Array.isArray(value) ? value.length : 0));
    const positions = Array.from({ length: Math.max(0, ...lengths) }, () => true);
    const rule = { prefixItems: positions.length > 0 ? positions : undefined, items };
    if (!isCovered('unevaluatedItems', 'items', 'additionalItems', 'contains'))
      addRule(schema, jsonObject(rule));
  }
}
