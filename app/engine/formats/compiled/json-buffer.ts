// Compact JSON as UTF-8, built in place. Its text is the one that `jsonText` gives. CSV is built of the same pieces.
import * as CODE from '../../json/json-codes.ts';
import { LIMITS } from '../../json/limits.ts';
import { type Numeric, numberText } from '../../json/numbers.ts';
import type { CalendarDate, DateTime, Json } from '../../json/values.ts';
import { scaleOf } from '../../runtime/arithmetic.ts';
import { secondOfDay, wallSecondsOf } from '../../runtime/calendar.ts';
import { dateOf, offsetText } from '../../runtime/dates.ts';
import { giveUp } from './give-up.ts';

export const PACKED_BYTES = 8;

const FIRST_SIZE = 1024;
const LAST_ASCII = 0x7f;
const NO_BREAK_SPACE = 0xa0;
const CAPITAL_T = 0x54;
const LONGEST_DAY_AND_TIME = 'yyyy-MM-ddTHH:mm:ss'.length;
const MOST_BYTES_A_UNIT = 3;
const LARGEST_INT32 = 0x7fffffff;
/** A sign, ten digits and a point. */
const LONGEST_SHORT_NUMBER = 12;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const utf8 = (text: string): Uint8Array => encoder.encode(text);

export class JsonBuffer {
  /** How many bytes are written. Lowering it takes the last ones back. */
  length = 0;
  private bytes = new Uint8Array(FIRST_SIZE);
  private words = new DataView(this.bytes.buffer);

  get capacity(): number {
    return this.bytes.length;
  }

  /** A view, which holds good until bytes are taken back. */
  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  text(): string {
    // Node decodes a stream with a faster converter. The bytes end with a whole character, so none is held back.
    return decoder.decode(this.view(), { stream: true });
  }

  byte(code: number): void {
    this.room(1)[this.length++] = code;
  }

  /** Up to eight bytes, as two little-endian words. */
  packed(first: number, second: number, count: number): void {
    this.room(PACKED_BYTES);
    this.words.setInt32(this.length, first, true);
    this.words.setInt32(this.length + 4, second, true);
    this.length += count;
  }

  append(piece: Uint8Array): void {
    this.room(piece.length).set(piece, this.length);
    this.length += piece.length;
  }

  /** Ends a list or an object in which every member is followed by a comma. */
  close(closer: number): void {
    if (this.bytes[this.length - 1] === CODE.COMMA) this.length--;
    this.byte(closer);
  }

  /** Text that is JSON already. */
  raw(text: string): void {
    const bytes = this.room(text.length * MOST_BYTES_A_UNIT);
    this.length += encoder.encodeInto(text, bytes.subarray(this.length)).written;
  }

  ascii(text: string): void {
    const bytes = this.room(text.length);
    const start = this.length;
    for (let offset = 0; offset < text.length; offset++) bytes[start + offset] = text.charCodeAt(offset);
    this.length = start + text.length;
  }

