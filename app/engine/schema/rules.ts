// Rules as they are stored.
import { numberText, type Numeric } from '../json/numbers.ts';
import { pointerTo } from '../json/pointer.ts';
import { isJsonObject, type Json, type JsonObject, type Schema } from '../json/values.ts';
import type { Rule, TypeRule } from '../types/rules.ts';
import { constraintsIn } from './constraints.ts';
import { isJsonKind, kindOfFormat, RULE_GROUPS, SIMPLE_SPELLINGS, WORDS_KEYWORD } from './keywords.ts';
import { nameOfPart, type Part, type SchemaReading, sortKeywords } from './parts.ts';

function parseRule(schema: Schema, at: string, reading: SchemaReading): Rule {
  const part = sortKeywords(schema, at, reading);
  const { keywords, annotations } = part;
  const one = (value: Json, keyword: string, ...steps: (string | number)[]): Rule =>
    parseRule(value, pointerTo(at, keyword, ...steps), reading);
  // The casts rest on `sortKeywords`, which keeps only keywords that are well formed.
  const list = (value: Json, keyword: string): Rule[] =>
    (value as Json[]).map((member, index) => one(member, keyword, index));
  const table = (value: Json, keyword: string): Map<string, Rule> =>
    new Map(Array.from(value as JsonObject, ([key, member]) => [key, one(member, keyword, key)]));
  const count = (value: Json): number => Number(numberText(value as Numeric));
  const asItIs = (value: Json): Json => value;
  const readers: Record<string, (value: Json, keyword: string) => unknown> = {
    ...{ allOf: list, anyOf: list, oneOf: list, not: one, if: one, then: one, else: one },
    ...{ properties: table, patternProperties: table, additionalProperties: one, propertyNames: one },
    ...{ required: asItIs, dependentRequired: asItIs, dependentSchemas: table },
    ...{ minProperties: count, maxProperties: count, minContains: count, maxContains: count },
    ...{ prefixItems: list, items: one, contains: one },
  };
  const members = [...keywords].flatMap(([keyword, value]) => {
    const member = readers[keyword]?.(value, keyword);
    return member === undefined ? [] : [[keyword, member] as const];
  });

  const [name, kinds, words] = [nameOfPart(part), keywords.get('type'), annotations.get(WORDS_KEYWORD)];
  const format = kindOfFormat(keywords.get('format'));
  const constraints = constraintsIn(keywords);
  return {
    ...Object.fromEntries(members),
    ...(typeof words === 'string' && { words }),
    ...(kinds !== undefined && { kinds: [kinds].flat().filter(isJsonKind) }),
    ...(name !== undefined && { named: { kind: 'named', name, definitions: reading.definitions } }),
    ...(format && SIMPLE_SPELLINGS[format].type === 'string' && { format: { kind: format } }),
    ...(Object.keys(constraints).length > 0 && { constraints }),
  };
}

export function rulesIn({ keywords, at }: Part, reading: SchemaReading): TypeRule[] {
  return [...keywords].flatMap(([keyword, stored]) =>
    RULE_GROUPS.has(keyword) && isJsonObject(stored) ? { ...parseRule(stored, at, reading), stored } : [],
  );
}

/** Adds rules to a type's schema. One whose keywords would change the meaning of others goes under `allOf`. */
export function storeRules(schema: JsonObject, rules: readonly TypeRule[]): void {
  const saysNothing = (value: Json | undefined): boolean =>
    value === undefined || value === true || (isJsonObject(value) && value.size === 0);
  const apart: JsonObject[] = [];
  for (const { stored } of rules) {
    const first = [...stored.keys()].find((keyword) => RULE_GROUPS.has(keyword)) ?? '';
    const companions = RULE_GROUPS.get(first) ?? [];
    if (schema.has(first) || !companions.every((keyword) => saysNothing(schema.get(keyword)))) {
      apart.push(stored);
      continue;
    }
    companions.forEach((keyword) => schema.delete(keyword));
    stored.forEach((value, keyword) => schema.set(keyword, value));
  }
  if (apart.length > 0) schema.set('allOf', apart);
}
