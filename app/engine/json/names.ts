import { distance } from 'fastest-levenshtein';

const NAME = /^[\p{L}_][\p{L}\p{M}\p{Nd}_]*$/u;
const RESERVED_NAMES = new Set(['true', 'false', 'null', 'GUID', 'DateTime', 'TimeStamp']);

/** True for text that can follow a dot in an expression. Reserved words can. */
export const isWord = (text: string): boolean => NAME.test(text);

/** Why the text cannot name a variable, loop item, flow or type; undefined where it can. */
export function nameFault(name: string): string | undefined {
  if (name === '') return 'A name is needed.';
  if (RESERVED_NAMES.has(name)) return `"${name}" has a meaning of its own, so it cannot be a name.`;
  if (isWord(name)) return undefined;
  return `"${name}" cannot be a name. Start with a letter or _, and go on with letters, digits or _.`;
}

/** Adapts any text to a valid name that is not taken: `order lines` gives `order_lines`, then `order_lines2`. */
export function freeName(wish: string, isTaken: (name: string) => boolean): string {
  const cleaned = wish.trim().replace(/[^\p{L}\p{M}\p{Nd}_]+/gu, '_') || 'item';
  const base = nameFault(cleaned) ? `_${cleaned}` : cleaned;
  let name = base;
  for (let suffix = 2; isTaken(name); suffix++) name = `${base}${suffix}`;
  return name;
}

/** The candidates that `wanted` could be a slip for, likeliest first. */
export function nearestNames(wanted: string, candidates: Iterable<string>): string[] {
  const fold = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  const folded = fold(wanted);
  const allowed = Math.max(2, Math.floor(folded.length / 2));
  return Array.from(candidates, (name) => ({ name, cost: distance(folded, fold(name)) }))
    .filter(({ name, cost }) => cost <= allowed || (folded !== '' && fold(name).startsWith(folded)))
    .sort((left, right) => left.cost - right.cost)
    .map(({ name }) => name);
}