  string(text: string): void {
    const bytes = this.room(text.length * MOST_BYTES_A_UNIT + 2);
    let end = this.length;
    bytes[end++] = CODE.QUOTE;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code <= LAST_ASCII) {
        if (code < CODE.SPACE) return this.raw(JSON.stringify(text));
        if (code === CODE.QUOTE || code === CODE.BACKSLASH) bytes[end++] = CODE.BACKSLASH;
        bytes[end++] = code;
      } else if (code < 0x800) {
        bytes[end++] = 0xc0 | (code >> 6);
        bytes[end++] = 0x80 | (code & 0x3f);
      } else if (code < 0xd800) {
        bytes[end++] = 0xe0 | (code >> 12);
        bytes[end++] = 0x80 | ((code >> 6) & 0x3f);
        bytes[end++] = 0x80 | (code & 0x3f);
      } else {
        return this.raw(JSON.stringify(text));
      }
    }
    bytes[end++] = CODE.QUOTE;
    this.length = end;
  }

  /**
   * Text without quotes. False, with nothing added, where its first character is marked in `starts` or any in `signs`,
   * where it ends in a space, and where it has a character that could be white space or half of a pair.
   */
  bareText(text: string, starts: Uint8Array, signs: Uint8Array): boolean {
    const bytes = this.room(text.length * 2);
    let end = this.length;
    let code = 0;
    for (let index = 0; index < text.length; index++) {
      code = text.charCodeAt(index);
      if (code <= LAST_ASCII) {
        if (signs[code] !== 0 || (index === 0 && starts[code] !== 0)) return false;
        bytes[end++] = code;
      } else if (code > NO_BREAK_SPACE && code < 0x800) {
        bytes[end++] = 0xc0 | (code >> 6);
        bytes[end++] = 0x80 | (code & 0x3f);
      } else return false;
    }
    if (code !== CODE.SPACE) this.length = end;
    return code !== CODE.SPACE;
  }

  /** This and `dateTime` write what `dateText` and `dateTimeText` give. */
  date({ year, month, day }: CalendarDate): void {
    this.room(LONGEST_DAY_AND_TIME);
    this.twoDigits((year / 100) | 0);
    this.twoDigits(year % 100);
    this.signAndDigits(CODE.MINUS, month);
    this.signAndDigits(CODE.MINUS, day);
  }

  dateTime(value: DateTime): void {
    const seconds = secondOfDay(wallSecondsOf(value)) | 0;
    this.date(dateOf(value));
    this.signAndDigits(CAPITAL_T, (seconds / 3600) | 0);
    this.signAndDigits(CODE.COLON, ((seconds / 60) | 0) % 60);
    this.signAndDigits(CODE.COLON, seconds % 60);
    if (value.fraction !== '') this.ascii(`.${value.fraction}`);
    this.ascii(value.offsetMinutes === 0 ? 'Z' : offsetText(value.offsetMinutes));
  }

  number(value: Numeric, mark: number = CODE.POINT): void {
    if (typeof value === 'number') {
      const scale = scaleOf(value);
      const digits = Math.round(Math.abs(value) * scale);
      if (scale !== 0 && digits <= LARGEST_INT32)
        return this.shortNumber(value < 0, digits | 0, scale | 0, mark);
    }
    const text = numberText(value);
    this.ascii(mark === CODE.POINT ? text : text.replace('.', String.fromCharCode(mark)));
  }

  /** Any JSON, with `depth` lists and objects around it. */
  json(json: Json, depth: number): void {
    if (typeof json === 'string') return this.string(json);
    if (json === null || typeof json === 'boolean') return this.ascii(String(json));
    if (!Array.isArray(json) && !(json instanceof Map)) return this.number(json);
    if (Array.isArray(json)) {
      this.open(CODE.OPEN_LIST, depth);
      for (const item of json) this.member(item, depth + 1);
      return this.close(CODE.CLOSE_LIST);
    }
    this.open(CODE.OPEN_OBJECT, depth);
    for (const [key, value] of json) {
      this.key(key);
      this.member(value, depth + 1);
    }
    this.close(CODE.CLOSE_OBJECT);
  }

  /** Starts a list or an object that has `depth` others around it. */
  open(opener: number, depth: number): void {
    if (depth >= LIMITS.nesting) giveUp();
    this.byte(opener);
  }

  key(key: string): void {
    this.string(key);
    this.byte(CODE.COLON);
  }

  private member(json: Json, depth: number): void {
    this.json(json, depth);
    this.byte(CODE.COMMA);
  }

  /** Writes `digits / scale` from its last digit to its first. */
  private shortNumber(isNegative: boolean, digits: number, scale: number, mark: number): void {
    const bytes = this.room(LONGEST_SHORT_NUMBER);
    if (isNegative) bytes[this.length++] = CODE.MINUS;
    let width = scale === 1 ? 1 : 2;
    for (let rest = Math.max(digits, scale); rest >= 10; rest = (rest / 10) | 0) width++;
    let index = (this.length += width);
    let rest = digits;
    for (let unit = scale; unit > 1; unit = (unit / 10) | 0) {
      bytes[--index] = CODE.ZERO + (rest % 10);
      rest = (rest / 10) | 0;
    }
    if (scale > 1) bytes[--index] = mark;
    do bytes[--index] = CODE.ZERO + (rest % 10);
    while ((rest = (rest / 10) | 0) > 0);
  }

  private twoDigits(value: number): void {
    this.bytes[this.length++] = CODE.ZERO + ((value / 10) | 0);
    this.bytes[this.length++] = CODE.ZERO + (value % 10);
  }

  private signAndDigits(sign: number, value: number): void {
    this.bytes[this.length++] = sign;
    this.twoDigits(value);
  }

  private room(needed: number): Uint8Array {
    return this.length + needed <= this.bytes.length ? this.bytes : this.grow(needed);
  }

  private grow(needed: number): Uint8Array {
    const larger = new Uint8Array(Math.max(this.bytes.length * 2, this.length + needed));
    larger.set(this.view());
    this.words = new DataView(larger.buffer);
    return (this.bytes = larger);
  }
}
