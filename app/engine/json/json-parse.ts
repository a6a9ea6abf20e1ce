import { raise, RunError } from './errors.ts';
import { causeOf, characterName, CUT_OFF, type Expectation, numberCause } from './json-causes.ts';
import {
  BACKSLASH,
  CAPITAL_E,
  CARRIAGE_RETURN,
  CLOSE_LIST,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  LINE_FEED,
  MINUS,
  isDigit,
  OPEN_LIST,
  OPEN_OBJECT,
  PLUS,
  POINT,
  QUOTE,
  SMALL_E,
  SPACE,
  TAB,
  ZERO,
} from './json-codes.ts';
import { LIMITS, refuseLargeDocument } from './limits.ts';
import { type Numeric, parseNumber, SAFE_DIGITS } from './numbers.ts';
import { type Position, positionFinder } from './position.ts';
import type { Json, JsonObject } from './values.ts';

export interface RepeatedKey extends Position {
  key: string;
}

export interface ParseJsonOptions {
  /** Called for each key that its object already has. The last value wins. */
  onRepeatedKey?: (repeat: RepeatedKey) => void;
  /** The number of the text's first line, where it is part of a file. 1 by default. */
  firstLine?: number;
}

const BYTE_ORDER_MARK = 0xfeff;

const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

export class JsonParser {
  /** Where the next value is read. */
  index: number;
  private findPosition?: (offset: number) => Position;

  constructor(
    private readonly text: string,
    private readonly options: ParseJsonOptions = {},
  ) {
    this.index = text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0;
  }

  document(): Json {
    const value = this.value(0);
    this.peek();
    if (this.index < this.text.length) this.unexpected('end');
    return value;
  }

  /** Skips white space and gives the next character's code, or NaN at the end. */
  private peek(): number {
    const { text } = this;
    let code = text.charCodeAt(this.index);
    while (code === SPACE || code === LINE_FEED || code === CARRIAGE_RETURN || code === TAB) {
      code = text.charCodeAt(++this.index);
    }
    return code;
  }

  /** The value at `index`, with `depth` lists and objects around it. */
  value(depth: number): Json {
    const code = this.peek();
    if (code === QUOTE) return this.string();
    if (code === OPEN_OBJECT) return this.object(depth + 1);
    if (code === OPEN_LIST) return this.list(depth + 1);
    if (code === MINUS || isDigit(code)) return this.number();
    if (this.takeWord('true')) return true;
    if (this.takeWord('false')) return false;
    return this.takeWord('null') ? null : this.unexpected('value');
  }

  private takeWord(word: string): boolean {
    if (!this.text.startsWith(word, this.index)) return false;
    this.index += word.length;
    return true;
  }

