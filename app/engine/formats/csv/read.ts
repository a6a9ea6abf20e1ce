import { raise } from '../../json/errors.ts';
import { refuseLargeDocument } from '../../json/limits.ts';
import type { DataRecord, ReadContext, RecordReader } from '../codec.ts';
import { refuseUnworkable } from '../file-form.ts';
import { HEAD_LINES } from '../table/header.ts';
import { rowShapesOf } from '../table/read.ts';
import { Table } from '../table/table.ts';
import { FastRows } from './fast-rows.ts';
import { findLayout, type TableLayout } from './layout.ts';
import { NO_SEPARATOR, RowSplitter, splitRows, type TextRow } from './rows.ts';

/** A row that is longer than this is tried again only once the text has doubled, or a long cell would take forever. */
const LONG_ROW = 64 * 1024;
const SEPARATOR_NAMES: Record<string, string> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs' };

const separatorName = (separator: string): string => SEPARATOR_NAMES[separator] ?? `"${separator}"`;

/** Where the text goes on after a number of lines. Undefined where it has fewer. */
function offsetAfterLines(text: string, count: number): number | undefined {
  const endings = /\r\n?|\n/g;
  for (let passed = 0; passed < count; passed++) if (!endings.test(text)) return undefined;
  return endings.lastIndex;
}

function joined(batches: Iterable<DataRecord[]>): DataRecord[] {
  const records: DataRecord[] = [];
  for (const batch of batches) for (const record of batch) records.push(record);
  return records;
}

export class CsvReader implements RecordReader {
  private readonly shapes: ReturnType<typeof rowShapesOf>;
  /** Text that has not been given to the splitter. */
  private pending = '';
  private damage?: string;
  private open?: { splitter: RowSplitter; table: Table; fast: FastRows | undefined };

  /** A document is read with all of its rows in view, and its paths start at a list. */
  constructor(
    private readonly context: ReadContext,
    private readonly mode: 'document' | 'stream',
  ) {
    this.shapes = rowShapesOf(context.type, 'csv', mode === 'document' ? '/0' : '');
    refuseUnworkable(context.form ?? {}, 'invalid-csv');
  }

  get line(): number {
    return this.open?.splitter.line ?? 1;
  }

  read(piece: string, damage?: string): DataRecord[] {
    this.pending += piece;
    this.damage = damage;
    const splitter = this.open?.splitter;
    const unread = splitter ? splitter.text.length - splitter.offset : 0;
    refuseLargeDocument(unread + this.pending.length);
    return unread > LONG_ROW && this.pending.length < unread ? [] : joined(this.batches(false));
  }

  end(): DataRecord[] {
    return joined(this.batches(true));
  }

  /** The records of a whole text, each read when it is asked for. */
  *all(text: string, damage?: string): Generator<DataRecord> {
    this.pending = text;
    this.damage = damage;
    for (const batch of this.batches(true)) yield* batch;
  }

  private *batches(isLast: boolean): Generator<DataRecord[]> {
    this.open ??= this.start(isLast);
    if (!this.open) return;
    const { splitter, table, fast } = this.open;
    if (this.pending !== '') splitter.add(this.pending);
    this.pending = '';
    splitter.damage = this.damage;
    const ready: DataRecord[] = [];
    const fastEnd = this.damage === undefined ? splitter.text.lastIndexOf('\n') : 0;
    for (;;) {
      if (!table.isClear || !fast?.run(splitter, fastEnd, ready)) {
        const row = splitter.next(isLast);
        if (!row) break;
        // What is ready goes first, in case this row ends the reading.
        if (ready.length > 0) yield ready.splice(0);
        if (row.quoteDoubt) this.noteQuote(table, row);
        table.push(row, ready);
      }
      if (ready.length > 0) yield ready.splice(0);
    }
    if (isLast) table.end(ready);
    yield ready;
  }

  /** Undefined where more lines are needed, and for a file that may be empty and is. */
  private start(isLast: boolean): typeof this.open {
    const { context, shapes, pending: text } = this;
    const { form = {} } = context;
    const headEnd = offsetAfterLines(text, HEAD_LINES);
    const isAllInView = isLast || headEnd !== undefined;
    const head = text.slice(
      0,
      isAllInView ? headEnd : text.lastIndexOf('\n') + 1 || text.lastIndexOf('\r') + 1,
    );
    const layout = findLayout(head, shapes, form);
    const isSure = layout && layout.matches > 0 && layout.matches === shapes.declared.fields.size;
    if (!isSure && !isAllInView) return undefined;
    if (layout) return this.openAt(layout, isLast);
    if (!/\S/.test(text) && (this.mode === 'stream' || form.header === false)) return undefined;
    return raise('invalid-csv', 'The file is empty. CSV needs at least a row of column names.', { line: 1 });
  }

  private openAt(layout: TableLayout, isLast: boolean): typeof this.open {
    const { context, pending: text } = this;
    const { separator, isSpaced, topLine, titleRows, matches } = layout;
    const splitter = new RowSplitter({ separator, isSpaced }, topLine).add(text);
    const topOffset = (splitter.offset = offsetAfterLines(text, topLine - 1) ?? text.length);
    splitter.damage = this.damage;
    const top = splitter.next(isLast);
    if (!top) return undefined;
    this.pending = '';
    splitter.dialect.width = top.cells.length;
    if (context.form?.header === false) Object.assign(splitter, { offset: topOffset, line: topLine });
    const { dialect, offset, line, damage, fileEnding } = splitter;
    const allRows = (): Iterable<TextRow> =>
      Object.assign(new RowSplitter(dialect, line).add(text), { offset, damage, fileEnding }).rest();
    this.noteSeparator(separator, fileEnding);
    const table = new Table(context, {
      format: 'csv',
      base: this.mode === 'document' ? '/0' : '',
      top,
      titleRows,
      matches,
      separator,
      allRows: this.mode === 'document' ? allRows : undefined,
      split: (corrected, number) => {
        const [row = { line: number, text: '', cells: [''] }, more] = splitRows(corrected, dialect, number);
        return more ? { ...row, text: corrected, fault: row.fault ?? 'This is more than one row.' } : row;
      },
    });
    return { splitter, table, fast: FastRows.of(table, dialect, context) };
  }

  private noteSeparator(separator: string, lineEnd: string | undefined): void {
    const { form, notify, learn } = this.context;
    if (lineEnd === '\r\n') learn?.({ lineEnd });
    if (separator === NO_SEPARATOR) return;
    learn?.({ separator });
    if (form?.separator === undefined || form.separator === separator) return;
    notify(
      `The file has ${separatorName(separator)} between its cells where ${separatorName(form.separator)} were expected. It was read as it is.`,
    );
  }

  private noteQuote(table: Table, { line, quoteDoubt }: TextRow): void {
    table.reader.evidence.say('quote', () =>
      quoteDoubt === 'joined'
        ? `A quoted cell that starts in line ${line} takes in lines that look like rows of their own. If they are, remove its quote (").`
        : `The quote (") that opens a cell in line ${line} was read as text, since the lines that it would join are rows of their own.`,
    );
  }
}
