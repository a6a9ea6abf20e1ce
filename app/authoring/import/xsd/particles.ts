// A particle is an element, a wildcard, or a sequence or choice of particles, with how often it may stand.
import type { XsdNode } from './document.ts';

export interface Occurrences {
  min: number;
  max: number;
}

export interface ElementParticle extends Occurrences {
  kind: 'element';
  /** The element's declaration. */
  node: XsdNode;
  /** The declaration or the reference at this place. */
  use: XsdNode;
}

export interface Wildcard extends Occurrences {
  kind: 'any';
  /** Absent where any content at all may stand. */
  node?: XsdNode;
}

export interface Group<Member> extends Occurrences {
  kind: 'sequence' | 'choice';
  members: readonly Member[];
}

export type Particle = ElementParticle | Wildcard | Group<Particle>;

export const EMPTY: Particle = { kind: 'sequence', members: [], min: 1, max: 1 };

export const isEmpty = (particle: Particle): boolean =>
  'members' in particle && particle.members.length === 0;

const isOnce = ({ min, max }: Occurrences): boolean => min === 1 && max === 1;

const sizes = new WeakMap<Particle, number>();

/** How many elements and wildcards it has, each counted wherever it stands. */
export function sizeOf(particle: Particle): number {
  if (!('members' in particle)) return 1;
  const size = sizes.get(particle) ?? particle.members.reduce((total, member) => total + sizeOf(member), 0);
  sizes.set(particle, size);
  return size;
}

/** A group in its plainest form that allows the same documents. `all` counts as a sequence, since any order will do. */
export function groupOf(
  kind: 'sequence' | 'choice',
  given: readonly Particle[],
  { min, max }: Occurrences = { min: 1, max: 1 },
): Particle {
  const members = given
    .filter((member) => !isEmpty(member))
    .flatMap((member) => (member.kind === kind && isOnce(member) ? member.members : member));
  const [only, second] = members;
  if (!only || max === 0) return EMPTY;
  const least = kind === 'choice' && given.some(isEmpty) ? 0 : min;
  // Two or three, once or twice, leaves no gap; exactly two, once or twice, leaves out three.
  const hasNoGap =
    least === max || only.min <= 1 || (least > 0 && only.min * (least + 1) <= only.max * least + 1);
  return !second && hasNoGap
    ? { ...only, min: only.min * least, max: only.max * max }
    : { kind, members, min: least, max };
}
