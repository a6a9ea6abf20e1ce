// Runs of ordinary rows, read by compiled code. Any other row ends a run, and takes the general path.
import type { RunProblem } from '../../json/errors.ts';
import { QUOTE, SPACE } from '../../json/json-codes.ts';
import type { Json, Value } from '../../json/values.ts';
import type { DataRecord, ReadContext } from '../codec.ts';
import { CsvCursor } from '../compiled/csv-cursor.ts';
import { type CompiledRowReader, compileRowReader } from '../compiled/csv-reader.ts';
import { rethrowUnexpected } from '../compiled/give-up.ts';
import { plainName } from '../table/body.ts';
import type { Row } from '../table/cells.ts';
import type { Table } from '../table/table.ts';
import { type Dialect, RowSplitter } from './rows.ts';

const LONGEST_RUN = 512;
const ASCII = 128;
const NO_PROBLEMS: RunProblem[] = [];
/** The cursor takes these for parts of numbers and dates, and knows only ASCII. */
const UNUSUAL_SEPARATOR = /[ .:/+-]|[^\0-\x7f]/;

/** Its row is cut into cells only if somebody asks for them. */
class ValueRecord implements DataRecord {
  constructor(
    private readonly rows: FastRows,
    private readonly text: string,
    private readonly offset: number,
    readonly line: number,
    readonly value: Value,
  ) {}

  get json(): Json {
    return null;
  }

  get problems(): RunProblem[] {
    return NO_PROBLEMS;
  }

  row(): Row {
    const splitter = new RowSplitter(this.rows.dialect, this.line).add(this.text);
    splitter.offset = this.offset;
    return splitter.next(true) ?? { line: this.line, cells: [] };
  }

  original(): Json {
    return this.rows.table.reader.originalOf(this.row());
  }

  columnAt(path: string): { name: string; number: number } | undefined {
    return this.rows.table.reader.columnAt(path);
  }

  corrected(original: Json): DataRecord {
    return this.rows.table.reader.corrected(this.row(), original);
  }
}

const pairAt = (first: number, second: number): number => (first | SPACE) * ASCII + (second | SPACE);

export class FastRows {
  private readonly cursor: CsvCursor;
  /** Marks the first two letters of each of the header's names, in either case. */
  private readonly nameStarts = new Uint8Array(ASCII * ASCII);
  /** The line of the row that ended the last run. */
  private refusedLine = 0;
  /** Which of the splitter's texts the cursor holds. */
  private loaded: number | undefined = undefined;

  static of(
    table: Table,
    dialect: Dialect,
    { type, options, readsValues }: ReadContext,
  ): FastRows | undefined {
    const mayCompile = readsValues && !UNUSUAL_SEPARATOR.test(dialect.separator);
    const readRow = mayCompile ? compileRowReader(table, type, options) : undefined;
    return readRow && new FastRows(table, dialect, readRow);
  }

  private constructor(
    readonly table: Table,
    readonly dialect: Dialect,
    private readonly readRow: CompiledRowReader,
  ) {
    this.cursor = new CsvCursor(dialect.separator.charCodeAt(0), dialect.isSpaced);
    for (const name of table.headerNames) {
      for (let second = 0; second < ASCII; second++) {
        if (name.length === 1 || second === name.charCodeAt(1))
          this.nameStarts[pairAt(name.charCodeAt(0), second)] = 1;
      }
    }
    table.shortcut = (row) => this.one(row);
  }

  /** Adds the records of the rows that come next and start before `end`. True where more of them may follow. */
  run(splitter: RowSplitter, end: number, records: DataRecord[]): boolean {
    const { text } = splitter;
    const run: ValueRecord[] = [];
    let { offset, line } = splitter;
    if (this.loaded !== splitter.additions) this.cursor.load(text);
    this.loaded = splitter.additions;
    while (offset < end && run.length < LONGEST_RUN) {
      const value = this.valueAt(offset);
      if (value === undefined) {
        this.refusedLine = line;
        break;
      }
      run.push(new ValueRecord(this, text, offset, line++, value));
      offset = this.cursor.offset;
    }
    splitter.offset = offset;
    splitter.line = line;
    this.table.countRows(
      run.length,
      run.slice(-2).map((record) => record.row()),
    );
    records.push(...run);
    return run.length === LONGEST_RUN;
  }

  /** For a row that the table has held back. */
  private one({ text, line, fault }: Row): DataRecord | undefined {
    if (text === undefined || fault !== undefined || line === this.refusedLine) return undefined;
    this.cursor.load(`${text}\n`);
    this.loaded = undefined;
    const value = this.valueAt(0);
    return value === undefined ? undefined : new ValueRecord(this, text, 0, line, value);
  }

  private valueAt(offset: number): Value | undefined {
    const { cursor } = this;
    const { evidence } = this.table.reader;
    cursor.moveTo(offset);
    if (this.startsLikeHeader() && cursor.peek(() => this.mayBeHeader())) return undefined;
    evidence.isFrozen = true;
    try {
      return this.readRow(cursor);
    } catch (error) {
      rethrowUnexpected(error);
      return undefined;
    } finally {
      evidence.isFrozen = false;
    }
  }

  private startsLikeHeader(): boolean {
    const { bytes, index, separator } = this.cursor;
    const start = bytes[index] === QUOTE ? index + 1 : index;
    const first = bytes[start] ?? 0;
    const second = bytes[start + 1] ?? 0;
    if (first <= QUOTE || first === separator || (first | second) >= ASCII) return true;
    return this.nameStarts[pairAt(first, second)] !== 0;
  }

  private mayBeHeader(): boolean {
    const { cursor } = this;
    const cell = cursor.string();
    // A byte-order mark may stand before a quote.
    if (cell === undefined || cell.startsWith('\ufeff')) return true;
    if (!this.table.headerNames.includes(plainName(cell))) return false;
    const second = cursor.nextCell() ? cursor.string() : undefined;
    return second === undefined || second.trim() === '' || this.table.headerNames.includes(plainName(second));
  }
}
