// What the result of a function is made of. The mapper, the tracer and the builder follow values through calls by it.

/** Whatever a makeup names reaches the result unchanged, unless its kind says otherwise. */
export type Makeup =
  | { kind: 'untraced' | 'receiver' | 'converted' | 'someItems' | 'entries' | 'entryValue' }
  | { kind: 'argument'; position: number }
  | { kind: 'itemOf'; list: Makeup }
  | { kind: 'listOf'; item: Makeup }
  | { kind: 'joined'; lists: [Makeup, ...Makeup[]] }
  | { kind: 'objectOf'; keys: Record<string, Makeup>; isGroup?: boolean };

/** The value that is passed at a position; of a lambda, what it gives. */
const argument = (position: number): Makeup => ({ kind: 'argument', position });
const itemOf = (list: Makeup): Makeup => ({ kind: 'itemOf', list });
const receiver: Makeup = { kind: 'receiver' };
const someItems: Makeup = { kind: 'someItems' };

/** The makeups, and the ways to put them together: `map` has `FROM.listOf(FROM.argument(0))`. */
export const FROM = {
  /** Worked out, or put together in a way that is not followed. It claims nothing, so it is never wrong. */
  untraced: { kind: 'untraced' } as const,
  receiver,
  /** The receiver as another type, with every item at its position. */
  converted: { kind: 'converted' } as const,
  /** A list of the receiver's items, in any number and order. */
  someItems,
  /** One of the receiver's items, or null. */
  oneItem: itemOf(receiver),
  /** The receiver's entries, as a list of `{ key, value }`. */
  entries: { kind: 'entries' } as const,
  /** The value of one of the receiver's entries. */
  entryValue: { kind: 'entryValue' } as const,
  argument,
  itemOf,
  listOf: (item: Makeup): Makeup => ({ kind: 'listOf', item }),
  /** The items of each list in turn. */
  joined: (...lists: [Makeup, ...Makeup[]]): Makeup => ({ kind: 'joined', lists }),
  objectOf: (keys: Record<string, Makeup>): Makeup => ({ kind: 'objectOf', keys }),
  /** `{ key, items }`, with at least one item. */
  group: (key: Makeup): Makeup => ({ kind: 'objectOf', keys: { key, items: someItems }, isGroup: true }),
};

export const keepsItems = ({ kind }: Makeup): boolean => kind === 'someItems';

export const picksItem = (makeup: Makeup): boolean =>
  makeup.kind === 'itemOf' && makeup.list.kind === 'receiver';

export const groupsItems = (makeup: Makeup): boolean =>
  makeup.kind === 'listOf' && makeup.item.kind === 'objectOf' && makeup.item.isGroup === true;

/** The position of the argument that gives each item of the result, if one does. */
export const itemGiverOf = (makeup: Makeup): number | undefined =>
  makeup.kind === 'listOf' && makeup.item.kind === 'argument' ? makeup.item.position : undefined;
