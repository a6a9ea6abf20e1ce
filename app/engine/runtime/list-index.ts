// Shortcuts for searches of the form `key of item == wanted`. Each search in a flow has one of its own.
import { equals, type Identity, identityOf } from '../json/equality.ts';
import { RunError } from '../json/errors.ts';
import type { Value } from '../json/values.ts';

/** Scanning is cheaper than indexing for a short list, and for one that is searched only a few times. */
const SHORTEST_INDEXED = 12;
const SEARCHES_BEFORE_INDEXING = 4;

type KeyOf = (item: Value) => Value;

/** `version` must change whenever the list is changed in place. */
type Search<Result> = (list: Value[] | null, version: number, keyOf: KeyOf, wanted: () => Value) => Result;

type Index<Entry> = Map<Identity, Entry>;

/** Gives a list's index once it is worth having. `file` gives a key's entry with one more item. */
function indexes<Entry>(
  file: (entry: Entry | undefined, item: Value) => Entry,
): (list: Value[], version: number, keyOf: KeyOf) => Index<Entry> | undefined {
  function build(list: Value[], keyOf: KeyOf): Index<Entry> | undefined {
    const index: Index<Entry> = new Map();
    try {
      for (const item of list) {
        const identity = identityOf(keyOf(item));
        index.set(identity, file(index.get(identity), item));
      }
      return index;
    } catch (error) {
      // The search itself decides whether it ever reaches the item whose key fails.
      if (error instanceof RunError) return undefined;
      throw error;
    }
  }

  const searched = new WeakMap<Value[], { version: number; count: number; index?: Index<Entry> }>();
  return (list, version, keyOf) => {
    if (list.length < SHORTEST_INDEXED) return undefined;
    let searches = searched.get(list);
    if (searches?.version !== version)
      searched.set(list, (searches = { version, count: 0, index: undefined }));
    if (++searches.count === SEARCHES_BEFORE_INDEXING) searches.index = build(list, keyOf);
    return searches.index;
  };
}

/**
 * Cuts a list down to the items that can match, in their order. The search then runs on those as written, so this
 * cannot change a result.
 */
export function listIndex(): Search<Value[] | null> {
  const indexOf = indexes<Value[]>((items = [], item) => {
    items.push(item);
    return items;
  });
  return (list, version, keyOf, wanted) => {
    const index = list && indexOf(list, version, keyOf);
    return index ? (index.get(identityOf(wanted())) ?? []) : list;
  };
}

/** The whole of a `find` whose condition is nothing but the equal key. */
export function firstFinder(): Search<Value> {
  const indexOf = indexes<Value>((first, item) => (first === undefined ? item : first));
  return (list, version, keyOf, wanted) => {
    const index = list && indexOf(list, version, keyOf);
    const found = index
      ? index.get(identityOf(wanted()))
      : list?.find((item) => equals(keyOf(item), wanted()));
    return found ?? null;
  };
}
