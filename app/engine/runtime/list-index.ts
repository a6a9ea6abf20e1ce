// Shortcuts for searches of the form `key of item == wanted`. Each search in a flow has one of its own.
import { equals, type Identity, identityOf } from '../json/equality.ts';
import { RunError } from '../json/errors.ts';
import type { Value } from '../json/values.ts';

/** Scanning is cheaper than indexing for a short list, and for one that is searched only a few times. */
const SHORTEST_INDEXED = 12;
const SEARCHES_BEFORE_INDEXING = 4;

type KeyOf = (item: Value) => Value;

/** A value that could fail is given as a function, since a search of an empty list must not compute it. */
type Wanted = Value | (() => Value);

const valueOf = (wanted: Wanted): Value => (typeof wanted === 'function' ? wanted() : wanted);

/** `version` must change whenever an item of the list is changed or replaced in place. The list may grow without. */
type Search<Result> = (list: Value[] | null, version: number, keyOf: KeyOf, wanted: Wanted) => Result;

type Index<Entry> = Map<Identity, Entry>;

interface Searches<Entry> {
  version: number;
  count: number;
  /** Undefined once the key of an item has failed. */
  index: Index<Entry> | undefined;
  /** How many of the list's items are in the index. */
  filed: number;
}

/** Gives a list's index once it is worth having. `file` puts one more item into it. */
function indexes<Entry>(
  file: (index: Index<Entry>, identity: Identity, item: Value) => void,
): (list: Value[], version: number, keyOf: KeyOf) => Index<Entry> | undefined {
  function fileNewItems(searches: Searches<Entry>, index: Index<Entry>, list: Value[], keyOf: KeyOf): void {
    try {
      for (let position = searches.filed; position < list.length; position++) {
        const item = list[position] as Value;
        file(index, identityOf(keyOf(item)), item);
      }
      searches.filed = list.length;
    } catch (error) {
      // The search itself decides whether it ever reaches the item whose key fails.
      if (!(error instanceof RunError)) throw error;
      searches.index = undefined;
    }
  }

  const searched = new WeakMap<Value[], Searches<Entry>>();
  return (list, version, keyOf) => {
    if (list.length < SHORTEST_INDEXED) return undefined;
    let searches = searched.get(list);
    if (searches?.version !== version)
      searched.set(list, (searches = { version, count: 0, index: undefined, filed: 0 }));
    if (++searches.count === SEARCHES_BEFORE_INDEXING) searches.index = new Map();
    if (searches.index && searches.filed < list.length) fileNewItems(searches, searches.index, list, keyOf);
    return searches.index;
  };
}

const firstIndexes = (): ReturnType<typeof indexes<Value>> =>
  indexes((index, identity, item) => index.has(identity) || index.set(identity, item));

/**
 * Cuts a list down to the items that can match, in their order. The search then runs on those as written, so this
 * cannot change a result.
 */
export function listIndex(): Search<Value[] | null> {
  const indexOf = indexes<Value[]>(
    (index, identity, item) => index.get(identity)?.push(item) ?? index.set(identity, [item]),
  );
  return (list, version, keyOf, wanted) => {
    const index = list && indexOf(list, version, keyOf);
    return index ? (index.get(identityOf(valueOf(wanted))) ?? []) : list;
  };
}

/** The whole of a `find` whose condition is nothing but the equal key. */
export function firstFinder(): Search<Value> {
  const indexOf = firstIndexes();
  return (list, version, keyOf, wanted) => {
    const index = list && indexOf(list, version, keyOf);
    return (index ? index.get(identityOf(valueOf(wanted))) : scan(list, keyOf, wanted)) ?? null;
  };
}

const scan = (list: Value[] | null, keyOf: KeyOf, wanted: Wanted): Value | undefined =>
  list?.find((item) => equals(keyOf(item), valueOf(wanted)));

const itself: KeyOf = (item) => item;

/** The whole of a `contains`. */
export function itemFinder(): (list: Value[] | null, version: number, wanted: Value) => boolean | null {
  const indexOf = firstIndexes();
  return (list, version, wanted) => {
    if (!list) return null;
    const index = indexOf(list, version, itself);
    return index ? index.get(identityOf(wanted)) !== undefined : list.some((item) => equals(item, wanted));
  };
}
