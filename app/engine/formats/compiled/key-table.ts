/** The keys of an object type, laid out so that a text's keys are found without being cut out of it. */
export class KeyTable {
  private readonly positions: Map<string, number>;
  /** The character codes of each `"key":`. */
  private readonly spellings: number[][];
  /** A bit for each length of key, counted modulo 32. */
  private readonly lengths: number;

  constructor(keys: readonly string[]) {
    this.positions = new Map(keys.map((key, position) => [key, position]));
    this.spellings = keys.map((key) => `${JSON.stringify(key)}:`.split('').map((unit) => unit.charCodeAt(0)));
    this.lengths = keys.reduce((bits, key) => bits | (1 << key.length), 0);
  }

  /** The length of `"key":` where the text has just that at `start`, which must be a quote. Otherwise 0. */
  matchLength(position: number, text: string, start: number): number {
    const spelling = position < this.spellings.length ? this.spellings[position] : undefined;
    if (spelling === undefined || start + spelling.length > text.length) return 0;
    for (let offset = 1; offset < spelling.length; offset++) {
      if (text.charCodeAt(start + offset) !== spelling[offset]) return 0;
    }
    return spelling.length;
  }

  /** False only where no key is that long. */
  hasLength(length: number): boolean {
    return (this.lengths & (1 << length)) !== 0;
  }

  /** -1 for a key that the type does not list. */
  positionOf(key: string): number {
    return this.positions.get(key) ?? -1;
  }
}
