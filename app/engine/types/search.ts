// Finds keys at any depth. Named types can multiply their keys without bound, so the search first works out how far
// each type is from a match, and then walks only the ways that lead to one.
import { resolve, type Type } from './model.ts';
import { innerTypesOf, keyOfStep, type TypePath, typePathId, type TypeStep } from './paths.ts';

/** Ways that lead back into a type that is around them find nothing, and there can be very many. */
const MOST_STEPS = 200_000;

/** A type, where some of the words have been met on the way to it. */
interface State {
  type: Type;
  ways: { step: TypeStep; to: State; isMatch: boolean }[];
  comesFrom: State[];
  /** The fewest steps from here to a match. */
  distance: number;
}

function statesFrom(root: Type, words: readonly string[]): State[] {
  const byWordsMet = words.map(() => new Map<Type, State>());
  const waiting: [State, number][] = [];
  const stateOf = (declared: Type, met: number): State => {
    const type = resolve(declared);
    const known = byWordsMet[met]?.get(type);
    const state = known ?? { type, ways: [], comesFrom: [], distance: Infinity };
    if (!known) waiting.push([state, met]);
    byWordsMet[met]?.set(type, state);
    return state;
  };
  stateOf(root, 0);
  // The list grows during the loop.
  for (const [state, before] of waiting) {
    for (const [step, inner] of innerTypesOf(state.type)) {
      const key = keyOfStep(step)?.toLowerCase() ?? '';
      const unmet = words.findIndex((word, index) => index >= before && !key.includes(word));
      const to = stateOf(inner, unmet === -1 ? words.length - 1 : unmet);
      state.ways.push({ step, to, isMatch: unmet === -1 });
      to.comesFrom.push(state);
    }
  }
  return waiting.map(([state]) => state);
}

function measureDistances(states: readonly State[]): void {
  const reached = new Set(states.filter(({ ways }) => ways.some(({ isMatch }) => isMatch)));
  for (const state of reached) state.distance = 1;
  for (const { comesFrom, distance } of reached) {
    for (const outer of comesFrom) {
      outer.distance = Math.min(outer.distance, distance + 1);
      reached.add(outer);
    }
  }
}

/**
 * The paths of the keys that hold the search's last word, nearest first and at most `limit`. Earlier words must stand,
 * in order, in that key or in those above it: `buyer city` finds `Buyer.Address.CityName`. No path enters a type twice.
 */
export function searchKeys(root: Type, search: string, limit: number): TypePath[] {
  const words = search.toLowerCase().match(/[^\s.]+/g) ?? [];
  const states = words.length > 0 ? statesFrom(root, words) : [];
  measureDistances(states);
  const found: TypePath[] = [];
  let steps = 0;

  /** Notes the matches that are exactly `left` steps further. True where there may be more beyond. */
  function walk(state: State, path: TypePath, around: readonly Type[], left: number): boolean {
    if (state.distance === Infinity || around.includes(state.type) || ++steps > MOST_STEPS) return false;
    if (state.distance > left) return true;
    const outer = [...around, state.type];
    let hasMore = false;
    for (const { step, to, isMatch } of state.ways) {
      if (found.length >= limit) return false;
      if (isMatch && left === 1) found.push([...path, step]);
      hasMore = (to.distance < Infinity && walk(to, [...path, step], outer, left - 1)) || hasMore;
    }
    return hasMore;
  }

  const [start] = states;
  for (let length = 1; start && walk(start, [], [], length);) length++;
  return found;
}

/** The id of each path and of each that leads to one, with the position of the first path that it is part of. */
export function pathRanks(paths: readonly TypePath[]): Map<string, number> {
  const ranks = new Map<string, number>();
  for (const [rank, path] of [...paths.entries()].reverse())
    for (let length = 1; length <= path.length; length++) ranks.set(typePathId(path.slice(0, length)), rank);
  return ranks;
}
