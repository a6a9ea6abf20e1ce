// The pair of keys by which the items of two lists belong together, told from their names and their sample values.
import { withCall } from '../../engine/expression/index.ts';
import {
  type Identity,
  identityOf,
  isJsonObject,
  type Json,
  jsonText,
  numberFromText,
} from '../../engine/json/index.ts';
import { nameSimilarity, singular } from '../../engine/suggest/index.ts';
import { isNumberType, resolve, type Type } from '../../engine/types/index.ts';
import { isKind } from './drop.ts';
import { asText } from './list-values.ts';
import type { SourceNode } from './sources.ts';
import { ancestry } from './tree.ts';

/** A way to bring two keys into one form. */
export interface Comparison {
  /** Ends the sentence that tells how they are matched; empty where they are compared as they are. */
  words: string;
  write(text: string, type: Type): string;
  /** What `write` makes of a sample value; undefined where it would fail. */
  read(value: Json, type: Type): Identity | undefined;
}

export interface KeyPair {
  /** A key of the loop's item. */
  own: SourceNode;
  /** A key of the other list's items. */
  other: SourceNode;
  comparison: Comparison;
}

const textOf = (value: Json): string => (typeof value === 'string' ? value : jsonText(value));

const AS_THEY_ARE: Comparison = {
  words: '',
  write: (text) => text,
  read: (value, type) => (isKind(type, 'guid') ? textOf(value).toLowerCase() : identityOf(value)),
};
const AS_TEXT: Comparison = { words: 'Both are compared as text.', write: asText, read: textOf };
const AS_NUMBERS: Comparison = {
  words: 'Both are compared as numbers.',
  write: (text, type) => (isNumberType(type) ? text : withCall(text, 'toNumerical')),
  read(value) {
    const number = numberFromText(textOf(value));
    return number === undefined ? undefined : identityOf(number);
  },
};
const LOOSELY: Comparison = {
  words: 'Letter case and outer spaces are set aside.',
  write: (text, type) => withCall(withCall(asText(text, type), 'trim'), 'toLower'),
  read: (value) => textOf(value).trim().toLowerCase(),
};

/** The ways that the types allow. Those that cannot fail, and change least, come first. */
export function comparisonsOf({ type: left }: SourceNode, { type: right }: SourceNode): Comparison[] {
  if (isNumberType(left) && isNumberType(right)) return [AS_THEY_ARE];
  if (resolve(left).kind === resolve(right).kind && !isKind(left, 'json'))
    return isKind(left, 'string') ? [AS_THEY_ARE, LOOSELY] : [AS_THEY_ARE];
  const readsAsNumber = (type: Type): boolean => isNumberType(type) || isKind(type, 'string');
  return [AS_TEXT, ...(readsAsNumber(left) && readsAsNumber(right) ? [AS_NUMBERS] : []), LOOSELY];
}

/** A value for each row of the samples, where `samples` holds only those of the first rows that have one. */
function rowValues({ kind, name, parent, samples }: SourceNode): readonly Json[] {
  if (!parent || resolve(parent.type).kind === 'dictionary') return samples;
  const above = rowValues(parent);
  if (kind === 'item') return above.flatMap((list) => (Array.isArray(list) ? list : []));
  return above.map((object) => (isJsonObject(object) ? (object.get(name) ?? null) : null));
}

export interface MatchCount {
  rows: number;
  matched: number;
  /** The rows that find more than one match. */
  several: number;
}

type ValuesOf = (key: SourceNode) => readonly Json[];

/** Undefined where the comparison would fail on one of the values. */
function countIn({ own, other, comparison }: KeyPair, valuesOf: ValuesOf): MatchCount | undefined {
  const [wanted, given] = [own, other].map((key) =>
    valuesOf(key).flatMap((value) => (value === null ? [] : [comparison.read(value, key.type)])),
  );
  if (!wanted || !given || wanted.includes(undefined) || given.includes(undefined)) return undefined;
  const counts = new Map<Identity | undefined, number>();
  for (const identity of given) counts.set(identity, (counts.get(identity) ?? 0) + 1);
  const withAtLeast = (least: number): number =>
    wanted.filter((one) => (counts.get(one) ?? 0) >= least).length;
  return { rows: valuesOf(own).length, matched: withAtLeast(1), several: withAtLeast(2) };
}

