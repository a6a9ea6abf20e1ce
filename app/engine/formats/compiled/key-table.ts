import { Literal } from './literal.ts';

/** The keys of an object type, laid out so that a text's keys are found without being cut out of it. */
export class KeyTable {
  private readonly positions: Map<string, number>;
  /** Each `"key":`, and undefined for the key that is expected after the last. */
  readonly spellings: (Literal | undefined)[];
  /** A bit for each length of key, counted modulo 32. */
  private readonly lengths: number;

  constructor(keys: readonly string[]) {
    this.positions = new Map(keys.map((key, position) => [key, position]));
    this.spellings = [...keys.map((key) => Literal.of(`${JSON.stringify(key)}:`)), undefined];
    this.lengths = keys.reduce((bits, key) => bits | (1 << key.length), 0);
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
