// A place in CSV text, for code that knows what each column holds. It reads only the usual spellings, and of those only
// the ones that the column has shown before, so that it never changes what is known of the file.
import {
  CARRIAGE_RETURN,
  COMMA,
  isDigit,
  LINE_FEED,
  MINUS,
  POINT,
  QUOTE,
  SPACE,
  ZERO,
} from '../../json/json-codes.ts';
import { SAFE_DIGITS } from '../../json/numbers.ts';
import { type CalendarDate, DateTime } from '../../json/values.ts';
import { epochDayOf, SECONDS_A_DAY, validDate } from '../../runtime/calendar.ts';
import { atWallTime, withoutTrailingZeros } from '../../runtime/dates.ts';
import { parseOffset } from '../../runtime/zones.ts';
import { timesShown } from '../table/date-cells.ts';
import * as WAY from '../table/evidence.ts';
import type { ColumnEvidence } from '../table/evidence.ts';
import { FIRST_NOT_ASCII, LineWindow, surplusOfByte } from './line-window.ts';

const SLASH = 0x2f;
const COLON = 0x3a;
const PLUS = 0x2b;
const CAPITAL_T = 0x54;
const CAPITAL_Z = 0x5a;
const SMALL_LETTER = 0x20;
const ISO_DATE_LENGTH = 10;
const ISO_TIME_END = 19;
/** Days repeat in a table, and one object serves all cells of a day. */
const KEPT_DAYS = 4096;

/** True for the first byte of a character that is not ASCII and cannot be white space. */
const startsLetter = (byte: number): boolean => byte > 0xc2 && byte !== 0xef && (byte < 0xe1 || byte > 0xe3);

/** Each method that reads a cell leaves `index` at the cell's end, or gives undefined and takes no step. */
export class CsvCursor extends LineWindow {
  /** Where the cell in hand has its first byte, past any quote. */
  private start = 0;
  /** Marks the bytes at which a scan over a cell without quotes must look. */
  private readonly stops = new Uint8Array(256).fill(1, FIRST_NOT_ASCII);
  private readonly days = new Array<CalendarDate | undefined>(KEPT_DAYS).fill(undefined);

  /** The separator is ASCII. */
  constructor(
    readonly separator: number,
    private readonly isSpaced: boolean,
  ) {
    super();
    for (const code of [separator, LINE_FEED, CARRIAGE_RETURN]) this.stops[code] = 1;
  }

  /** Steps over a separator. */
  nextCell(): boolean {
    if (this.bytes[this.index] !== this.separator) return false;
    this.index += this.isSpaced && this.bytes[this.index + 1] === SPACE ? 2 : 1;
    return true;
  }

  /** Steps over any empty cells past the last column, and the line's end. */
  endRow(): boolean {
    while (this.bytes[this.index] === this.separator) this.index++;
    if (this.bytes[this.index] === CARRIAGE_RETURN) this.index++;
    if (this.bytes[this.index] !== LINE_FEED) return false;
    this.index++;
    return true;
  }

  isAtEmptyCell(): boolean {
    return this.isCellEnd(this.bytes[this.index] ?? 0);
  }

  /** Any cell that lies in one line. */
  string(): string | undefined {
    const isQuoted = this.bytes[this.index] === QUOTE;
    const start = this.index - this.surplus;
    if (!this.skip()) return undefined;
    if (!isQuoted) return this.text.slice(start, this.index - this.surplus);
    const quoted = this.text.slice(start + 1, this.index - this.surplus - 1);
    return quoted.includes('"') ? quoted.replaceAll('""', '"') : quoted;
  }

  /** As `string`, but undefined for an empty cell. */
  filledString(): string | undefined {
    const start = this.index;
    const text = this.string();
    if (text !== '') return text;
    this.index = start;
    return undefined;
  }

  skip(): boolean {
    const { bytes, stops } = this;
    if (bytes[this.index] === QUOTE) return this.skipQuoted();
    for (let { index } = this; ; index++) {
      const byte = bytes[index] ?? 0;
      if (stops[byte] === 0) continue;
      if (byte < FIRST_NOT_ASCII) {
        this.index = index;
        return true;
      }
      this.surplus += surplusOfByte(byte);
    }
  }