  private take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.index++;
    return true;
  }

  private open(depth: number): void {
    if (depth > LIMITS.nesting) {
      this.refuse(
        `The data is nested more than ${LIMITS.nesting} levels deep, which is the limit.`,
        this.index,
      );
    }
    this.index++;
  }

  private list(depth: number): Json[] {
    this.open(depth);
    const items: Json[] = [];
    if (this.take(CLOSE_LIST)) return items;
    do items.push(this.value(depth));
    while (this.take(COMMA));
    return this.take(CLOSE_LIST) ? items : this.unexpected('next-item');
  }

  private object(depth: number): JsonObject {
    this.open(depth);
    const entries: JsonObject = new Map();
    if (this.take(CLOSE_OBJECT)) return entries;
    const { onRepeatedKey } = this.options;
    do {
      if (this.peek() !== QUOTE) this.unexpected('key');
      const start = this.index;
      const key = this.string();
      if (onRepeatedKey && entries.has(key)) onRepeatedKey({ key, ...this.position(start) });
      if (!this.take(COLON)) this.unexpected('colon');
      entries.set(key, this.value(depth));
    } while (this.take(COMMA));
    return this.take(CLOSE_OBJECT) ? entries : this.unexpected('next-key');
  }

  private string(): string {
    const { text } = this;
    const start = this.index;
    let hasEscapes = false;
    let index = start + 1;
    for (let code = text.charCodeAt(index); code !== QUOTE; code = text.charCodeAt(index)) {
      if (code === BACKSLASH) {
        index = this.endOfEscape(index);
        hasEscapes = true;
      } else if (code >= SPACE) {
        index++;
      } else {
        this.failInString(index);
      }
    }
    this.index = index + 1;
    return hasEscapes ? (JSON.parse(text.slice(start, index + 1)) as string) : text.slice(start + 1, index);
  }

  private endOfEscape(index: number): number {
    ESCAPE.lastIndex = index;
    if (ESCAPE.test(this.text)) return ESCAPE.lastIndex;
    const rest = this.text.slice(index, index + 7);
    if (/^\\(?:u[\da-fA-F]*)?$/.test(rest)) this.fail(CUT_OFF, this.text.length);
    return this.fail(`${rest.slice(0, 2)} means nothing in JSON text. Write a backslash as \\\\.`, index);
  }

  private failInString(index: number): never {
    if (this.text.slice(index).trim() === '') this.fail(`${CUT_OFF} A closing quote is missing.`, index);
    const character = this.text.charAt(index);
    if (character === '\n' || character === '\r') {
      this.fail(
        'A text runs past the end of its line. Close it with ", or write the line break as \\n.',
        index,
      );
    }
    if (character === '\t') this.fail('A text holds a tab. Write it as \\t.', index);
    return this.fail(`A text holds ${characterName(character)}. Remove it.`, index);
  }

  private number(): Numeric {
    const { text } = this;
    const start = this.index;
    const isNegative = text.charCodeAt(start) === MINUS;
    const firstDigit = isNegative ? start + 1 : start;
    let index = firstDigit;
    let whole = 0;
    for (let code = text.charCodeAt(index); isDigit(code); code = text.charCodeAt(++index)) {
      whole = whole * 10 + (code - ZERO);
    }
    const wholeEnd = index;
    let digits = wholeEnd - firstDigit;
    if (digits === 0 || (digits > 1 && text.charCodeAt(firstDigit) === ZERO)) this.failInNumber(start);
    if (text.charCodeAt(index) === POINT) {
      index = this.endOfDigits(index + 1, start);
      digits += index - wholeEnd - 1;
    }
    const next = text.charCodeAt(index);
    if (next === SMALL_E || next === CAPITAL_E) {
      const sign = text.charCodeAt(index + 1);
      index = this.endOfDigits(sign === PLUS || sign === MINUS ? index + 2 : index + 1, start);
    } else if (next > CAPITAL_E && whole === 0 && /[xob]/i.test(text.charAt(index))) {
      this.failInNumber(start);
    }
    this.index = index;
    if (index === wholeEnd && digits <= SAFE_DIGITS) return isNegative ? 0 - whole : whole;
    if (digits > LIMITS.numberDigits) {
      this.refuse(`A number has more than ${LIMITS.numberDigits} digits, which is the limit.`, start);
    }
    try {
      return parseNumber(text.slice(start, index));
    } catch (error) {
      if (error instanceof RunError) this.refuse(error.message, start);
      throw error;
    }
  }

  private endOfDigits(from: number, numberStart: number): number {
    let index = from;
    while (isDigit(this.text.charCodeAt(index))) index++;
    return index > from ? index : this.failInNumber(numberStart);
  }

  private failInNumber(start: number): never {
    const end = start + 40;
    return this.fail(numberCause(this.text.slice(start, end), end >= this.text.length), start);
  }

  private position(offset: number): Position {
    this.findPosition ??= positionFinder(this.text);
    const { line, column } = this.findPosition(offset);
    return { line: line + (this.options.firstLine ?? 1) - 1, column };
  }

  private unexpected(expected: Expectation): never {
    const { text, offset } = causeOf(this.text, this.index, expected);
    return this.fail(text, offset);
  }

  private fail(cause: string, offset: number): never {
    const place = this.position(offset);
    return raise(
      'invalid-json',
      `Not valid JSON at line ${place.line}, column ${place.column}. ${cause}`,
      place,
    );
  }

  private refuse(message: string, offset: number): never {
    return raise('limit', message, this.position(offset));
  }
}

/**
 * Reads JSON exactly: numbers keep every digit and keys their order. A leading byte-order mark is skipped.
 * Throws `invalid-json` with line, column and cause, or `limit`.
 */
export function parseJson(text: string, options: ParseJsonOptions = {}): Json {
  refuseLargeDocument(text.length);
  return new JsonParser(text, options).document();
}
