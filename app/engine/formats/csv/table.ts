// Rows to records, once the header is known.
import type { RunProblem } from '../../json/errors.ts';
import type { Options } from '../../json/options.ts';
import type { JsonObject } from '../../json/values.ts';
import { problemOf } from '../../runtime/faults.ts';
import { describeWithArticle } from '../../types/describe.ts';
import { admitsNull, resolve } from '../../types/model.ts';
import type { DataRecord } from '../codec.ts';
import { unreadableRecord } from '../records.ts';
import { Unreadable, TextReader } from '../text-values.ts';
import type { Column } from './columns.ts';
import { reachOf, type Row } from './rows.ts';
import { ColumnSpelling, DecimalMarks, type Evidence } from './spelling.ts';

interface ColumnReader extends Omit<Column, 'empty'> {
  empty: Column['empty'] | Unreadable;
  reader: TextReader;
  /** True where spaces are data. */
  isText: boolean;
}

const FORMULA_GUARD = /^'(?=[+-])/;

const cellCount = (count: number): string => (count === 1 ? '1 cell' : `${count} cells`);

const refusesEmpty = ({ empty, type }: Column, options: Options): boolean =>
  empty === null && !admitsNull(type) && !options.allowNullAsDefault;

const emptyRefusal = ({ type }: Column): Unreadable =>
  new Unreadable({
    code: 'null-not-allowed',
    text: `needs ${describeWithArticle(type)}, but its cell is empty. Fill it in, or let its type be null.`,
  });

export class CsvTable {
  private readonly columns: ColumnReader[];
  private readonly evidence: Evidence<string>[];

  constructor(columns: Column[], separator: string, options: Options) {
    const marks = new DecimalMarks(separator);
    this.evidence = [marks];
    this.columns = columns.map((column) => {
      const spelling = new ColumnSpelling(marks);
      this.evidence.push(spelling.dateOrders);
      const isText = ['string', 'json'].includes(resolve(column.type).kind);
      const empty = refusesEmpty(column, options) ? emptyRefusal(column) : column.empty;
      return { ...column, empty, isText, reader: new TextReader(options, spelling) };
    });
  }

  /** How many cells so far had two meanings, and were read before any other cell had settled them. */
  get doubts(): number {
    return this.evidence.reduce((sum, { doubts }) => sum + doubts, 0);
  }

  /** True where later rows could still settle such a cell. */
  get hasOpenDoubts(): boolean {
    return this.evidence.some(({ doubts, seen }) => doubts > 0 && seen.size === 0);
  }

  recordOf(row: Row): DataRecord {
    const { line, cells } = row;
    const fault = row.fault ?? this.widthFault(row);
    if (fault) return unreadableRecord(row.text, { code: 'invalid-csv', message: fault, line });

    const json: JsonObject = new Map();
    const problems: RunProblem[] = [];
    for (const [index, { key, type, empty, isText, reader }] of this.columns.entries()) {
      const cell = cells[index] ?? '';
      const text = isText ? cell : cell.replace(FORMULA_GUARD, '');
      const value = (isText ? cell : cell.trim()) === '' ? empty : reader.read(type, text);
      if (value instanceof Unreadable) problems.push(problemOf({ ...value.complaint, steps: [key] }));
      if (value !== undefined) json.set(key, value instanceof Unreadable ? cell : value);
    }
    const original = (): JsonObject =>
      new Map(this.columns.map(({ name }, index) => [name, cells[index] ?? '']));
    return { line, json, problems, original };
  }

  private widthFault(row: Row): string | undefined {
    const width = this.columns.length;
    const { length } = row.cells;
    if (length === width || (length > width && reachOf(row) <= width)) return undefined;
    const advice =
      length > width
        ? 'Put a cell that holds the separator in quotes ("), or name the column.'
        : 'Give it a cell for each column, even an empty one, or remove it.';
    return `The row has ${cellCount(length)}, but the header has ${width}. ${advice}`;
  }
}
