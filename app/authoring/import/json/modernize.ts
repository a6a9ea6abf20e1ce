// Rewrites one schema of an older dialect as JSON Schema 2020-12. Each step
// changes the copy it is given, and looks at that schema's own keywords only.
import { isJsonObject, type JsonObject, type Schema } from '../../../engine/json/index.ts';
import { patternFault } from '../../../engine/runtime/index.ts';
import { KEYWORDS } from '../../../engine/schema/index.ts';
import { DEFAULT_KEYWORD, type Lose } from '../imported.ts';
import type { SchemaDialect } from './sources.ts';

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
const WORDS = ['$ref', 'title', 'description', DEFAULT_KEYWORD];

/** The keywords that came after each early draft. */
const AFTER_DRAFT_7 = [
  'prefixItems',
  'dependentRequired',
  'dependentSchemas',
  'minContains',
  'maxContains',
  'unevaluatedItems',
  'unevaluatedProperties',
];
const LATER_KEYWORDS = new Map([
  [4, ['const', 'contains', 'propertyNames', 'if', ...AFTER_DRAFT_7]],
  [6, ['if', ...AFTER_DRAFT_7]],
  [7, AFTER_DRAFT_7],
]);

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

function convertPositions(schema: JsonObject): void {
  const [positions, others] = [schema.get('items'), schema.get('additionalItems')];
  schema.delete('additionalItems');
  if (!Array.isArray(positions)) return;
  schema.delete('items');
  if (positions.length > 0) schema.set('prefixItems', positions);
  if (others !== undefined) schema.set('items', others);
}

function convertDependencies(schema: JsonObject): void {
  const dependencies = schema.get('dependencies');
  schema.delete('dependencies');
  for (const [key, dependent] of isJsonObject(dependencies) ? dependencies : []) {
    const keyword = Array.isArray(dependent) ? 'dependentRequired' : 'dependentSchemas';
    const before = schema.get(keyword);
    schema.set(keyword, new Map(isJsonObject(before) ? before : []).set(key, dependent));
  }
}

/** Many patterns are written for JavaScript without Unicode mode, which lets more characters be escaped or stand bare. */
function inUnicodeMode(pattern: string): string {
  if (patternFault(pattern) === undefined) return pattern;
  const escape = (piece: string): string =>
    /^\\[^\p{L}\p{N}^$\\.*+?()[\]{}|/]$/u.test(piece) ? piece.slice(1) : piece;
  const inClass = (content: string): string =>
    content.replace(/\\[dswDSW]-(?!\])|-(?=\\[dswDSW])|\\./gsu, (piece) =>
      piece.endsWith('-') ? piece.replace(/\\?-$/, '\\-') : escape(piece),
    );
  const mended = pattern.replace(
    /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[\]{}]/gsu,
    (piece) => {
      if (piece.length === 1) return `\\${piece}`;
      return piece.startsWith('[') ? inClass(piece) : escape(piece);
    },
  );
  return patternFault(mended) === undefined ? mended : pattern;
}

function convertPatterns(schema: JsonObject): void {
  const [pattern, byPattern, type] = [
    schema.get('pattern'),
    schema.get('patternProperties'),
    schema.get('type'),
  ];
  if (typeof pattern === 'string') schema.set('pattern', inUnicodeMode(pattern));
  if (type !== undefined && ![type].flat().includes('string')) schema.delete('pattern');
  if (isJsonObject(byPattern))
    schema.set(
      'patternProperties',
      new Map(Array.from(byPattern, ([source, inner]) => [inUnicodeMode(source), inner])),
    );
}

export function modernize(original: JsonObject, dialect: SchemaDialect, lose: Lose): JsonObject {
  const kept = [...original].filter(([keyword]) => !DOCUMENT_KEYWORDS.includes(keyword));
  const schema = new Map(
    kept.map(([keyword, value]) => [keyword === 'default' ? DEFAULT_KEYWORD : keyword, value]),
  );
  if (dialect.ignoresBesideReference && schema.has('$ref')) dropBesideReference(schema, lose);
  for (const keyword of LATER_KEYWORDS.get(dialect.earlyDraft ?? 0) ?? [])
    if (schema.delete(keyword))
      lose(`"${keyword}" is not part of ${dialect.name}, so it has no effect there or here.`);
  if (dialect.isApi && schema.get('format') === 'byte')
    schema.set('contentEncoding', 'base64').delete('format');
  convertBounds(schema);
  convertPositions(schema);
  convertDependencies(schema);
  convertPatterns(schema);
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
