// Which of the rows below the header are data: not the empty ones, repeated headers, footers or those of `skipLast`.
import { raise, type RunCode } from '../../json/errors.ts';
import { excerpt } from '../../json/json-write.ts';
import { counted } from '../../json/words.ts';
import type { Notify } from '../codec.ts';
import { type Cell, cellText, reachOf, type Row } from './cells.ts';
import type { RowReader } from './row-reader.ts';

const MOST_FOOTER_LINES = 10;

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

  /** A footer starts after an empty line, or with a cell that the first column cannot hold. It never holds a good row. */
  private pass(row: Row, isSetOff: boolean, data: Row[]): void {
    const { footer } = this;
    const { trial } = this.settings;
    const isLone = trial.width > 1 && row.fault === undefined && reachOf(row) === 1;
    if (!isLone && footer.length === 0) return void data.push(row);
    const isNoData = (other: Row): boolean =>
      trial.recordOf(other).problems.length > 0 ||
      (other.text !== undefined && trial.leastCells === 0 && other.cells.length === 1);
    const continues =
      isLone && footer.length > 0 && footer.length < MOST_FOOTER_LINES && [...footer, row].every(isNoData);
    if (!continues) data.push(...footer.splice(0));
    const starts = isLone && (isSetOff || trial.isUnfitForFirst(row.cells[0] ?? ''));
    (continues || starts ? footer : data).push(row);
  }
}
