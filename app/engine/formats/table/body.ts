// Which of the rows below the header are data: not the empty ones, repeated headers, footers or those of `skipLast`.
import { raise, type RunCode } from '../../json/errors.ts';
import { excerpt } from '../../json/json-write.ts';
import { counted } from '../../json/words.ts';
import type { Notify } from '../codec.ts';
import { type Cell, cellText, reachOf, type Row } from './cells.ts';
import type { RowReader } from './row-reader.ts';

const MOST_FOOTER_LINES = 10;
/** As in `***END***`, a comment, a code fence, or the mark that ends a DOS file. */
const ORNAMENT = /^\s*(?:([*=_`~-])\1\1|# |\p{Cc}$)/u;

/** Trimming takes a byte-order mark too. */
export const plainName = (cell: Cell): string => cellText(cell).trim().toLowerCase();

const namesOf = (row: Row): string[] => row.cells.slice(0, reachOf(row)).map(plainName);

export interface BodySettings {
  header: Row | undefined;
  skipLast: number;
  /** Judges lines of one cell. What it learns from them must count for nothing. */
  trial: RowReader;
  faultCode: RunCode;
  notify: Notify;
}

/** Holds back the rows that may turn out to be the last. */
export class TableBody {
  /** How many lines were skipped as a footer. */
  footerLines = 0;
  /** True after an empty line. */
  private isAfterGap = false;
  /** True once a row with nothing but its first cell has been data. */
  private hasLoneRows = false;
  private lastLine: number;
  /** The header's, as they compare with cells. */
  readonly names: string[];
  private readonly lastRows: { row: Row; isSetOff: boolean }[] = [];
  private readonly footer: Row[] = [];

  constructor(private readonly settings: BodySettings) {
    this.names = settings.header ? namesOf(settings.header) : [];
    this.lastLine = settings.header?.line ?? 0;
  }

  /** True where a row of several cells would pass straight through, and leave no trace. */
  get isClear(): boolean {
    return this.settings.skipLast === 0 && this.footer.length === 0 && !this.isAfterGap;
  }

  /** Adds the rows that are known to be data to `data`. */
  push(row: Row, data: Row[]): void {
    // In a file of one column, `""` is the only way to write an empty value.
    const isEmptyValue = row.text === '""' && this.settings.trial.width === 1;
    if (reachOf(row) === 0 && row.fault === undefined && !isEmptyValue) {
      this.isAfterGap = true;
      return;
    }
    const isSetOff = this.isAfterGap || (row.text === undefined && row.line > this.lastLine + 1);
    this.isAfterGap = false;
    this.lastLine = row.line;
    if (this.repeatsHeader(row)) return;
    if (this.settings.skipLast === 0) return this.pass(row, isSetOff, data);
    const early = this.lastRows.push({ row, isSetOff }) > this.settings.skipLast && this.lastRows.shift();
    if (early) this.pass(early.row, early.isSetOff, data);
  }

  end(): void {
    const [first] = this.footer;
    if (!first) return;
    this.footerLines = this.footer.length;
    const text = excerpt(cellText(first.cells[0] ?? ''));
    this.settings.notify(
      this.footerLines === 1
        ? `The last line, ${text}, is no row of the table, and was skipped as a footer.`
        : `The last ${counted(this.footerLines, 'line')}, from ${text} on, are no rows of the table, and were skipped as a footer.`,
    );
  }

  private repeatsHeader(row: Row): boolean {
    const { names } = this;
    if (row.fault !== undefined || !names.includes(plainName(row.cells[0] ?? ''))) return false;
    const others = namesOf(row);
    if (others.length !== names.length) return false;
    if (others.every((name, position) => name === names[position])) {
      this.settings.notify('The header is repeated further down, as in joined files. It was skipped there.');
      return true;
    }
    if (names.length < 3 || others.toSorted().join('\0') !== names.toSorted().join('\0')) return false;
    const message =
      'The header is repeated here with its columns in another order. Convert the joined files one by one.';
    return raise(this.settings.faultCode, message, { line: row.line });
  }

  /** A footer goes on over lines that are no good rows. */
  private pass(row: Row, isSetOff: boolean, data: Row[]): void {
    const { footer } = this;
    const isLone = this.settings.trial.width > 1 && row.fault === undefined && reachOf(row) === 1;
    if (!isLone && footer.length === 0) return void data.push(row);
    const mayGoOn = isLone && footer.length > 0 && footer.length < MOST_FOOTER_LINES;
    const goesOn = mayGoOn && [...footer, row].every((line) => this.isNoData(line));
    if (!goesOn) data.push(...footer.splice(0));
    if (goesOn || (isLone && this.startsFooter(row, isSetOff))) return void footer.push(row);
    this.hasLoneRows ||= isLone;
    data.push(row);
  }

  /** A good row is one only after an empty line, and only where no row of the table has looked like it. */
  private startsFooter(row: Row, isSetOff: boolean): boolean {
    const [cell = ''] = row.cells;
    if (!this.isNoData(row) && !this.settings.trial.isUnfitForFirst(cell))
      return isSetOff && !this.hasLoneRows;
    return isSetOff || ORNAMENT.test(cellText(cell)) || this.settings.trial.isUnfitForFirst(cell);
  }

  /** Without required keys any line would do as a row, so there one that lacks its separators does not. */
  private isNoData(row: Row): boolean {
    const { trial } = this.settings;
    const isBare = row.text !== undefined && row.cells.length === 1;
    return (isBare && trial.leastCells === 0) || trial.recordOf(row).problems.length > 0;
  }
}
