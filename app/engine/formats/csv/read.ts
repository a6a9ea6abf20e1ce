import { raise } from '../../json/errors.ts';
import type { DataRecord, ReadContext, RecordReader } from '../codec.ts';
import type { Line } from '../lines.ts';
import { type Shape, shapeOf } from '../shape.ts';
import { columnsOf } from './columns.ts';
import { findLayout, type TableLayout } from './layout.ts';
import { NO_SEPARATOR, reachOf, type Row, RowSplitter } from './rows.ts';
import { CsvTable } from './table.ts';

/** The header must be among this many lines. */
const HEAD_LINES = 100;
/** A stream waits this many rows for a cell that settles an ambiguous one. */
const ROWS_AHEAD = 1000;

const NUMBER_OR_DATE = /^\s*[+-]?\d[\d.,:/ -]*$/;

export class CsvReader implements RecordReader {
  private readonly shape: Shape;
  private head: Line[] = [];
  private layout?: TableLayout;
  private splitter?: RowSplitter;
  private header?: Row;
  private table?: CsvTable;
  /** Rows from the first whose reading is in doubt. */
  private waiting: Row[] = [];
  private rowsAhead: number;

  /** A document is read with all of its rows in view, and its paths start at a list. */
  constructor(
    private readonly context: ReadContext,
    private readonly mode: 'document' | 'stream',
  ) {
    const [path, advice] =
      mode === 'document' ? ['/0', 'Use a List of objects.'] : ['', 'Give it the keys of one row.'];
    this.shape =
      shapeOf(context.type) ??
      raise('wrong-type', `Each row of CSV is an object, but the input's type has no keys. ${advice}`, {
        path,
      });
    this.rowsAhead = mode === 'document' ? Infinity : ROWS_AHEAD;
  }

  read(lines: Line[]): DataRecord[] {
    if (this.splitter) return this.readLines(lines);
    this.head = this.head.concat(lines);
    const layout = this.findLayout();
    const isSure = layout && layout.matches > 0 && layout.matches === this.shape.fields.size;
    return isSure || this.head.length >= HEAD_LINES ? this.start(layout) : [];
  }

  end(): DataRecord[] {
    const isEmptyStream = this.mode === 'stream' && !this.splitter && !this.findLayout();
    if (isEmptyStream) return [];
    const records = this.splitter ? [] : this.start(this.findLayout());
    const last = this.splitter?.end();
    if (last) this.readRow(last, records);
    this.release(records);
    return records;
  }

  private findLayout(): TableLayout | undefined {
    return findLayout(this.head.slice(0, HEAD_LINES), [...this.shape.fields.keys()]);
  }

  private start(layout: TableLayout | undefined): DataRecord[] {
    if (!layout)
      raise('invalid-csv', 'The file is empty. CSV needs at least a row of column names.', { line: 1 });
    const { headerLine, titleRows } = layout;
    if (titleRows > 0) {
      const skipped = titleRows === 1 ? 'The row above it was' : `The ${titleRows} rows above it were`;
      this.context.notify(`The header is in line ${headerLine}. ${skipped} skipped as a title.`);
    }
    this.layout = layout;
    this.splitter = new RowSplitter(layout);
    return this.readLines(this.head.splice(0).slice(headerLine - 1));
  }

  private readLines(lines: Line[]): DataRecord[] {
    const records: DataRecord[] = [];
    for (const line of lines) {
      const row = this.splitter?.push(line);
      if (row) this.readRow(row, records);
    }
    return records;
  }

  private readHeader(row: Row): void {
    if (row.fault) raise('invalid-csv', row.fault, { line: row.line });
    const columns = columnsOf(row, this.shape, this.mode === 'document' ? '/0' : '');
    if (this.layout?.matches === 0 && row.cells.some((cell) => NUMBER_OR_DATE.test(cell))) {
      this.context.notify(
        `Line ${row.line} was taken as the header, but looks like data. If it is, add a header.`,
      );
    }
    this.header = row;
    this.table = new CsvTable(columns, this.layout?.separator ?? NO_SEPARATOR, this.context.options);
  }

  private readRow(row: Row, records: DataRecord[]): void {
    const { table } = this;
    if (!table) return this.readHeader(row);
    // In a file of one column, `""` is the only way to write an empty value.
    const isEmptyValue = row.text === '""' && this.header?.cells.length === 1;
    if (reachOf(row) === 0 && !row.fault && !isEmptyValue) return;
    if (row.text === this.header?.text && row.cells.length > 1) {
      this.context.notify('A row repeats the header, and was read as data. Remove it if files were joined.');
    }

    const doubtsBefore = table.doubts;
    const record = table.recordOf(row);
    if (this.waiting.length === 0 && table.doubts === doubtsBefore) {
      records.push(record);
      return;
    }
    this.waiting.push(row);
    if (this.waiting.length > this.rowsAhead) this.rowsAhead = 0;
    if (this.rowsAhead === 0 || (this.mode === 'stream' && !table.hasOpenDoubts)) this.release(records);
  }

  private release(records: DataRecord[]): void {
    for (const row of this.waiting.splice(0)) if (this.table) records.push(this.table.recordOf(row));
  }
}
