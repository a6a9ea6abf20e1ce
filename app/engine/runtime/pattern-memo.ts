// Which forks a match has tried, and where. It is kept in pages, so its size follows the work done and not the text.

const PAGE_BITS = 8;
const PAGE_SIZE = 1 << PAGE_BITS;

class Pages<Page> {
  private readonly byFork = new Map<number, Map<number, Page>>();

  constructor(private readonly newPage: () => Page) {}

  at(fork: number, position: number): Page {
    let pages = this.byFork.get(fork);
    if (!pages) this.byFork.set(fork, (pages = new Map<number, Page>()));
    let page = pages.get(position >> PAGE_BITS);
    if (!page) pages.set(position >> PAGE_BITS, (page = this.newPage()));
    return page;
  }
}

export class Memo {
  private readonly tried: Pages<Uint8Array>;
  /** One more than the count, so that 0 stands for never. */
  private readonly fewestRounds: Pages<Uint32Array>;

  /** `spend` hears of the memory that is taken, as steps. */
  constructor(spend: (steps: number) => void) {
    this.tried = new Pages(() => (spend(PAGE_SIZE / 8), new Uint8Array(PAGE_SIZE / 8)));
    this.fewestRounds = new Pages(() => (spend(PAGE_SIZE), new Uint32Array(PAGE_SIZE)));
  }

  /** Notes that a fork is tried at a position, and says whether that is the first time. */
  isNew(fork: number, position: number): boolean {
    const page = this.tried.at(fork, position);
    const index = (position % PAGE_SIZE) >> 3;
    const bits = page[index] ?? 0;
    page[index] = bits | (1 << (position & 7));
    return bits !== page[index];
  }

  /** The same for a repeat with a most: what failed with some rounds left must also fail with fewer. */
  hasMoreRoundsLeft(fork: number, position: number, count: number): boolean {
    const page = this.fewestRounds.at(fork, position);
    const known = page[position % PAGE_SIZE] ?? 0;
    if (known !== 0 && known <= count + 1) return false;
    page[position % PAGE_SIZE] = count + 1;
    return true;
  }
}
