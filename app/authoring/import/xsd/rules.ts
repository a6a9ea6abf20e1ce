// How the rules that an XSD needs are spelled in JSON Schema.
import type { Json, JsonObject } from '../../../engine/json/index.ts';
import { jsonObject } from '../../../engine/openapi/index.ts';
import { WORDS_KEYWORD } from '../../../engine/schema/index.ts';

/** A rule with words that go on from "must". */
export const worded = (words: string, keywords: Record<string, Json | undefined>): JsonObject =>
  jsonObject({ [WORDS_KEYWORD]: words, ...keywords });

export const allOf = (rules: JsonObject[]): JsonObject =>
  rules.length === 1 && rules[0] ? rules[0] : jsonObject({ allOf: rules.length > 0 ? rules : undefined });

/** Under `then` a schema only tests a value. Anywhere else a `oneOf` would split the type into variants. */
const asTest = (rule: JsonObject): JsonObject =>
  rule.has('if') && !rule.has(WORDS_KEYWORD) ? rule : jsonObject({ if: true, then: rule });

export const withRules = (schema: JsonObject, rules: JsonObject[]): JsonObject =>
  new Map([...schema, ...allOf(rules.map(asTest))]);
