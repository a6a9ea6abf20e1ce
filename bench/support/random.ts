/** Made-up data that is the same on every run. */
export class Random {
  private state = 2025;

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }
}

export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const FIRST_NAMES = [
  'Ada',
  'Grace',
  'Linus',
  'Zoë',
  'Margaret',
  'Alan',
  'Barbara',
  'José',
  'Ken',
  'Radia',
];
export const LAST_NAMES = ['Lovelace', 'Hopper', 'Müller', 'Turing', 'Liskov', "O'Neil", 'Perlman', 'Tanaka'];
export const CITIES = ['Berlin', 'Lyon', 'Porto', 'Leeds', 'Turin', 'Ghent', 'Malmö', 'Graz'];
