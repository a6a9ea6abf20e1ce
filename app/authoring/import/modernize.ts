// Rewrites one schema of an older dialect as JSON Schema 2020-12, and drops what a type cannot enforce. Each step
// changes the copy it is given, and looks at that schema's own keywords only.
import { isJsonObject, type JsonObject, type Schema } from '../../engine/json/index.ts';
import { KEYWORDS, UNSUPPORTED_KEYWORDS } from '../../engine/schema/index.ts';
import type { SchemaDialect } from './sources.ts';

/** Tells the user that something was not kept. */
export type Lose = (message: string) => void;

/** These place a schema in its document, and mean nothing once it has moved. */
const DOCUMENT_KEYWORDS = [
  '$schema',
  '$id',
  'id',
  '$anchor',
  '$dynamicAnchor',
  '$recursiveAnchor',
  '$vocabulary',
  '$defs',
  'definitions',
];
const WORDS = ['$ref', 'title', 'description', 'default'];

function dropBesideReference(schema: JsonObject, lose: Lose): void {
  for (const keyword of [...schema.keys()].filter((name) => KEYWORDS.has(name) && !WORDS.includes(name))) {
    schema.delete(keyword);
    if (keyword !== 'type')
      lose(`"${keyword}" stands beside a "$ref", where this version of the standard ignores it.`);
  }
}

/** Draft 4 marks a bound as exclusive with a Boolean beside it. */
function convertBounds(schema: JsonObject): void {
  for (const [flag, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    const isExclusive = schema.get(flag);
    const value = schema.get(bound);
    if (typeof isExclusive === 'boolean') schema.delete(flag);
    if (isExclusive === true && value !== undefined) schema.set(flag, value).delete(bound);
  }
}

/** What a schema says of "the other" items or keys changes its meaning once the special ones are gone. */
function dropPositionsAndKeyPatterns(schema: JsonObject, lose: Lose): void {
  if (Array.isArray(schema.get('items')) || schema.has('prefixItems')) {
    lose('A list cannot have a type for each position, so its items are Json.');
    ['prefixItems', 'additionalItems'].forEach((keyword) => schema.delete(keyword));
    schema.set('items', new Map());
  }
  schema.delete('additionalItems');

  const patterns = schema.get('patternProperties');
  if (!isJsonObject(patterns)) return;
  const [only] = patterns.values();
  const isDictionary =
    only !== undefined && patterns.size === 1 && schema.get('additionalProperties') === false;
  lose('"patternProperties" cannot be enforced, so extra keys may have any name.');
  schema.set('additionalProperties', isDictionary ? only : true).delete('patternProperties');
}

function dropUnsupported(schema: JsonObject, lose: Lose): void {
  for (const keyword of [...schema.keys()].filter((name) => UNSUPPORTED_KEYWORDS.has(name))) {
    schema.delete(keyword);
    lose(`"${keyword}" cannot be enforced, so values are not tested for it.`);
  }
}

export function modernize(original: JsonObject, dialect: SchemaDialect, lose: Lose): JsonObject {
  const schema = new Map([...original].filter(([keyword]) => !DOCUMENT_KEYWORDS.includes(keyword)));
  if (dialect.ignoresBesideReference && schema.has('$ref')) dropBesideReference(schema, lose);
  if (dialect.isApi && schema.get('format') === 'byte')
    schema.set('contentEncoding', 'base64').delete('format');
  if (schema.delete('discriminator'))
    lose('"discriminator" is not used: variants are told apart by their keys and values.');
  convertBounds(schema);
  dropPositionsAndKeyPatterns(schema, lose);
  dropUnsupported(schema, lose);
  return schema;
}

/** Spells OpenAPI's `nullable` as a type that admits null. Comes last, since it may wrap the schema. */
export function convertNullable(schema: JsonObject): Schema {
  const isNullable = schema.get('nullable') === true || schema.get('x-nullable') === true;
  ['nullable', 'x-nullable'].forEach((keyword) => schema.delete(keyword));
  if (!isNullable) return schema;

  const type = schema.get('type');
  const allowed = schema.get('enum');
  const isCombined = ['$ref', 'allOf', 'anyOf', 'oneOf', 'const'].some((keyword) => schema.has(keyword));
  if (type !== undefined && !isCombined) {
    if (Array.isArray(allowed) && !allowed.includes(null)) schema.set('enum', [...allowed, null]);
    return schema.set('type', [...new Set([type, 'null'].flat())]);
  }
  const isWord = (keyword: string): boolean => keyword !== '$ref' && WORDS.includes(keyword);
  const rest = new Map([...schema].filter(([keyword]) => !isWord(keyword)));
  return new Map([...schema].filter(([keyword]) => isWord(keyword))).set('anyOf', [
    rest,
    new Map([['type', 'null']]),
  ]);
}
