// A table from its header on: the one way from rows to records, for documents and streams of every format.
import { raise } from '../../json/errors.ts';
import { isNumeric } from '../../json/numbers.ts';
import { isJsonObject, type Json } from '../../json/values.ts';
import type { Type } from '../../types/model.ts';
import { type Format, formatDefinition } from '../catalog.ts';
import type { DataRecord, Notify, ReadContext } from '../codec.ts';
import { refuseUnworkable } from '../file-form.ts';
import { shapeOf } from '../shape.ts';
import { TableBody } from './body.ts';
import { isNumberKind } from './cell-reader.ts';
import { cellText, reachOf, type Row } from './cells.ts';
import { type Columns, columnsOf, declaredShapeOf } from './columns.ts';
import { BOTH, FileEvidence, POINT } from './evidence.ts';
import { foldHeader, looksLikeData, positionNamed } from './header.ts';
import { type ColumnUse, RowReader, type RowSettings } from './row-reader.ts';
import { FormSurvey } from './shown-form.ts';
import { hasTotalWord, holdsTotals, isMarkedAsTotals, roughly, sumsOfTexts } from './totals.ts';

/** A stream waits this many rows for a cell that settles an ambiguous one. */
const ROWS_AHEAD = 1000;

export interface TableSource {
  format: Format;
  /** The path of the first row. */
  base: string;
  /** The header, or where the form has none, the first row. */
  top: Row;
  /** How many rows with text stand above it, and how many of the type's keys it names. */
  titleRows: number;
  matches: number;
  /** How many columns there are, where that is more than `top` shows. */
  width?: number;
  separator?: string;
  /** In a document, all rows below the header, as often as they are asked for. */
  allRows?: () => Iterable<Row>;
  split?: RowSettings['split'];
}

const IGNORE: Notify = () => undefined;

/** Without a header, columns go to the keys in order. A key such as `column 3` keeps to its own. */
function titlesOf({ top, width = 0 }: TableSource, type: Type, hasHeader: boolean): string[] {
  const keys = [...(declaredShapeOf(type)?.fields.keys() ?? [])];
  const titles = hasHeader
    ? top.cells.map(cellText)
    : keys.map((key) => (positionNamed(key) === undefined ? key : ''));
  const count = Math.max(titles.length, top.cells.length, width);
  return Array.from({ length: count }, (_, position) => titles[position] ?? '');
}

export class Table {
  readonly reader: RowReader;
  /** The columns of numbers, what they add up to, and what the last row holds in them. */
  readonly summed: ColumnUse[];
  readonly sums: Float64Array;
  readonly lasts: Float64Array;
  /** A faster way for a row that would change no evidence. It keeps the sums, and gives nothing where it is not sure. */
  shortcut?: (row: Row) => DataRecord | undefined;
  private readonly header?: Row;
  private readonly columns: Columns;
  private readonly settings: RowSettings;
  private readonly body: TableBody;
  private readonly survey?: FormSurvey;
  /** In a stream, the rows from the first whose reading is in doubt. */
  private readonly waiting: Row[] = [];
  private mayWait = true;
  /** How many rows were read, and the last two. */
  private count = 0;
  private lastRows: Row[] = [];

  constructor(
    private readonly context: ReadContext,
    private readonly source: TableSource,
  ) {
    const { type, options, form = {}, notify, learn } = context;
    const { top, base, allRows, split } = source;
    const { faultCode } = formatDefinition(source.format);
    refuseUnworkable(form, faultCode);
    this.header = form.header === false ? undefined : top;
    if (this.header?.fault !== undefined) raise(faultCode, this.header.fault, { line: top.line });

    const titles = titlesOf(source, type, this.header !== undefined);
    const keepsUnnamedLast = this.fitTitles(titles);
    const hasKinds = top.text === undefined;
    this.columns = columnsOf({ titles, line: top.line, base, faultCode, hasKinds }, type);
    this.settings = { options, faultCode, isSample: learn !== undefined, keepsUnnamedLast, split };
    this.reader = new RowReader(
      this.columns,
      new FileEvidence(source.separator, form, notify),
      this.settings,
    );
    this.summed = this.reader.uses.filter(({ binding, reader }) => binding && isNumberKind(reader.kind));
    this.sums = new Float64Array(this.summed.length);
    this.lasts = new Float64Array(this.summed.length);
    this.body = this.newBody(notify);
    if (allRows) this.reader.evidence.lookAhead = () => this.weighAll();
    if (learn) this.survey = new FormSurvey(form.empty ?? [], options.locale);
    this.noteTop();
  }

