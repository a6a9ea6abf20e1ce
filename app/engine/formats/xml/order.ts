// The order of elements: one order that suits many samples, and sequences that repeat.
import type { Round } from './annotation.ts';

/**
 * An order of all names in which each sequence holds, wherever one order can. Of the names that may come next, the one
 * that was seen first does. Where sequences contradict each other none may, and the first of all that are left comes.
 */
export function commonOrder<Name>(sequences: Iterable<readonly Name[]>): Name[] {
  const followers = new Map<Name, Set<Name>>();
  for (const sequence of sequences) {
    let previous: Name | undefined;
    for (const name of new Set(sequence)) {
      if (!followers.has(name)) followers.set(name, new Set());
      if (previous !== undefined) followers.get(previous)?.add(name);
      previous = name;
    }
  }
  const waitsFor = new Map<Name, number>();
  for (const after of followers.values())
    for (const name of after) waitsFor.set(name, (waitsFor.get(name) ?? 0) + 1);

  const order: Name[] = [];
  const left = new Set(followers.keys());
  for (const earliest of followers.keys()) {
    while (left.has(earliest)) {
      const next = firstOf(left, (name) => !waitsFor.get(name)) ?? earliest;
      left.delete(next);
      order.push(next);
      for (const name of followers.get(next) ?? []) waitsFor.set(name, (waitsFor.get(name) ?? 0) - 1);
    }
  }
  return order;
}

function firstOf<Name>(names: Iterable<Name>, isReady: (name: Name) => boolean): Name | undefined {
  for (const name of names) if (isReady(name)) return name;
  return undefined;
}

export interface RoundMember extends Round {
  key: string;
  count: number;
}

/**
 * The key of each element of a repeated sequence, in the order to write them: a, b, a, b. It takes as few rounds as
 * it can. Undefined where no number of rounds gives every key its share.
 */
export function inRounds(members: readonly RoundMember[]): string[] | undefined {
  const needed = members.map(({ count, max }) => (count === 0 ? 0 : Math.max(1, Math.ceil(count / max))));
  const rounds = Math.max(0, ...needed);
  if (members.some(({ count, min }) => count < rounds * min)) return undefined;
  const left = members.map((member) => ({ ...member }));
  const keys: string[] = [];
  for (let later = rounds - 1; later >= 0; later--) {
    for (const member of left) {
      const taken = Math.min(member.max, member.count - later * member.min);
      member.count -= taken;
      for (let written = 0; written < taken; written++) keys.push(member.key);
    }
  }
  return keys;
}
