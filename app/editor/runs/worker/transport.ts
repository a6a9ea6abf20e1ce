// What crosses between the page and the worker. Copying keeps Maps but drops classes, and copies everything anew.
import { Decimal } from '../../../engine/json/index.ts';

type PlainObject = Record<string, unknown>;

/** How to make a tree from an earlier one. In a list, a number is the position of an item in the earlier list. */
export type Patch =
  | { kind: 'same' }
  | { kind: 'value'; value: unknown }
  | { kind: 'list'; items: (number | Patch)[] }
  | { kind: 'object' | 'map'; entries: [string, Patch][] };

const isPlainObject = (value: unknown): value is PlainObject =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/**
 * Gives exact numbers their class back, in place. Use it on Json and on projects only, where no other plain
 * object has a `text`.
 */
export function revive<Tree>(tree: Tree): Tree {
  if (typeof tree !== 'object' || tree === null) return tree;
  if (Array.isArray(tree)) {
    tree.forEach((item, index) => (tree[index] = revive(item)));
  } else if (tree instanceof Map) {
    for (const [key, value] of tree) if (typeof value === 'object') tree.set(key, revive(value));
  } else if (isPlainObject(tree)) {
    const object: PlainObject = tree;
    if (typeof object.text === 'string') return new Decimal(object.text) as Tree;
    for (const key of Object.keys(object)) object[key] = revive(object[key]);
  }
  return tree;
}

/** Leaves out whatever the two trees share, so that a large sample is sent once however often the flow changes. */
export function patchBetween(before: unknown, after: unknown): Patch {
  if (before === after) return { kind: 'same' };
  if (Array.isArray(before) && Array.isArray(after)) {
    const positions = new Map(before.map((item, index) => [item, index]));
    const items = after.map((item, index) => positions.get(item) ?? patchBetween(before[index], item));
    return { kind: 'list', items };
  }
  if (before instanceof Map && after instanceof Map) {
    return {
      kind: 'map',
      entries: [...after].map(([key, value]) => [key, patchBetween(before.get(key), value)]),
    };
  }
  if (isPlainObject(before) && isPlainObject(after)) {
    const entries = Object.entries(after);
    return {
      kind: 'object',
      entries: entries.map(([key, value]) => [key, patchBetween(before[key], value)]),
    };
  }
  return { kind: 'value', value: after };
}

/** The result shares with `before` what the sender's two trees shared, so the engine's caches still hold. */
export function applyPatch(before: unknown, patch: Patch): unknown {
  switch (patch.kind) {
    case 'same':
      return before;
    case 'value':
      return revive(patch.value);
    case 'list': {
      const list = before as unknown[];
      return patch.items.map((item, index) =>
        typeof item === 'number' ? list[item] : applyPatch(list[index], item),
      );
    }
    case 'map': {
      const map = before as Map<string, unknown>;
      return new Map(patch.entries.map(([key, part]) => [key, applyPatch(map.get(key), part)]));
    }
    case 'object': {
      const object = before as PlainObject;
      return Object.fromEntries(patch.entries.map(([key, part]) => [key, applyPatch(object[key], part)]));
    }
  }
}
