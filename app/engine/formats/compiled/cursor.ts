// A place in JSON text, for code that knows what should come next. It reads the usual spellings itself, and hands
// the rest (escapes, exponents, long numbers) to the exact parser. It accepts no text that the parser refuses.
import { LIMITS } from '../../runtime/limits.ts';
import { type Numeric, parseNumber, SAFE_DIGITS } from '../../runtime/numbers.ts';
import type { Json } from '../../runtime/values.ts';
import * as CODE from '../json-codes.ts';
import { JsonParser } from '../json-parse.ts';
import { giveUp } from './give-up.ts';
import type { KeyTable } from './key-table.ts';

export class Cursor {
  private index = 0;
  private keyStart = 0;
  private parser: JsonParser | undefined = undefined;

  constructor(private readonly text: string) {}

  /** Skips white space and gives the next character's code. */
  peek(): number {
    const code = this.text.charCodeAt(this.index);
    return code > CODE.SPACE ? code : this.peekPastSpace();
  }

  isAtNumber(): boolean {
    const code = this.peek();
    return code === CODE.MINUS || (code >= CODE.ZERO && code <= CODE.NINE);
  }

  isAtBoolean(): boolean {
    const code = this.peek();
    return code === CODE.SMALL_T || code === CODE.SMALL_F;
  }

  isAtEnd(): boolean {
    return this.index === this.text.length || Number.isNaN(this.peekPastSpace());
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
    const { text, index: start } = this;
    const length = table.matchLength(likely, text, start);
    if (length > 0) {
      this.index = start + length;
      return likely;
    }
    this.keyStart = start;
    const end = this.endOfPlainText();
    let position = -1;
    if (end < 0) {
      position = table.positionOf(this.string());
    } else {
      this.index = end + 1;
      if (table.hasLength(end - start - 1)) position = table.positionOf(text.slice(start + 1, end));
    }
    this.colon();
    return position;
  }

  /** The key for which `key` has just given -1. */
  unlistedKey(): string {
    this.index = this.keyStart;
    return this.anyKey();
  }

  /** Reads a key and steps over its colon. */
  anyKey(): string {
    if (this.peek() !== CODE.QUOTE) giveUp();
    const key = this.string();
    this.colon();
    return key;
  }

  /** The cursor must stand at a quote. */
  string(): string {
    const start = this.index + 1;
    const end = this.endOfPlainText();
    if (end < 0) return this.json(0) as string;
    this.index = end + 1;
    return this.text.slice(start, end);
  }

  /** The cursor must stand at a digit or a minus. */
  number(): Numeric {
    const { text, index: start } = this;
    const firstDigit = text.charCodeAt(start) === CODE.MINUS ? start + 1 : start;
    let index = firstDigit;
    let digits = 0;
    let scale = 1;
    let code = text.charCodeAt(index);
    for (; code >= CODE.ZERO && code <= CODE.NINE; code = text.charCodeAt(++index)) {
      digits = digits * 10 + (code - CODE.ZERO);
    }
    if (index === firstDigit || (index > firstDigit + 1 && text.charCodeAt(firstDigit) === CODE.ZERO))
      giveUp();
    if (code === CODE.POINT) {
      for (code = text.charCodeAt(++index); code >= CODE.ZERO && code <= CODE.NINE;) {
        digits = digits * 10 + (code - CODE.ZERO);
        scale *= 10;
        code = text.charCodeAt(++index);
      }
      if (scale === 1) giveUp();
    }
    const length = index - firstDigit;
    if (code === CODE.SMALL_E || code === CODE.CAPITAL_E || length > LIMITS.numberDigits) {
      return this.json(0) as Numeric;
    }
    this.index = index;
    if (length > SAFE_DIGITS) return parseNumber(text.slice(start, index));
    // Both parts are exact, so their quotient is the nearest JavaScript number, as `Number` would give.
    const size = scale === 1 ? digits : digits / scale;
    return firstDigit === start ? size : 0 - size;
  }

  /** The cursor must stand at `t` or `f`. */
  boolean(): boolean {
    const isTrue = this.text.charCodeAt(this.index) === CODE.SMALL_T;
    this.word(isTrue ? 'true' : 'false');
    return isTrue;
  }

  takeNull(): boolean {
    if (this.peek() !== CODE.SMALL_N) return false;
    this.word('null');
    return true;
  }

  /** Any value, with `depth` lists and objects around it. */
  json(depth: number): Json {
    const parser = (this.parser ??= new JsonParser(this.text));
    parser.index = this.index;
    const json = parser.value(depth);
    this.index = parser.index;
    return json;
  }

  /** Steps over any value without building it. It must still be valid JSON, and within the limits. */
  skip(depth: number): void {
    const code = this.peek();
    if (code === CODE.QUOTE) this.skipString();
    else if (code === CODE.OPEN_OBJECT) this.skipObject(depth);
    else if (code === CODE.OPEN_LIST) this.skipList(depth);
    else if (this.isAtBoolean()) this.boolean();
    else if (!this.takeNull()) this.number();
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
    const end = this.endOfPlainText();
    if (end < 0) this.json(0);
    else this.index = end + 1;
  }

  /** Where the text that starts here has its closing quote, or -1 if anything but plain characters comes first. */
  private endOfPlainText(): number {
    const { text } = this;
    for (let index = this.index + 1; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === CODE.QUOTE) return index;
      if (code === CODE.BACKSLASH || code < CODE.SPACE) break;
    }
    return -1;
  }

  private colon(): void {
    if (this.peek() !== CODE.COLON) giveUp();
    this.index++;
  }

  private word(word: string): void {
    for (let offset = 1; offset < word.length; offset++) {
      if (this.text.charCodeAt(this.index + offset) !== word.charCodeAt(offset)) giveUp();
    }
    this.index += word.length;
  }

  /** Gives NaN at the end of the text. */
  private peekPastSpace(): number {
    const { text } = this;
    for (; this.index < text.length; this.index++) {
      const code = text.charCodeAt(this.index);
      if (!CODE.isSpace(code)) return code;
    }
    return NaN;
  }
}
