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
      const isReady = (name: Name): boolean => !waitsFor.get(name);
      const next = isReady(earliest) ? earliest : (firstOf(left, isReady) ?? earliest);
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
