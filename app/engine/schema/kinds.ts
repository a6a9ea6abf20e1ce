// Which kinds of JSON value a schema's parts let through.
import type { Json } from '../json/values.ts';
import { type JsonKind, kindOfJson } from '../types/rules.ts';
import {
  isBinaryEncoding,
  isJsonKind,
  KEYWORDS,
  kindOfFormat,
  RESPONSE_FORMAT,
  SIMPLE_SPELLINGS,
} from './keywords.ts';
import { type Part, valuesOf } from './parts.ts';

export const covers = (kinds: JsonKind[], kind: JsonKind): boolean =>
  kinds.includes(kind) || (kind === 'integer' && kinds.includes('number'));

const commonKinds = (left: JsonKind[], right: JsonKind[]): JsonKind[] => [
  ...left.filter((kind) => covers(right, kind)),
  ...right.filter((kind) => covers(left, kind)),
];

/** The kinds that every `type` allows, or undefined where no part has one. */
export function declaredKinds(parts: Part[]): JsonKind[] | undefined {
  const lists = valuesOf(parts, 'type').map((value) => [value].flat().filter(isJsonKind));
  return lists.length === 0 ? undefined : [...new Set(lists.reduce(commonKinds))];
}

export function kindImpliedBy(keyword: string, value: Json): JsonKind | undefined {
  if (keyword === 'contentEncoding') return isBinaryEncoding(value) ? 'string' : undefined;
  if (keyword !== 'format') return KEYWORDS.get(keyword)?.about;
  if (value === RESPONSE_FORMAT) return 'object';
  const kind = kindOfFormat(value);
  return kind && SIMPLE_SPELLINGS[kind].type;
}

const STRUCTURE_KEYWORDS = [
  'type',
  '$ref',
  'oneOf',
  'anyOf',
  'properties',
  'required',
  'additionalProperties',
  'patternProperties',
  'items',
];

/** True for a keyword that decides what a type is, rather than constraining or describing it. */
export function isStructural(keyword: string, value: Json): boolean {
  if (keyword === 'format' || keyword === 'contentEncoding')
    return kindImpliedBy(keyword, value) !== undefined;
  return STRUCTURE_KEYWORDS.includes(keyword);
}

export const structuralKeywords = (parts: Part[]): string[] =>
  parts.flatMap(({ keywords }) =>
    [...keywords].filter((entry) => isStructural(...entry)).map(([name]) => name),
  );

/** The kinds of a schema with no `type`; undefined stands for Json. */
export function impliedKinds(parts: Part[]): JsonKind[] | undefined {
  const implied = new Set(
    parts.flatMap(({ keywords }) => [...keywords].flatMap((entry) => kindImpliedBy(...entry) ?? [])),
  );
  const isWhole = implied.has('integer');
  const distinct = (kinds: JsonKind[]): JsonKind[] => [
    ...new Set(kinds.map((kind) => (kind === 'number' && isWhole ? 'integer' : kind))),
  ];

  const [only] = valuesOf(parts, 'const');
  const [allowed] = only === undefined ? valuesOf(parts, 'enum') : [[only]];
  if (!Array.isArray(allowed) || allowed.length === 0)
    return implied.size > 0 ? distinct([...implied]) : undefined;

  const kinds = distinct(allowed.map(kindOfJson));
  const isMixed = kinds.filter((kind) => kind !== 'null').length > 1;
  return isMixed && structuralKeywords(parts).length === 0 ? undefined : kinds;
}
