// A place in JSON text, for code that knows what should come next. It reads the usual spellings itself, and hands
// the rest (escapes, exponents, long numbers) to the exact parser. It accepts no text that the parser refuses.
import * as CODE from '../../json/json-codes.ts';
import { JsonParser } from '../../json/json-parse.ts';
import { LIMITS } from '../../json/limits.ts';
import { type Numeric, parseNumber, SAFE_DIGITS } from '../../json/numbers.ts';
import type { Json } from '../../json/values.ts';
import { giveUp, rethrowUnexpected } from './give-up.ts';
import type { KeyTable } from './key-table.ts';
import type { Literal } from './literal.ts';
import { bytesOf, characterSize, nextSpecial, NO_TEXT, surplusOf } from './text-bytes.ts';

/** The first four letters of each, as one number. */
const TRUE_WORD = 0x74727565;
const FALS_WORD = 0x66616c73;
const NULL_WORD = 0x6e756c6c;

/** It scans the text's bytes, and cuts strings out of the text itself. */
export class Cursor {
  private text = '';
  private bytes = NO_TEXT.bytes;
  private words = NO_TEXT.words;
  private length = 0;
  /** In bytes. */
  private index = 0;
  /** How far `index` is ahead of the same place in the text. */
  private surplus = 0;
  /** In the text. */
  private keyStart = 0;
  private parser: JsonParser | undefined = undefined;

  /** Moves to the start of a text. Without one it lets go of the last. */
  reset(text?: string): void {
    const { bytes, words, length } = text === undefined ? NO_TEXT : bytesOf(text);
    this.text = text ?? '';
    this.bytes = bytes;
    this.words = words;
    this.length = length;
    this.index = this.surplus = 0;
    this.parser = undefined;
  }

  /** Skips white space and gives the next byte, or 0 at the end. */
  peek(): number {
    const code = this.bytes[this.index] ?? 0;
    return code > CODE.SPACE ? code : this.peekPastSpace();
  }

  isAtEnd(): boolean {
    return this.peekPastSpace() === 0 && this.index === this.length;
  }

  /** Steps into the list or object that is next, at this depth. False where it is empty, and so already left. */
  enter(closer: number, depth: number): boolean {
    if (depth >= LIMITS.nesting) giveUp();
    this.index++;
    if (this.peek() !== closer) return true;
    this.index++;
    return false;
  }

  /** After a member: true at a comma, false at the closer. Steps over either. */
  hasMore(closer: number): boolean {
    const code = this.peek();
    this.index++;
    return code === CODE.COMMA || (code !== closer && giveUp());
  }

  /** Steps over a key and its colon. Gives its position in the table, or -1. The likely one is tried first. */
  key(table: KeyTable, likely: number): number {
    if (this.peek() !== CODE.QUOTE) giveUp();
    const spelling = table.spellings[likely];
    return spelling !== undefined && this.take(spelling) ? likely : this.unexpectedKey(table);
  }

  /** Steps over a piece of text, if it comes next. */
  take(spelling: Literal): boolean {
    if (!spelling.isAt(this.words, this.index)) return false;
    this.index += spelling.length;
    return true;
  }

  /** The key for which `key` has just given -1. */
  unlistedKey(): string {
    return this.parserAt(this.keyStart).value(0) as string;
  }

  /** Reads a key and steps over its colon. */
  anyKey(): string {
    const key = this.string() ?? giveUp();
    this.colon();
    return key;
  }

  /** This, `number` and `boolean` give undefined, and take no step, where another kind of value comes next. */
  string(): string | undefined {
    if (this.peek() !== CODE.QUOTE) return undefined;
    const start = this.index - this.surplus + 1;
    return this.passPlainText()
      ? this.text.slice(start, this.index - this.surplus - 1)
      : (this.json(0) as string);
  }

  number(): Numeric | undefined {
    const first = this.peek();
    if (first !== CODE.MINUS && !CODE.isDigit(first)) return undefined;
    const { bytes, index: start } = this;
    const firstDigit = first === CODE.MINUS ? start + 1 : start;
    let index = firstDigit;
    let digits = 0;
    let scale = 1;
    let code = bytes[index] ?? 0;
    for (; CODE.isDigit(code); code = bytes[++index] ?? 0) digits = digits * 10 + (code - CODE.ZERO);
    if (index === firstDigit || (index > firstDigit + 1 && bytes[firstDigit] === CODE.ZERO)) giveUp();
    if (code === CODE.POINT) {
      for (code = bytes[++index] ?? 0; CODE.isDigit(code); code = bytes[++index] ?? 0) {
        digits = digits * 10 + (code - CODE.ZERO);
        scale *= 10;
      }
      if (scale === 1) giveUp();
    }
    const length = index - firstDigit;
    if (code === CODE.SMALL_E || code === CODE.CAPITAL_E || length > LIMITS.numberDigits) {
      return this.json(0) as Numeric;
    }
    this.index = index;
    if (length > SAFE_DIGITS) return parseNumber(this.text.slice(start - this.surplus, index - this.surplus));
    // Both parts are exact, so their quotient is the nearest JavaScript number, as `Number` would give.
    const size = scale === 1 ? digits : digits / scale;
    return firstDigit === start ? size : 0 - size;
  }