  boolean(): boolean | undefined {
    const start = this.open();
    const word = ((this.bytes[start] ?? 0) | SMALL_LETTER) === 0x74 ? 'true' : 'false';
    for (let offset = 0; offset < word.length; offset++) {
      if (((this.bytes[start + offset] ?? 0) | SMALL_LETTER) !== word.charCodeAt(offset)) return undefined;
    }
    return this.close(start + word.length) ? word === 'true' : undefined;
  }

  /** Without `column`, only digits and a sign. */
  number(column: ColumnEvidence | undefined): number | undefined {
    const { bytes } = this;
    const start = this.open();
    const first = bytes[start] === MINUS ? start + 1 : start;
    let index = first;
    let digits = 0;
    let scale = 1;
    let code = bytes[index] ?? 0;
    for (; isDigit(code); code = bytes[++index] ?? 0) digits = digits * 10 + (code - ZERO);
    const wholeDigits = index - first;
    if (wholeDigits === 0) return undefined;
    if ((code === POINT || code === COMMA) && (code !== this.separator || start > this.index)) {
      const mark = code === POINT ? WAY.POINT : WAY.COMMA;
      for (code = bytes[++index] ?? 0; isDigit(code); code = bytes[++index] ?? 0) {
        digits = digits * 10 + (code - ZERO);
        scale *= 10;
      }
      if (column === undefined || scale === 1) return undefined;
      if (scale === 1000 && wholeDigits <= 3 && bytes[first] !== ZERO) {
        const way = mark === WAY.POINT ? column.answers.point : column.answers.comma;
        if (way === 0) return undefined;
        if (way !== mark) scale = 1;
      } else if ((column.shown.marks & mark) === 0) return undefined;
    }
    if (index - first > SAFE_DIGITS || !this.close(index)) return undefined;
    // Both parts are exact, so their quotient is the nearest JavaScript number, as `Number` would give.
    const size = scale === 1 ? digits : digits / scale;
    return first === start ? size : 0 - size;
  }

  date(column: ColumnEvidence): CalendarDate | undefined {
    const start = this.open();
    const day = this.isoDay(start);
    if (day === undefined) return this.dayWithYearLast(column);
    return this.close(start + ISO_DATE_LENGTH) ? day : undefined;
  }

