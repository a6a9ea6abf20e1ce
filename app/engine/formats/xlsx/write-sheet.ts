// Rows of cells to a sheet's XML. Text is written in its cell, not shared, so that no row has to be kept.
import { raise } from '../../json/errors.ts';
import { excerpt } from '../../json/json-write.ts';
import { type Numeric, numberText, SAFE_DIGITS, toBig } from '../../json/numbers.ts';
import { instantAt, offsetAt } from '../../runtime/zones.ts';
import { parseDate, parseDateTime } from '../../runtime/dates.ts';
import type { WriteContext } from '../codec.ts';
import { type Cell, cellText, DateCell } from '../table/cells.ts';
import { lettersOf, MAX_COLUMNS, MAX_ROWS } from './references.ts';
import { PHANTOM_LEAP_DAY, serialOfDay, serialOfMillis } from './serials.ts';
import { escapeText } from './strings.ts';
import { MAIN_NAMESPACE, type PartWriter, STYLE } from './write-package.ts';

const LONGEST_TEXT = 32_767;
const LARGEST_EXPONENT = 307;
/** From here on Excel shows a number without a format as `1.23E+11`. */
const LONG_WHOLE_NUMBER = 1e11;
/** Widths stand before the rows, so they are fitted to this many. */
const MEASURED_ROWS = 1000;
/** In characters. A date that comes after the measured rows must still fit. */
const NARROWEST = 10;
const WIDEST = 60;
const MARGIN = 2;
const PIECE_LENGTH = 64 * 1024;

const ROUNDED_NOTICE = 'Excel keeps only 15 digits of a number, so longer numbers were written as text.';
const EARLY_NOTICE = 'Excel has no dates before March 1900, so those were written as text.';
const EXACT_TIME_NOTICE = 'Excel keeps times to the millisecond, so finer ones were written as text.';
const REPEATED_TIME_NOTICE =
  'A time in the hour that clocks repeat in autumn was written as text, since Excel could not say which is meant.';

const FROZEN_HEADER =
  '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/><selection pane="bottomLeft"/>';
const OUTER_SPACE = /^\s|\s$/;

const count = (number: number): string => number.toLocaleString('en-US');

function fitsExcel(value: Numeric, text: string): boolean {
  if (text.length <= SAFE_DIGITS && !text.includes('e')) return true;
  const { c: digits, e: exponent } = toBig(value);
  return digits.length <= SAFE_DIGITS && Math.abs(exponent) <= LARGEST_EXPONENT;
}

/** The rest of a cell's element, after its reference. */
function textCell(text: string, style = text.includes('\n') ? STYLE.lines : 0): string {
  const start = style === 0 ? ' t="inlineStr"><is><t' : ` s="${style}" t="inlineStr"><is><t`;
  return `${start}${OUTER_SPACE.test(text) ? ' xml:space="preserve">' : '>'}${escapeText(text)}</t></is></c>`;
}

function widthOf(cell: Cell): number {
  // East Asian characters are twice as wide.
  const lines = cellText(cell)
    .replace(/[\u2e80-\ud7ff\uff00-\uff60]/g, '..')
    .split('\n');
  return lines.reduce((widest, { length }) => Math.max(widest, length), 0);
}

export class SheetWriter {
  private readonly cellStarts: string[];
  private readonly hasHeader: boolean;
  private line = 0;
  private xml = '';
  /** Undefined once they are written. */
  private widths: number[] | undefined;

  /** `dateWidth` is that of a Date in its format. */
  constructor(
    private readonly part: PartWriter,
    private readonly header: readonly string[],
    private readonly context: WriteContext,
    private readonly dateWidth: number,
  ) {
    if (header.length > MAX_COLUMNS)
      raise(
        'limit',
        `There are ${count(header.length)} columns, but a sheet holds ${count(MAX_COLUMNS)}. Write CSV instead.`,
      );
    this.cellStarts = header.map((_, column) => `<c r="${lettersOf(column)}`);
    this.widths = header.map(() => NARROWEST);
    this.hasHeader = context.form?.header !== false && header.length > 0;
    if (this.hasHeader) this.add([[...header]]);
  }

  /** Adds all of the rows, or throws and adds none. */
  add(rows: readonly Cell[][]): void {
    if (this.line + rows.length > MAX_ROWS)
      raise(
        'limit',
        `There are more rows than the ${count(MAX_ROWS)} that a sheet holds. Write CSV instead.`,
      );
    let xml = '';
    let { line } = this;
    for (const cells of rows) xml += this.rowXml(cells, ++line);
    this.xml += xml;
    this.line = line;
    if (this.widths) this.measure(rows, this.widths);
    if (this.widths ? line >= MEASURED_ROWS : this.xml.length >= PIECE_LENGTH) this.flush(false);
  }

