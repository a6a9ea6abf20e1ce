// What a cell's stored text means, by the cell's type and its number format.
import { isWhole, type Numeric, numberFromText, numberText, SAFE_DIGITS } from '../../json/numbers.ts';
import { type Cell, DateCell, ErrorCell, PaddedNumber } from '../table/cells.ts';
import { GENERAL, type NumberFormat } from './number-formats.ts';
import { clockText, dayOfSerial, MILLIS_A_DAY } from './serials.ts';
import { unescapeText } from './strings.ts';
import type { Workbook } from './workbook.ts';

/** Under a format that shows only the time, fewer days than this are a sum of hours, and more are a date. */
const LONGEST_SUM_OF_HOURS = 1000;

export const UNCOMPUTED = new ErrorCell(
  '#UNCOMPUTED',
  'Its formula has no stored result. Open the workbook in a spreadsheet program and save it, which computes one.',
);

/** A whole number keeps every digit. Any other is a binary fraction, of which Excel shows 15 digits. */
function storedNumber(text: string): Numeric | undefined {
  const exact = numberFromText(text);
  if (exact === undefined || text.length <= SAFE_DIGITS || isWhole(exact)) return exact;
  return numberFromText(Number(text).toPrecision(SAFE_DIGITS));
}

function padded(value: Numeric, format: Extract<NumberFormat, { kind: 'padded' }>): Cell {
  const plain = numberText(value);
  const sign = plain.startsWith('-') ? '-' : '';
  const point = plain.indexOf('.');
  const whole = plain.slice(sign.length, point === -1 ? undefined : point).padStart(format.wholeDigits, '0');
  const fraction = (point === -1 ? '' : plain.slice(point + 1)).padEnd(format.fractionDigits, '0');
  const text = fraction === '' ? sign + whole : `${sign}${whole}.${fraction}`;
  // Every cell of a column of codes is marked, so that a sample reads them all as text.
  const isPlain = plain.includes('e') || (text === plain && format.wholeDigits <= 1);
  return isPlain ? value : new PaddedNumber(value, text);
}

export class CellReader {
  /** A column repeats few days, and working one out is the dearest step. */
  private readonly days = new Map<number, string | undefined>();

  constructor(private readonly workbook: Workbook) {}

  /** `type` and `style` are the attributes `t` and `s`. Undefined where the text cannot be of that type. */
  read(type: string | undefined, style: number, text: string): Cell | undefined {
    if (type === 'inlineStr') return text;
    if (type === 'str') return unescapeText(text);
    const value = text.trim();
    if (value === '') return '';
    switch (type) {
      case undefined:
      case 'n':
        return this.number(value, this.workbook.formats[style] ?? GENERAL);
      case 's':
        return this.workbook.strings[Number(value)];
      case 'b':
        return /^(?:[01]|true|false)$/i.test(value) ? /^[1t]/i.test(value) : undefined;
      case 'e':
        return new ErrorCell(value);
      case 'd':
        return this.isoDate(value, this.workbook.formats[style] ?? GENERAL);
      default:
        return undefined;
    }
  }

  private number(text: string, format: NumberFormat): Cell {
    const value = storedNumber(text);
    // Scripts write NaN and Infinity, which are no numbers to Excel either.
    if (value === undefined) return new ErrorCell(text);
    if (format.kind === 'number') return value;
    return format.kind === 'padded' ? padded(value, format) : this.moment(Number(text), format.kind);
  }

  private moment(serial: number, kind: NumberFormat['kind']): Cell {
    const millis = Math.round(serial * MILLIS_A_DAY);
    if (kind === 'elapsed' || (kind === 'time' && serial < LONGEST_SUM_OF_HOURS)) return clockText(millis);
    const wholeDays = Math.floor(millis / MILLIS_A_DAY);
    const time = millis - wholeDays * MILLIS_A_DAY;
    let day = this.days.get(wholeDays);
    if (day === undefined)
      this.days.set(wholeDays, (day = dayOfSerial(wholeDays, this.workbook.countsFrom1904)));
    if (day !== undefined)
      return new DateCell(kind === 'date' && time === 0 ? day : `${day}T${clockText(time)}`);
    if (wholeDays === 0 && time > 0) return clockText(time);
    return new ErrorCell(
      '#NODATE',
      `It has a date format, but no day has the number ${serial}. Correct the cell or its format.`,
    );
  }

  /** Strict files hold ISO 8601, where a time may stand alone or on the day before the first. */
  private isoDate(text: string, { kind }: NumberFormat): Cell {
    const [, day = '', time = ''] = /^(\d{4}-\d\d-\d\d)?T?(.*)$/s.exec(text) ?? [];
    if (day === '' || (kind === 'time' && day.startsWith('1899'))) return time;
    const isDay = time === '' || (kind === 'date' && /^[0:.]+Z?$/.test(time));
    return new DateCell(isDay ? day : text);
  }
}
