// A sheet's XML to rows of cells (ECMA-376 part 1, 18.3.1).
import type { Cell, Row } from '../table/cells.ts';
import { raiseDamaged } from './faults.ts';
import { type Attributes, isOn, type PartHandler, type Shortcut, stepThroughPart } from './part.ts';
import { CellReader, UNCOMPUTED } from './read-cell.ts';
import { columnOf, MAX_COLUMNS, referenceOf } from './references.ts';
import { isRun, PLAIN_RUN, PLAIN_TEXT, unescapeText, withoutEntities } from './strings.ts';
import type { Sheet, Workbook } from './workbook.ts';

/** What a sheet holds that its cells do not show. It is complete once all rows have been read. */
export class SheetRemarks {
  hiddenRows = 0;
  hasFormulas = false;
  /** The merged range that reaches down furthest, and its last row. */
  lowestMerge?: { range: string; line: number };
}

const PLAIN_ROW = /<row(?: r="(\d+)")?(?: (?!r=|hidden="[1t])[\w:]+="[^"<&]*")*>/y;
const FORMULA = `<f(?: \\w+="[^"<&]*")*(?:/>|>${PLAIN_TEXT}</f>)`;
const PLAIN_CELL = new RegExp(
  '<c(?: r="([A-Z]+)\\d+")?(?: t="(\\w+)")?(?: s="(\\d+)")?(?: t="(\\w+)")?' +
    `(?: ?/>|>(?:(${FORMULA})?<v>(${PLAIN_TEXT})</v>|<is>${PLAIN_RUN}</is>)?</c>)`,
  'y',
);

class SheetReader implements PartHandler, Shortcut {
  readonly element = 'row';
  readonly shortcut = this;
  /** Those read since they were last taken. Rows without a value are left out. */
  readonly rows: Row[] = [];
  private readonly cellReader: CellReader;
  private line = 0;
  private column = -1;
  private cells: Cell[] = [];
  private isHidden = false;
  private cell: { attributes: Attributes; hasFormula: boolean; value?: string; inline?: string } | undefined;

  constructor(
    workbook: Workbook,
    private readonly sheet: Sheet,
    private readonly remarks: SheetRemarks,
  ) {
    this.cellReader = new CellReader(workbook);
  }

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (name === 'c' && parent === 'row') this.cell = { attributes, hasFormula: false };
    else if (name === 'row' && parent === 'sheetData') this.startRow(attributes.r, isOn(attributes.hidden));
    else if (name === 'mergeCell') this.noteMerge(attributes.ref ?? '');
  }

  close(name: string, text: string, parent: string | undefined): void {
    const { cell } = this;
    if (!cell) {
      if (name === 'row' && parent === 'sheetData') this.endRow();
    } else if (name === 'v') cell.value = text;
    else if (name === 'f') cell.hasFormula = true;
    else if (isRun(name, parent)) cell.inline = (cell.inline ?? '') + unescapeText(text);
    else if (name === 'c') {
      const { r, t, s } = cell.attributes;
      this.addCell(
        r,
        cell.inline === undefined ? t : 'inlineStr',
        s,
        cell.inline ?? cell.value,
        cell.hasFormula,
      );
      this.cell = undefined;
    }
  }

  take(text: string, start: number): number {
    for (let at = start; ;) {
      const { line } = this;
      const end = this.takeRow(text, at);
      if (end === undefined) {
        this.line = line;
        return at;
      }
      at = end;
    }
  }

  /** Undefined where the row is not plain, or not whole. */
  private takeRow(text: string, start: number): number | undefined {
    PLAIN_ROW.lastIndex = start;
    const row = PLAIN_ROW.exec(text);
    if (!row) return undefined;
    this.startRow(row[1], false);
    let at = (PLAIN_CELL.lastIndex = PLAIN_ROW.lastIndex);
    for (let cell; (cell = PLAIN_CELL.exec(text)); at = PLAIN_CELL.lastIndex) {
      const value = cell[6];
      const inline = cell[7];
      if (inline !== undefined)
        this.addCell(cell[1], 'inlineStr', cell[3], unescapeText(withoutEntities(inline)), false);
      else
        this.addCell(
          cell[1],
          cell[2] ?? cell[4],
          cell[3],
          value && withoutEntities(value),
          cell[5] !== undefined,
        );
    }
    if (!text.startsWith('</row>', at)) return undefined;
    this.endRow();
    return at + '</row>'.length;
  }

  /** A row or a cell without a reference follows the one before it. */
  private startRow(reference: string | undefined, isHidden: boolean): void {
    this.line = reference === undefined ? this.line + 1 : Number(reference);
    if (!Number.isInteger(this.line))
      raiseDamaged(`the sheet "${this.sheet.name}" has a row without a proper number`);
    this.column = -1;
    this.cells = [];
    this.isHidden = isHidden;
  }

  private addCell(
    reference: string | undefined,
    type: string | undefined,
    style: string | undefined,
    text: string | undefined,
    hasFormula: boolean,
  ): void {
    const column = (this.column = reference === undefined ? this.column + 1 : columnOf(reference));
    if (column < 0 || column >= MAX_COLUMNS)
      raiseDamaged(`row ${this.line} of the sheet "${this.sheet.name}" has a cell outside the sheet`);
    if (hasFormula) this.remarks.hasFormulas = true;
    // Only a formula that gives text can have an empty result.
    const isUncomputed = hasFormula && (text === undefined || (text === '' && type !== 'str'));
    const cell = isUncomputed
      ? UNCOMPUTED
      : this.cellReader.read(type, style ? Number(style) : 0, text ?? '');
    if (cell === '') return;
    const { cells } = this;
    while (cells.length < column) cells.push('');
    if (cell === undefined || (cells.length > column && cells[column] !== '')) {
      const fault = cell === undefined ? 'cannot be read' : 'is there twice';
      raiseDamaged(`the cell ${referenceOf(column, this.line)} of the sheet "${this.sheet.name}" ${fault}`);
    }
    cells[column] = cell;
  }

  private endRow(): void {
    if (this.cells.length === 0) return;
    if (this.isHidden) this.remarks.hiddenRows++;
    this.rows.push({ line: this.line, cells: this.cells });
  }

  private noteMerge(range: string): void {
    const line = Number(/\d+$/.exec(range)?.[0]);
    if (line > (this.remarks.lowestMerge?.line ?? 0)) this.remarks.lowestMerge = { range, line };
  }
}

/** Unpacks no more of the sheet than the rows that are taken. */
export function* rowsOfSheet(workbook: Workbook, sheet: Sheet, remarks = new SheetRemarks()): Generator<Row> {
  const reader = new SheetReader(workbook, sheet, remarks);
  const steps = stepThroughPart(workbook.archive, sheet.path, reader);
  while (!steps.next().done) yield* reader.rows.splice(0);
}
