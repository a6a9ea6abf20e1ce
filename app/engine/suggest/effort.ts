// What bounds a search: an allowance of work, which ends it at the same point on every machine, and behind that a
// clock, for the machine that is too slow or too busy to get through the allowance.

const ALLOWANCE = 6_000_000;
/** Of the 5 seconds that a user waits at most. The rest is for starting, and for running what was found. */
export const SEARCH_MILLISECONDS = 2400;
/** The share of the time after which only the likeliest ways are tried. */
const UNHURRIED_SHARE = 0.6;

/** What each piece of work takes from the allowance, roughly by its time. Trying one pair of numbers takes 1. */
export const EFFORT = {
  /** For each key of each item of a source list. */
  itemKey: 10,
  column: 20,
  checkedTerm: 20,
  copy: 50,
  /** Times the square of its depth, since each list is tried in several ways within each way around it. */
  list: 500,
};

export class Effort {
  #left = ALLOWANCE;
  readonly #start = performance.now();

  constructor(readonly milliseconds = SEARCH_MILLISECONDS) {}

  spend(amount: number): void {
    this.#left -= amount;
  }

  #isPast(share: number): boolean {
    return performance.now() - this.#start >= this.milliseconds * share;
  }

  /** From here on only the likeliest ways are tried. */
  get isSpent(): boolean {
    return this.#left < 0 || this.#isPast(UNHURRIED_SHARE);
  }

  /** From here on only plain keys and plain loops are tried. */
  get isExhausted(): boolean {
    return this.#left < -ALLOWANCE || this.#isPast(1);
  }

  /** As `flatMap`, but it leaves out the items that come after the effort is exhausted. */
  flatMap<Item, Result>(items: readonly Item[], make: (item: Item) => Result[]): Result[] {
    return items.flatMap((item) => (this.isExhausted ? [] : make(item)));
  }
}
