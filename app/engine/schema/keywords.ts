// The vocabulary of JSON Schema: which keywords a type understands, and what each must hold.
import { compareNumbers, isNumeric, isWhole } from '../json/numbers.ts';
import { isJsonObject, type Json, type JsonObject } from '../json/values.ts';
import type { Constraints, SimpleKind } from '../types/model.ts';
import { JSON_KINDS, type JsonKind } from '../types/rules.ts';

export const isJsonKind = (value: Json): value is JsonKind => JSON_KINDS.some((kind) => kind === value);

export const RESPONSE_FORMAT = 'jxp-response';

/** How each simple type is stored. */
export const SIMPLE_SPELLINGS: Readonly<Record<SimpleKind, { type: JsonKind; format?: string }>> = {
  string: { type: 'string' },
  boolean: { type: 'boolean' },
  number: { type: 'number' },
  integer: { type: 'integer' },
  guid: { type: 'string', format: 'uuid' },
  date: { type: 'string', format: 'date' },
  dateTime: { type: 'string', format: 'date-time' },
  duration: { type: 'string', format: 'duration' },
  timeStamp: { type: 'integer', format: 'unix-time' },
};

/** The simple type that a `format` names. */
export const kindOfFormat = (format: Json | undefined): SimpleKind | undefined =>
  format === undefined
    ? undefined
    : (Object.keys(SIMPLE_SPELLINGS) as SimpleKind[]).find(
        (kind) => SIMPLE_SPELLINGS[kind].format === format,
      );

export const isBinaryEncoding = (value: Json | undefined): value is 'base64' | 'base16' =>
  value === 'base64' || value === 'base16';

export interface Keyword {
  accepts: (value: Json) => boolean;
  /** Completes "… must be". */
  wanted: string;
  /** The only kind of value that the keyword says anything about. */
  about?: JsonKind;
}

const isText = (value: Json): boolean => typeof value === 'string';
const isSchema = (value: Json): boolean => typeof value === 'boolean' || isJsonObject(value);
const isFullListOf = (value: Json, accepts: (item: Json) => boolean): boolean =>
  Array.isArray(value) && value.length > 0 && value.every(accepts);

const TEXT: Keyword = { accepts: isText, wanted: 'text' };
const ANYTHING: Keyword = { accepts: () => true, wanted: 'a value' };
const SCHEMA: Keyword = { accepts: isSchema, wanted: 'one type' };
const SCHEMAS: Keyword = {
  accepts: (value) => isFullListOf(value, isSchema),
  wanted: 'a list of one or more types',
};
const BOUND: Keyword = { accepts: isNumeric, wanted: 'a number', about: 'number' };
const COUNT: Keyword = {
  accepts: (value) => isNumeric(value) && isWhole(value) && compareNumbers(value, 0) >= 0,
  wanted: 'a whole number, 0 or more',
};

const isKeyList = (value: Json): boolean => Array.isArray(value) && value.every(isText);
const byKey = (accepts: (value: Json) => boolean, wanted: string): Keyword => ({
  accepts: (value) => isJsonObject(value) && [...value.values()].every(accepts),
  wanted: `an object that gives each ${wanted}`,
  about: 'object',
});

/** The constraints that are one keyword with a plain value. */
export type ConstraintName = Exclude<keyof Constraints, 'rules'>;

const CONSTRAINT_KEYWORDS: Readonly<Record<ConstraintName, Keyword>> = {
  pattern: { ...TEXT, about: 'string' },
  enum: { accepts: Array.isArray, wanted: 'a list of values' },
  const: ANYTHING,
  minLength: { ...COUNT, about: 'string' },
  maxLength: { ...COUNT, about: 'string' },
  minimum: BOUND,
  maximum: BOUND,
  exclusiveMinimum: BOUND,
  exclusiveMaximum: BOUND,
  multipleOf: {
    accepts: (value) => isNumeric(value) && compareNumbers(value, 0) > 0,
    wanted: 'a number above 0',
    about: 'number',
  },
  minItems: { ...COUNT, about: 'array' },
  maxItems: { ...COUNT, about: 'array' },
  uniqueItems: { accepts: (value) => typeof value === 'boolean', wanted: 'true or false', about: 'array' },
};

export const CONSTRAINT_NAMES = Object.keys(CONSTRAINT_KEYWORDS) as ConstraintName[];

const RULE_KEYWORDS: Readonly<Record<string, Keyword>> = {
  not: SCHEMA,
  if: SCHEMA,
  then: SCHEMA,
  else: SCHEMA,
  patternProperties: byKey(isSchema, 'pattern a type'),
  propertyNames: { ...SCHEMA, about: 'object' },
  minProperties: { ...COUNT, about: 'object' },
  maxProperties: { ...COUNT, about: 'object' },
  dependentRequired: byKey(isKeyList, 'key a list of key names'),
  dependentSchemas: byKey(isSchema, 'key a type'),
  prefixItems: { ...SCHEMAS, about: 'array' },
  contains: { ...SCHEMA, about: 'array' },
  minContains: { ...COUNT, about: 'array' },
  maxContains: { ...COUNT, about: 'array' },
};

/** Each keyword that starts a rule, with those that belong to it where they stand beside it. */
export const RULE_GROUPS: ReadonlyMap<string, readonly string[]> = new Map([
  ['minProperties', []],
  ['maxProperties', []],
  ['propertyNames', []],
  ['patternProperties', ['additionalProperties']],
  ['dependentRequired', []],
  ['dependentSchemas', []],
  ['prefixItems', ['items']],
  ['contains', ['minContains', 'maxContains']],
  ['not', []],
  ['if', ['then', 'else']],
]);

/** True where what a schema has under a keyword only tests values, and gives them no type. */
export const holdsRules = (schema: JsonObject, keyword: string): boolean =>
  [...RULE_GROUPS].some(
    ([first, others]) => keyword === first || (others.includes(keyword) && schema.has(first)),
  );

/** Inside a rule, this annotation says what it asks, in words that go on from "must". */
export const WORDS_KEYWORD = 'x-must';

export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map<string, Keyword>([
  [
    'type',
    {
      accepts: (value) => isJsonKind(value) || isFullListOf(value, isJsonKind),
      wanted: `one or a list of: ${JSON_KINDS.join(', ')}`,
    },
  ],
  ['$ref', TEXT],
  ['format', TEXT],
  ['contentEncoding', TEXT],
  ['title', TEXT],
  ['description', TEXT],
  ['default', ANYTHING],
  ['allOf', SCHEMAS],
  ['anyOf', SCHEMAS],
  ['oneOf', SCHEMAS],
  ['items', { ...SCHEMA, about: 'array' }],
  ['properties', { accepts: isJsonObject, wanted: 'an object that gives each key a type', about: 'object' }],
  ['additionalProperties', { ...SCHEMA, wanted: 'true, false or a type', about: 'object' }],
  [
    'required',
    {
      accepts: isKeyList,
      wanted: 'a list of key names',
      about: 'object',
    },
  ],
  ...Object.entries(CONSTRAINT_KEYWORDS),
  ...Object.entries(RULE_KEYWORDS),
]);

/** Keywords of any draft that decide whether a value is valid, and that a type cannot express. */
export const UNSUPPORTED_KEYWORDS: ReadonlySet<string> = new Set([
  ...['unevaluatedItems', 'unevaluatedProperties', '$dynamicRef', '$recursiveRef'],
  ...['additionalItems', 'dependencies'],
]);