  /** ISO 8601 with seconds. A time that the zone skips or repeats is left to the general path, which says so. */
  dateTime(zone: string): DateTime | undefined {
    const { bytes } = this;
    const start = this.open();
    const day = this.isoDay(start);
    let index = start + ISO_TIME_END;
    if (day === undefined) return undefined;
    const between = bytes[start + 10] ?? 0;
    const hour = this.twoDigits(start + 11);
    const minute = this.twoDigits(start + 14);
    const second = this.twoDigits(start + 17);
    if (between !== CAPITAL_T && between !== SPACE) return undefined;
    if (bytes[start + 13] !== COLON || bytes[start + 16] !== COLON) return undefined;
    if ((hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59) return undefined;
    let fraction = '';
    if (bytes[index] === POINT && isDigit(bytes[index + 1] ?? 0)) {
      while (isDigit(bytes[++index] ?? 0));
      fraction = withoutTrailingZeros(this.textBetween(start + ISO_TIME_END + 1, index));
    }
    const wall = epochDayOf(day) * SECONDS_A_DAY + hour * 3600 + minute * 60 + second;
    const code = bytes[index] ?? 0;
    if (code === CAPITAL_Z) return this.close(index + 1) ? new DateTime(wall, fraction, 0) : undefined;
    if (code === PLUS || code === MINUS) {
      const offset = parseOffset(this.textBetween(index, index + 6));
      return offset !== undefined && this.close(index + 6) ? atWallTime(wall, fraction, offset) : undefined;
    }
    const isPlain = zone === 'UTC' || timesShown(zone, wall) === 1;
    return isPlain && this.close(index) ? atWallTime(wall, fraction, zone) : undefined;
  }

  /** True where the row surely has text from `start` on. Characters that could be white space do not count. */
  hasTextFrom(start: number): boolean {
    for (let index = start; index < this.index; index++) {
      const byte = this.bytes[index] ?? 0;
      if (byte <= SPACE || byte === QUOTE || byte === this.separator) continue;
      if (byte < FIRST_NOT_ASCII || startsLetter(byte)) return true;
    }
    return false;
  }

  private isCellEnd(code: number): boolean {
    return code === this.separator || code === LINE_FEED || code === CARRIAGE_RETURN;
  }

  private open(): number {
    return (this.start = this.bytes[this.index] === QUOTE ? this.index + 1 : this.index);
  }

  /** Steps to the cell's end, if its text ends here. */
  private close(index: number): boolean {
    const isQuoted = this.start > this.index;
    if (isQuoted && this.bytes[index] !== QUOTE) return false;
    const end = isQuoted ? index + 1 : index;
    if (!this.isCellEnd(this.bytes[end] ?? 0)) return false;
    this.index = end;
    return true;
  }

  private skipQuoted(): boolean {
    const { bytes } = this;
    let { surplus } = this;
    for (let index = this.open(); ; index++) {
      const byte = bytes[index] ?? 0;
      if (byte >= FIRST_NOT_ASCII) surplus += surplusOfByte(byte);
      if (byte > QUOTE) continue;
      if (byte === LINE_FEED || byte === CARRIAGE_RETURN) return false;
      if (byte !== QUOTE || bytes[++index] === QUOTE) continue;
      if (!this.close(index - 1)) return false;
      this.surplus = surplus;
      return true;
    }
  }

  /** Negative for anything else. */
  private twoDigits(index: number): number {
    const tens = this.bytes[index] ?? 0;
    const ones = this.bytes[index + 1] ?? 0;
    return isDigit(tens) && isDigit(ones) ? (tens - ZERO) * 10 + (ones - ZERO) : -1;
  }

  private fourDigits(index: number): number {
    const hundreds = this.twoDigits(index);
    const rest = this.twoDigits(index + 2);
    return (hundreds | rest) < 0 ? -1 : hundreds * 100 + rest;
  }

  private isoDay(start: number): CalendarDate | undefined {
    const { bytes } = this;
    if (bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) return undefined;
    return this.dayAt(this.fourDigits(start), this.twoDigits(start + 5), this.twoDigits(start + 8));
  }

  private dayAt(year: number, month: number, day: number): CalendarDate | undefined {
    const slot = (year * 372 + month * 31 + day) & (KEPT_DAYS - 1);
    const kept = this.days[slot];
    if (kept !== undefined && kept.day === day && kept.month === month && kept.year === year) return kept;
    return (this.days[slot] = validDate(year, month, day));
  }

  private dayWithYearLast({ shown, answers }: ColumnEvidence): CalendarDate | undefined {
    const { bytes, start } = this;
    const firstEnd = isDigit(bytes[start + 1] ?? 0) ? start + 2 : start + 1;
    const secondEnd = isDigit(bytes[firstEnd + 2] ?? 0) ? firstEnd + 3 : firstEnd + 2;
    const mark = bytes[firstEnd] ?? 0;
    if (mark < MINUS || mark > SLASH || bytes[secondEnd] !== mark) return undefined;
    const first = this.shortNumber(start, firstEnd);
    const second = this.shortNumber(firstEnd + 1, secondEnd);
    let way = mark === POINT ? answers.dotted : answers.slashed;
    if (first === second) way = WAY.DAY_FIRST;
    else if (first > 12 || second > 12)
      way =
        (first > 12 ? WAY.DAY_FIRST : WAY.MONTH_FIRST) & (mark === POINT ? shown.dottedOrders : shown.orders);
    if (way === 0) return undefined;
    const year = this.fourDigits(secondEnd + 1);
    const day = way === WAY.DAY_FIRST ? this.dayAt(year, second, first) : this.dayAt(year, first, second);
    return day !== undefined && this.close(secondEnd + 5) ? day : undefined;
  }

  private shortNumber(start: number, end: number): number {
    if (end - start === 2) return this.twoDigits(start);
    const code = this.bytes[start] ?? 0;
    return isDigit(code) ? code - ZERO : -1;
  }
}
