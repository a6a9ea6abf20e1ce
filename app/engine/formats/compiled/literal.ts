import { bytesOf } from './text-bytes.ts';

const WORD = 4;
const PRINTABLE_ASCII = /^[ -~]*$/;

/** A short piece of text that is compared four bytes at a time. */
export class Literal {
  readonly length: number;
  private readonly leading: number[];
  /** It ends where the piece does, so it may overlap the word before. */
  private readonly last: number;

  /** Undefined for a piece that is shorter than a word, or not ASCII. */
  static of(text: string): Literal | undefined {
    return text.length >= WORD && PRINTABLE_ASCII.test(text) ? new Literal(text) : undefined;
  }

  private constructor(text: string) {
    const { words, length } = bytesOf(text);
    const count = Math.ceil(length / WORD) - 1;
    this.length = length;
    this.leading = Array.from({ length: count }, (_, index) => words.getInt32(index * WORD, true));
    this.last = words.getInt32(length - WORD, true);
  }

  isAt(words: DataView, start: number): boolean {
    const { leading } = this;
    for (let index = 0; index < leading.length; index++) {
      if (words.getInt32(start + index * WORD, true) !== leading[index]) return false;
    }
    return words.getInt32(start + this.length - WORD, true) === this.last;
  }
}
