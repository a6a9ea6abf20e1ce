// A quick guess at whether an output item was made from a source item, to choose which lists are worth solving for.
import { isNumeric, numberText } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';

const MOST_SOUGHT = 12;
const MOST_COMPARED = 300;
/** A value that is only part of another, or has it as a part, counts for less than one that is there whole. */
const SCORE_OF_AN_OVERLAP = 0.6;
/** A single character is inside nearly anything. */
const SHORTEST_OVERLAP = 2;

/** Every simple value inside, as lower-case text. */
export function leafTexts(json: Json): string[] {
  if (Array.isArray(json) || json instanceof Map) return [...json.values()].flatMap(leafTexts);
  if (json === null) return [];
  return [isNumeric(json) ? numberText(json) : String(json).trim().toLowerCase()];
}

const leafCache = new WeakMap<object, string[]>();

function leavesOf(json: Json): string[] {
  if (typeof json !== 'object' || json === null) return leafTexts(json);
  const leaves = leafCache.get(json) ?? leafTexts(json);
  leafCache.set(json, leaves);
  return leaves;
}

/** From 0 to 1: the share of the output's values that occur in the source, whole or in part. */
export function likeness(output: Json, source: Json): number {
  const sought = leavesOf(output).slice(0, MOST_SOUGHT);
  const there = leavesOf(source).slice(0, MOST_COMPARED);
  const overlaps = (leaf: string, other: string): boolean =>
    (other.length >= SHORTEST_OVERLAP && leaf.includes(other)) ||
    (leaf.length >= SHORTEST_OVERLAP && other.includes(leaf));
  const score = (leaf: string): number => {
    if (there.includes(leaf)) return 1;
    return there.some((other) => overlaps(leaf, other)) ? SCORE_OF_AN_OVERLAP : 0;
  };
  return sought.reduce((sum, leaf) => sum + score(leaf), 0) / Math.max(sought.length, 1);
}