  /** True where a row that `shortcut` can read may pass `push` by. */
  get isClear(): boolean {
    return this.body.isClear && this.waiting.length === 0;
  }

  get headerNames(): readonly string[] {
    return this.body.names;
  }

  /** Notes rows that were read, given the last of them. */
  countRows(count: number, last: Row[]): void {
    this.count += count;
    this.lastRows = [...this.lastRows, ...last].slice(-2);
  }

  /** Adds to `records` those that are ready. */
  push(row: Row, records: DataRecord[]): void {
    const data: Row[] = [];
    this.body.push(row, data);
    for (const next of data) this.take(next, records);
  }

  end(records: DataRecord[]): void {
    this.body.end();
    this.release(records);
    this.noteOtherForm();
    this.noteTotals();
    if (this.survey) this.context.learn?.(this.survey.form());
  }

  /**
   * Where a document's other keys are kept, last columns without names are columns only as far as some row fills them.
   * True where that is known.
   */
  private fitTitles(titles: string[]): boolean {
    const { allRows, top } = this.source;
    if (!this.header) return true;
    if (!allRows || !shapeOf(this.context.type)?.extras || titles.length <= reachOf(top)) return false;
    let width = reachOf(top);
    for (const row of allRows()) if (row.fault === undefined) width = Math.max(width, reachOf(row));
    titles.splice(width);
    return true;
  }

  private newBody(notify: Notify): TableBody {
    const { form = {} } = this.context;
    // On trial nothing is ambiguous.
    const lenient = new FileEvidence(undefined, { decimal: '.', dates: 'dd/MM/yyyy', ...form }, IGNORE);
    const trial = new RowReader(this.columns, lenient, this.settings);
    return new TableBody({
      header: this.header,
      skipLast: form.skipLast ?? 0,
      trial,
      faultCode: this.settings.faultCode,
      notify,
    });
  }

  private *dataRows(): Generator<Row> {
    const body = this.newBody(IGNORE);
    const data: Row[] = [];
    for (const row of this.source.allRows?.() ?? []) {
      body.push(row, data);
      yield* data;
      data.length = 0;
    }
  }

  private weighAll(): void {
    for (const row of this.dataRows()) this.reader.weigh(row);
  }

  private take(row: Row, records: DataRecord[]): void {
    const { reader, waiting } = this;
    if (waiting.length === 0 && this.readFast(row, records)) return;
    if (this.source.allRows) return void records.push(this.read(row));
    reader.weigh(row, this.mayWait);
    waiting.push(row);
    if (waiting.length > ROWS_AHEAD) this.mayWait = false;
    if (!this.mayWait || !reader.evidence.hasOpenQuestions) this.release(records);
  }

  private release(records: DataRecord[]): void {
    for (const row of this.waiting.splice(0)) records.push(this.read(row));
  }

  private readFast(row: Row, records: DataRecord[]): boolean {
    const record = this.shortcut?.(row);
    if (!record) return false;
    this.countRows(1, [row]);
    records.push(record);
    return true;
  }