  boolean(): boolean | undefined {
    this.peek();
    const word = this.words.getInt32(this.index);
    const isTrue = word === TRUE_WORD;
    if (!isTrue && (word !== FALS_WORD || this.bytes[this.index + 4] !== CODE.SMALL_E)) return undefined;
    this.index += isTrue ? 'true'.length : 'false'.length;
    return isTrue;
  }

  takeNull(): boolean {
    this.peek();
    if (this.words.getInt32(this.index) !== NULL_WORD) return false;
    this.index += 'null'.length;
    return true;
  }

  /** Any value, with `depth` lists and objects around it. */
  json(depth: number): Json {
    const parser = this.parserAt(this.index - this.surplus);
    const json = parser.value(depth);
    while (this.index - this.surplus < parser.index) {
      const size = characterSize(this.bytes[this.index] ?? 0);
      this.index += size;
      this.surplus += surplusOf(size);
    }
    return json;
  }

  /** Steps over any value without building it. It must still be valid JSON, and within the limits. */
  skip(depth: number): void {
    const code = this.peek();
    if (code === CODE.QUOTE) this.skipString();
    else if (code === CODE.OPEN_OBJECT) this.skipObject(depth);
    else if (code === CODE.OPEN_LIST) this.skipList(depth);
    else if ((this.number() ?? this.boolean()) === undefined && !this.takeNull()) giveUp();
  }

  private skipList(depth: number): void {
    if (!this.enter(CODE.CLOSE_LIST, depth)) return;
    do this.skip(depth + 1);
    while (this.hasMore(CODE.CLOSE_LIST));
  }

  private skipObject(depth: number): void {
    if (!this.enter(CODE.CLOSE_OBJECT, depth)) return;
    do {
      if (this.peek() !== CODE.QUOTE) giveUp();
      this.skipString();
      this.colon();
      this.skip(depth + 1);
    } while (this.hasMore(CODE.CLOSE_OBJECT));
  }

  private skipString(): void {
    if (!this.passPlainText()) this.json(0);
  }

  /** Steps over the quoted text that starts here. False, with no step taken, where it has an escape or a fault. */
  private passPlainText(): boolean {
    let { surplus } = this;
    for (let index = this.index + 1; ;) {
      index = nextSpecial(this.words, index);
      const code = this.bytes[index] ?? 0;
      if (code === CODE.QUOTE) {
        this.index = index + 1;
        this.surplus = surplus;
        return true;
      }
      const size = characterSize(code);
      if (size === 1) return false;
      index += size;
      surplus += surplusOf(size);
    }
  }

  private unexpectedKey(table: KeyTable): number {
    const start = (this.keyStart = this.index - this.surplus);
    let position = -1;
    if (this.passPlainText()) {
      const end = this.index - this.surplus - 1;
      if (table.hasLength(end - start - 1)) position = table.positionOf(this.text.slice(start + 1, end));
    } else {
      position = table.positionOf(this.json(0) as string);
    }
    this.colon();
    return position;
  }

  private parserAt(offset: number): JsonParser {
    const parser = (this.parser ??= new JsonParser(this.text));
    parser.index = offset;
    return parser;
  }

  private colon(): void {
    if (this.peek() !== CODE.COLON) giveUp();
    this.index++;
  }

  private peekPastSpace(): number {
    while (CODE.isSpace(this.bytes[this.index] ?? 0)) this.index++;
    return this.bytes[this.index] ?? 0;
  }
}

/** One serves all texts. Were none alive, the garbage collector would drop the code that is optimised for it. */
const cursor = new Cursor();

/** Lets `read` take a text's one value. Undefined where it gives up, or where more follows. Calls must not nest. */
export function scanning<Result>(text: string, read: (cursor: Cursor) => Result): Result | undefined {
  if (text.length > LIMITS.documentBytes) return undefined;
  try {
    cursor.reset(text);
    const result = read(cursor);
    return cursor.isAtEnd() ? result : undefined;
  } catch (error) {
    rethrowUnexpected(error);
    return undefined;
  } finally {
    cursor.reset();
  }
}
