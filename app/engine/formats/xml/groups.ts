// Elements whose order the keys cannot give: a sequence or a choice that repeats, or a choice whose branches share
// names. An object lists such groups under `x-groups` in its `xml` annotation, and their keys take turns when written.
import { isJsonObject, type Json } from '../../json/values.ts';

/** A key's element, or a sequence or choice of further particles, with how often it stands. */
export interface Particle {
  kind: 'key' | 'sequence' | 'choice';
  key: string;
  members: readonly Particle[];
  min: number;
  max: number;
}

/** The least and the greatest number of times. It is empty where the first is above the second. */
type Span = readonly [least: number, most: number];
type Counts = ReadonlyMap<Particle, number>;

/** A key that stands twice in a group may share its elements in many ways. Past this many the search gives up. */
const MOST_SHARINGS = 20_000;

/** Reads `{"key": "a"}`, `{"sequence": […]}` or `{"choice": […]}`, each with `min` and `max` (1 unless given; or "unbounded"). */
export function particlesOf(json: Json | undefined): Particle[] {
  return (Array.isArray(json) ? json : []).filter(isJsonObject).map((stored) => {
    const [key, min = 1, max = 1] = [stored.get('key'), stored.get('min'), stored.get('max')];
    const group = stored.has('choice') ? 'choice' : 'sequence';
    const kind = typeof key === 'string' ? 'key' : group;
    return {
      kind,
      key: typeof key === 'string' ? key : '',
      members: kind === 'key' ? [] : particlesOf(stored.get(kind)),
      min: typeof min === 'number' ? min : 0,
      max: typeof max === 'number' && max >= 1 ? max : Infinity,
    };
  });
}

const leavesOf = (particle: Particle): Particle[] =>
  particle.kind === 'key' ? [particle] : particle.members.flatMap(leavesOf);

export const keysIn = (group: Particle): string[] => [...new Set(leavesOf(group).map(({ key }) => key))];

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
const isEmpty = ([least, most]: Span): boolean => least > most;

/** How often the particle's content, bounds aside, must stand to use up the counts. */
function contentSpan(particle: Particle, counts: Counts): Span {
  const count = counts.get(particle) ?? 0;
  if (particle.kind === 'key') return [count, count];
  const spans = particle.members.map((member) => spanOf(member, counts));
  const [leasts, mosts] = [spans.map(([least]) => least), spans.map(([, most]) => most)];
  if (particle.kind === 'sequence') return [Math.max(0, ...leasts), Math.min(...mosts)];
  return spans.find(isEmpty) ?? [sum(leasts), sum(mosts)];
}

/** How often the particle, with its bounds, must stand to use up the counts. */
function spanOf(particle: Particle, counts: Counts): Span {
  const span = contentSpan(particle, counts);
  if (isEmpty(span)) return span;
  const [least, most] = span;
  const { min, max } = particle;
  return [
    least === 0 ? 0 : Math.max(1, Math.ceil(least / max)),
    min === 0 ? Infinity : Math.floor(most / min),
  ];
}

/** The keys of each of `times` occurrences of the particle's content. */
function contentTurns(particle: Particle, times: number, counts: Counts): string[][] {
  const { kind, key, members } = particle;
  if (kind === 'key') return Array.from({ length: times }, () => [key]);
  if (kind === 'sequence') {
    const columns = members.map((member) => turnsOf(member, times, counts));
    return Array.from({ length: times }, (_, turn) => columns.flatMap((column) => column[turn] ?? []));
  }
  let spare = times - contentSpan(particle, counts)[0];
  return members.flatMap((member) => {
    const [least, most] = spanOf(member, counts);
    const more = Math.min(spare, most - least);
    spare -= more;
    return turnsOf(member, least + more, counts);
  });
}

/** The keys of each of `times` occurrences of the particle. Earlier ones take as much as they may. */
function turnsOf(particle: Particle, times: number, counts: Counts): string[][] {
  const { min, max } = particle;
  const contents = contentTurns(particle, Math.max(contentSpan(particle, counts)[0], times * min), counts);
  let used = 0;
  return Array.from({ length: times }, (_, turn) => {
    const taken = Math.min(max, contents.length - used - (times - turn - 1) * min);
    return contents.slice(used, (used += taken)).flat();
  });
}

/** Each way to share out the elements of each key among the places where that key stands. */
function* sharings(leaves: readonly Particle[], countOf: (key: string) => number): Generator<Counts> {
  const counts = new Map(leaves.map((leaf) => [leaf, countOf(leaf.key)]));
  const shared = leaves.filter((leaf) => leaves.some((other) => other !== leaf && other.key === leaf.key));
  function* from(position: number): Generator<Counts> {
    const leaf = shared[position];
    if (!leaf) return yield counts;
    const before = shared.slice(0, position).filter(({ key }) => key === leaf.key);
    const left = countOf(leaf.key) - sum(before.map((earlier) => counts.get(earlier) ?? 0));
    const isLast = shared.findLast(({ key }) => key === leaf.key) === leaf;
    for (let count = left; count >= (isLast ? left : 0); count--) {
      counts.set(leaf, count);
      yield* from(position + 1);
    }
  }
  yield* from(0);
}

/** The key of each element of a group, in an order that the group allows, such as a, b, a, b. Undefined where none is found. */
export function inTurns(group: Particle, countOf: (key: string) => number): string[] | undefined {
  let tried = 0;
  for (const counts of sharings(leavesOf(group), countOf)) {
    const [least, most] = spanOf(group, counts);
    if (least <= 1 && most >= 1) return turnsOf(group, 1, counts).flat();
    if (++tried === MOST_SHARINGS) break;
  }
  return undefined;
}