  private read(row: Row): DataRecord {
    const record = this.reader.recordOf(row);
    this.countRows(1, [row]);
    this.addToSums(record.json);
    this.survey?.add(row);
    const [problem] = record.problems;
    if (problem?.path !== undefined && hasTotalWord(row)) {
      const advice = " If this is a last row of totals, leave it out with skipLast in the input's file form.";
      record.problems[0] = {
        ...problem,
        message: problem.message + advice,
        advice: [...(problem.advice ?? []), advice],
      };
    }
    if (this.survey && row.text !== undefined && row.cells.length < this.reader.width && !problem) {
      this.reader.evidence.say(
        'short row',
        () => `Line ${row.line} has fewer cells than the header, so its last keys were left out.`,
      );
    }
    return record;
  }

  private addToSums(json: Json): void {
    for (const [index, { steps }] of this.summed.entries()) {
      const member = steps?.reduce<Json | undefined>(
        (inner, key) => (isJsonObject(inner) ? inner.get(String(key)) : undefined),
        json,
      );
      const amount = isNumeric(member) ? roughly(member) : 0;
      this.lasts[index] = amount;
      this.sums[index] = (this.sums[index] ?? 0) + amount;
    }
  }

  private noteTop(): void {
    const { notify, type } = this.context;
    const { top, titleRows, matches } = this.source;
    const unit = top.text === undefined ? 'row' : 'line';
    const keys = [...(declaredShapeOf(type)?.fields.keys() ?? [])];
    if (titleRows > 0) {
      const skipped = titleRows === 1 ? 'The row above it was' : `The ${titleRows} rows above it were`;
      notify(`The header is in ${unit} ${top.line}. ${skipped} skipped as a title.`);
    }
    if (this.header && matches === 0 && top.cells.some(looksLikeData)) {
      const advice = ", or turn header off in the input's file form";
      const start = `${unit === 'row' ? 'Row' : 'Line'} ${top.line} was taken as the header, but looks like data.`;
      notify(`${start} If it is, add a header${advice}.`, [advice]);
    }
    if (this.survey && this.header && this.reader.width > reachOf(top))
      notify(`The header has no name for its last column, so that is called "${this.columns.names.at(-1)}".`);
    if (
      !this.header &&
      keys.length > 0 &&
      keys.every((key, index) => foldHeader(key) === foldHeader(cellText(top.cells[index] ?? '')))
    )
      notify(
        `This input has no header, so ${unit} ${top.line} was read as data, although it looks like one.`,
      );
  }

  private noteOtherForm(): void {
    const { shown, statedMark, statedOrder, form } = this.reader.evidence;
    const { notify } = this.context;
    const mark = form.decimal === undefined ? 0 : statedMark || BOTH - POINT;
    if (mark !== 0 && (shown.marks & ~mark) !== 0) {
      const [found, stated] = mark === POINT ? ['commas', 'points'] : ['points', 'commas'];
      notify(
        `The file has decimal ${found} where ${stated} were expected. They were read as the file has them.`,
      );
    }
    if (statedOrder !== 0 && (shown.orders & ~statedOrder) !== 0)
      notify(
        `The file has day and month in another order than ${form.dates}. They were read as the file has them.`,
      );
  }

  private noteTotals(): void {
    const [above, last] = this.lastRows;
    if (!above || !last || !isMarkedAsTotals(last, above)) return;
    const typedSums = this.summed.map(({ position }, index) => ({
      position,
      all: this.sums[index] ?? 0,
      last: this.lasts[index] ?? 0,
    }));
    const looksAtTexts = this.source.allRows && (this.survey !== undefined || hasTotalWord(last));
    if (
      !holdsTotals(last, typedSums, this.count) &&
      !(looksAtTexts && holdsTotals(last, sumsOfTexts(this.dataRows(), last), this.count))
    )
      return;
    const skipLast = (this.context.form?.skipLast ?? 0) + this.body.footerLines + 1;
    const advice = ` To leave it out, set skipLast to ${skipLast} in the input's file form.`;
    const place = `${last.text === undefined ? 'row' : 'line'} ${last.line}`;
    this.context.notify(
      `The last row (${place}) holds the sum of the rows above it, and was read as data.${advice}`,
      [advice],
    );
  }
}
