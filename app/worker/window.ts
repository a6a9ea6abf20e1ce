/** Messages that are done within this time let the window grow, and those that take this long shrink it. */
const QUICK_MS = 250;
const SLOW_MS = 2000;
const MOST_BYTES = 64 * 1024 * 1024;

/** Runs that wait for replies overlap, so a few at once cost nothing, and many would flood the hosts that they call. */
const BOUNDS = { computing: { least: 1, most: 1024 }, waiting: { least: 8, most: 32 } };

/**
 * How many messages a worker holds at once. Quick ones need many, to keep the broker and the flow both busy. Of slow
 * ones it holds few, so that other workers get their share and stopping does not take long.
 */
export class Window {
  readonly #bounds: { least: number; most: number };
  #size: number;
  #largestBytes = 1;

  constructor(flowWaits: boolean) {
    this.#bounds = flowWaits ? BOUNDS.waiting : BOUNDS.computing;
    this.#size = this.#bounds.least;
  }

  get size(): number {
    return Math.max(1, Math.min(this.#size, Math.floor(MOST_BYTES / this.#largestBytes)));
  }

  /** `elapsedMs` is from a message's arrival to its acknowledgement. */
  noteDone(bytes: number, elapsedMs: number): void {
    const { least, most } = this.#bounds;
    this.#largestBytes = Math.max(this.#largestBytes, bytes);
    if (elapsedMs < QUICK_MS) this.#size = Math.min(most, this.#size + 1);
    else if (elapsedMs > SLOW_MS) this.#size = Math.max(least, this.#size >> 1);
  }
}