  end(): void {
    this.xml += '</sheetData></worksheet>';
    this.flush(true);
  }

  private measure(rows: readonly Cell[][], widths: number[]): void {
    for (const cells of rows) {
      for (const [column, cell] of cells.entries()) {
        const width = Math.max(widthOf(cell), cell instanceof DateCell ? this.dateWidth : 0);
        widths[column] = Math.max(widths[column] ?? 0, Math.min(width, WIDEST));
      }
    }
  }

  private flush(isLast: boolean): void {
    this.part((this.widths ? this.startXml(this.widths) : '') + this.xml, isLast);
    this.widths = undefined;
    this.xml = '';
  }

  private startXml(widths: number[]): string {
    const columns = widths.map(
      (width, index) =>
        `<col min="${index + 1}" max="${index + 1}" width="${width + MARGIN}" customWidth="1"/>`,
    );
    return (
      `<worksheet xmlns="${MAIN_NAMESPACE}"><sheetViews><sheetView workbookViewId="0">` +
      `${this.hasHeader ? FROZEN_HEADER : ''}</sheetView></sheetViews>` +
      `${columns.length > 0 ? `<cols>${columns.join('')}</cols>` : ''}<sheetData>`
    );
  }

  private rowXml(cells: Cell[], line: number): string {
    const rowNumber = `${line}"`;
    let xml = `<row r="${rowNumber}>`;
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column] ?? '';
      if (cell !== '') xml += this.cellStarts[column] + rowNumber + this.cellXml(cell, column, line);
    }
    return `${xml}</row>`;
  }

  private cellXml(cell: Cell, column: number, line: number): string {
    if (typeof cell === 'string') {
      if (cell.length > LONGEST_TEXT) this.refuseLongText(cell, column, line);
      return line === 1 && this.hasHeader ? textCell(cell, STYLE.header) : textCell(cell);
    }
    if (typeof cell === 'boolean') return cell ? ' t="b"><v>1</v></c>' : ' t="b"><v>0</v></c>';
    return cell instanceof DateCell ? this.dateCell(cell.text) : this.numberCell(cell);
  }

  private refuseLongText({ length }: string, column: number, line: number): never {
    return raise(
      'limit',
      `The text in row ${line}, column ${excerpt(this.header[column] ?? '')}, has ${count(length)} characters, but a ` +
        `cell holds ${count(LONGEST_TEXT)}. Write CSV instead.`,
    );
  }

  private asText(text: string, notice: string): string {
    this.context.notify(notice);
    return textCell(text);
  }

  private numberCell(value: Numeric): string {
    const text = numberText(value);
    if (!fitsExcel(value, text)) return this.asText(text, ROUNDED_NOTICE);
    const isLong = typeof value === 'number' && Math.abs(value) >= LONG_WHOLE_NUMBER && /^-?\d+$/.test(text);
    return isLong ? ` s="${STYLE.longWhole}"><v>${text}</v></c>` : `><v>${text}</v></c>`;
  }

  private dateCell(text: string): string {
    const date = parseDate(text);
    if (!date) return this.dateTimeCell(text);
    const serial = serialOfDay(date);
    return serial > PHANTOM_LEAP_DAY
      ? ` s="${STYLE.date}"><v>${serial}</v></c>`
      : this.asText(text, EARLY_NOTICE);
  }

  /** A cell has no offset, so it holds the clock time of the zone in which such a time is read. */
  private dateTimeCell(text: string): string {
    const { timeZone } = this.context.options;
    const value = parseDateTime(text, timeZone);
    if (!value) return textCell(text);
    const { epochSeconds, fraction, offsetMinutes } = value;
    if (fraction.length > 3) return this.asText(text, EXACT_TIME_NOTICE);
    const offset = timeZone === 'UTC' ? 0 : offsetAt(timeZone, epochSeconds);
    const wallSeconds = epochSeconds + offset * 60;
    const serial = serialOfMillis(wallSeconds * 1000 + Number(fraction.padEnd(3, '0')));
    if (serial < PHANTOM_LEAP_DAY + 1) return this.asText(text, EARLY_NOTICE);
    if (timeZone !== 'UTC' && instantAt(timeZone, wallSeconds) !== epochSeconds)
      return this.asText(text, REPEATED_TIME_NOTICE);
    if (offset !== offsetMinutes)
      this.context.notify(
        `Excel's times have no offset, so all were written as clocks show them in ${timeZone}.`,
      );
    return ` s="${fraction === '' ? STYLE.dateTime : STYLE.exactTime}"><v>${serial}</v></c>`;
  }
}
