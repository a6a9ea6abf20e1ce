import { identityOf } from './equality.ts';
import { RunError } from './errors.ts';
import type { Value } from './values.ts';

/** Scanning is cheaper than indexing for a short list, and for one that is searched only a few times. */
const SHORTEST_INDEXED = 12;
const SEARCHES_BEFORE_INDEXING = 4;

interface Searches {
  version: number;
  count: number;
  index?: Map<unknown, Value[]>;
}

function buildIndex(list: Value[], keyOf: (item: Value) => Value): Searches['index'] {
  const index = new Map<unknown, Value[]>();
  try {
    for (const item of list) {
      const identity = identityOf(keyOf(item));
      const items = index.get(identity);
      if (items) items.push(item);
      else index.set(identity, [item]);
    }
    return index;
  } catch (error) {
    // The search itself decides whether it ever reaches the item whose key fails.
    if (error instanceof RunError) return undefined;
    throw error;
  }
}

/**
 * Makes the shortcut for one search of the form `key of item == wanted`. It cuts a list down to the items that
 * can match, in their order, and the search then runs on those as written, so it cannot change a result.
 * `version` must change whenever the list is changed in place.
 */
export function listIndex(): (
  list: Value[] | null,
  version: number,
  keyOf: (item: Value) => Value,
  wanted: () => Value,
) => Value[] | null {
  const searched = new WeakMap<Value[], Searches>();
  return (list, version, keyOf, wanted) => {
    if (list === null || list.length < SHORTEST_INDEXED) return list;
    let searches = searched.get(list);
    if (searches?.version !== version) searched.set(list, (searches = { version, count: 0 }));
    if (++searches.count === SEARCHES_BEFORE_INDEXING) searches.index = buildIndex(list, keyOf);
    return searches.index ? (searches.index.get(identityOf(wanted())) ?? []) : list;
  };
}