/** How the pair fares on all rows of the samples. */
export const matchCount = (pair: KeyPair): MatchCount | undefined => countIn(pair, rowValues);

/** The two keys with the comparison by which most rows match. */
export function pairOf(own: SourceNode, other: SourceNode, valuesOf: ValuesOf = rowValues): KeyPair {
  const pairs = comparisonsOf(own, other).map((comparison) => ({ own, other, comparison }));
  const counts = pairs.map((pair) => countIn(pair, valuesOf)?.matched ?? -1);
  return pairs[counts.indexOf(Math.max(...counts))] as KeyPair;
}

/** The list whose items have the key. */
export const listAround = (key: SourceNode): SourceNode | undefined =>
  ancestry(key).findLast(({ kind }) => kind === 'item')?.parent;

// A pair scores the share of rows that match, from 0 to 1, and these.
const WEIGHT = {
  /** One name points at the other list, as `customerId` does. That outweighs small numbers that match by chance. */
  pointing: 1.2,
  sameName: 0.6,
  /** Most lists have an `id` or a `name` of their own, so sharing one says little. */
  commonName: 0.1,
  /** Times the share of distinct values, on the side that has more: one of the two should tell its items apart. */
  distinct: 0.3,
};
const COMMON_NAMES = ['id', 'name', 'number', 'no', 'date', 'type', 'status'];
/** The similarity from which two names count as the same. */
const SAME = 0.85;
/** The most that values can score by chance, as two columns of ids from 1 upwards do. */
const BY_CHANCE = 1 + WEIGHT.distinct + WEIGHT.commonName;
/** Bounds the pairs that are tried for wide items. Keys come shallowest first. */
const MOST_KEYS = 60;

function pointsAt(key: SourceNode, to: SourceNode): boolean {
  const owner = singular(listAround(to)?.name ?? '');
  const names = [key.name, `${key.parent?.name} ${key.name}`];
  const isIdentifier = ['id', 'code', 'key', 'number'].some((word) => nameSimilarity(word, to.name) >= SAME);
  const meant = [`${owner} ${to.name}`, ...(isIdentifier ? [owner] : [])];
  return names.some((name) => meant.some((wanted) => nameSimilarity(name, wanted) >= SAME));
}

function scoreOf(pair: KeyPair): number {
  const { own, other } = pair;
  const count = countIn(pair, ({ samples }) => samples);
  const distinct = [own, other].map(
    ({ samples }) => new Set(samples.map(identityOf)).size / (samples.length || 1),
  );
  const shared = COMMON_NAMES.includes(own.name.toLowerCase()) ? WEIGHT.commonName : WEIGHT.sameName;
  const byName = nameSimilarity(own.name, other.name) >= SAME ? shared : 0;
  const names = pointsAt(own, other) || pointsAt(other, own) ? WEIGHT.pointing : byName;
  return (count?.matched ?? 0) / (count?.rows || 1) + names + WEIGHT.distinct * Math.max(...distinct);
}

/** The likeliest pair. It is evident where chance cannot account for it. */
export function likeliestPair(
  ownKeys: readonly SourceNode[],
  otherKeys: readonly SourceNode[],
): { pair: KeyPair; isEvident: boolean } | undefined {
  let best: { pair: KeyPair; score: number } | undefined;
  for (const own of ownKeys.slice(0, MOST_KEYS)) {
    for (const other of otherKeys.slice(0, MOST_KEYS)) {
      const pair = pairOf(own, other, ({ samples }) => samples);
      const score = scoreOf(pair);
      if (!best || score > best.score) best = { pair, score };
    }
  }
  return best && { pair: pairOf(best.pair.own, best.pair.other), isEvident: best.score > BY_CHANCE };
}
