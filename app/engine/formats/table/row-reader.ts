// Rows to records, once the columns are known.
import type { RunCode, RunProblem } from '../../json/errors.ts';
import type { Options } from '../../json/options.ts';
import { isWithin, pointerTo } from '../../json/pointer.ts';
import { isJsonObject, type Json, type JsonObject } from '../../json/values.ts';
import { counted } from '../../json/words.ts';
import { type DataKey, problemOf } from '../../runtime/faults.ts';
import { fitsType } from '../../runtime/read.ts';
import { admitsNull, isSimple, type Type } from '../../types/model.ts';
import type { DataRecord } from '../codec.ts';
import { itemTypeIfList } from '../shape.ts';
import { Unreadable } from '../text-values.ts';
import { CellReader, emptyValue, givesEvidence } from './cell-reader.ts';
import { type Cell, cellText, ErrorCell, reachOf, type Row } from './cells.ts';
import { type Binding, type Columns, isNeeded, positionsOf } from './columns.ts';
import type { FileEvidence } from './evidence.ts';

export interface RowSettings {
  options: Options;
  faultCode: RunCode;
  /** True where the rows are read to infer a type from. */
  isSample: boolean;
  /** True where it is known that the last columns without names hold something. */
  keepsUnnamedLast: boolean;
  /** Cuts the corrected text of a broken row. */
  split?: (text: string, line: number) => Row;
}

/** A column as one key reads it. */
export interface ColumnUse {
  position: number;
  reader: CellReader;
  /** From the record; absent where the flow does not use the key. */
  steps?: DataKey[];
  /** Present where the cell is all of its key. */
  binding?: Binding & { kind: 'cell' };
}

/** Undefined leaves the key out. */
type Member = (cells: Cell[], problems: RunProblem[]) => Json | undefined;

/** A cell that holds any of these is not plainly one item. */
const SIGN_OF_A_LIST = /^\s*[[{]|[,;|\n]/;

class RowRecord implements DataRecord {
  readonly line: number;

  constructor(
    private readonly reader: RowReader,
    private readonly row: Row,
    readonly json: Json,
    readonly problems: RunProblem[],
  ) {
    this.line = row.line;
  }

  original(): Json {
    return this.reader.originalOf(this.row);
  }

  columnAt(path: string): ReturnType<RowReader['columnAt']> {
    return this.reader.columnAt(path);
  }

  corrected(original: Json): DataRecord {
    return this.reader.corrected(this.row, original);
  }
}

export class RowReader {
  readonly uses: ColumnUse[] = [];
  readonly width: number;
  /** A row may end after this many cells. */
  readonly leastCells: number;
  private readonly members: [string, Member][];
  private readonly weighed: ColumnUse[];

  constructor(
    readonly columns: Columns,
    readonly evidence: FileEvidence,
    private readonly settings: RowSettings,
  ) {
    this.width = columns.names.length;
    this.members = this.membersOf(columns.members, []);
    for (const { position, type } of columns.witnesses) this.use(position, type);
    this.weighed = this.uses.filter(({ reader }) => givesEvidence(reader.type));
    this.leastCells = leastCellsFor(columns.members);
  }

  /** Takes the evidence of a row without reading it. With `isAwaited`, its ambiguous cells wait for later rows. */
  weigh(row: Row, isAwaited = false): void {
    if (this.faultOf(row) !== undefined) return;
    for (const { position, reader, steps } of this.weighed)
      reader.weigh(row.cells[position] ?? '', isAwaited && steps !== undefined);
  }

  recordOf(row: Row): DataRecord {
    const message = this.faultOf(row);
    if (message !== undefined)
      return new RowRecord(this, row, null, [{ code: this.settings.faultCode, message, line: row.line }]);
    const problems: RunProblem[] = [];
    const cells =
      row.text === undefined && row.cells.length < this.width ? this.padded(row.cells) : row.cells;
    return new RowRecord(this, row, objectOf(this.members, cells, problems), problems);
  }

  /** True where the first column could not hold the cell. */
  isUnfitForFirst(cell: Cell): boolean {
    return this.uses.some(({ position, reader }) => {
      if (position !== 0 || reader.isEmpty(cell)) return false;
      const json = reader.read(cell);
      return json instanceof Unreadable || !fitsType(reader.type, json, this.settings.options);
    });
  }

  originalOf(row: Row): Json {
    if (this.faultOf(row) !== undefined && row.text !== undefined) return row.text;
    const { names } = this.columns;
    const count = Math.max(
      reachOf(row),
      names.findLastIndex((name, index) => name !== `column ${index + 1}`) + 1,
    );
    return new Map(
      names.slice(0, count).map((name, position) => [name, cellText(row.cells[position] ?? '')]),
    );
  }

  columnAt(path: string): { name: string; number: number } | undefined {
    const use = this.uses.find(({ steps }) => steps && isWithin(path, pointerTo('', ...steps)));
    return use && { name: this.columns.names[use.position] ?? '', number: use.position + 1 };
  }

  /** A cell whose text is unchanged keeps its kind. */
  corrected(row: Row, original: Json): DataRecord {
    const { split } = this.settings;
    if (!isJsonObject(original))
      return this.recordOf(typeof original === 'string' && split ? split(original, row.line) : row);
    const cells = this.columns.names.map((name, position): Cell => {
      const [old = '', given] = [row.cells[position], original.get(name) ?? ''];
      if (Array.isArray(given) || isJsonObject(given)) return old;
      return given === cellText(old) ? old : given;
    });
    return this.recordOf({ line: row.line, cells });
  }

  private padded(cells: Cell[]): Cell[] {
    return cells.concat(new Array<Cell>(this.width - cells.length).fill(''));
  }

  private faultOf(row: Row): string | undefined {
    const { length } = row.cells;
    if (row.fault !== undefined || length === this.width || row.text === undefined) return row.fault;
    if (length > this.width ? reachOf(row) <= this.width : length >= this.leastCells) return undefined;
    const advice =
      length > this.width
        ? 'Put a cell that holds the separator in quotes ("), or name the column.'
        : 'Give it a cell for each column, even an empty one, or remove it.';
    const owner = this.evidence.form.header === false ? 'table' : 'header';
    return `The row has ${counted(length, 'cell')}, but the ${owner} has ${this.width}. ${advice}`;
  }

  private use(position: number, type: Type, steps?: DataKey[], binding?: ColumnUse['binding']): CellReader {
    const reader = new CellReader(
      type,
      this.columns.names[position] ?? '',
      this.evidence,
      this.settings.options,
    );
    this.uses.push({ position, reader, steps, binding });
    return reader;
  }

  private membersOf(bindings: Binding[], steps: DataKey[]): [string, Member][] {
    return bindings.map((binding) => {
      const inner = [...steps, binding.key];
      if (binding.kind === 'cell') return [binding.key, this.cellMember(binding, inner)];
      if (binding.kind === 'list') return [binding.key, this.listMember(binding, inner)];
      return [binding.key, this.objectMember(binding, inner)];
    });
  }

  private cellMember(binding: Binding & { kind: 'cell' }, steps: DataKey[]): Member {
    const { position, field, extra, isUnnamedLast } = binding;
    const { options, isSample, keepsUnnamedLast } = this.settings;
    const reader = this.use(position, field.type, steps, binding);
    const empty = isUnnamedLast && !keepsUnnamedLast ? undefined : emptyValue(field, options);
    // The next file may have one column where the sample had several of a name.
    const itemType = itemTypeIfList(field.type);
    const itemReader = itemType && isSimple(itemType) ? this.use(position, itemType, steps) : undefined;
    return (cells, problems) => {
      const cell = cells[position];
      if (cell === undefined && (extra || !admitsNull(field.type))) return undefined;
      if (cell === undefined || reader.isEmpty(cell)) return settled(empty, '', steps, problems);
      if (cell instanceof ErrorCell && extra === 'unlisted') return cell.text;
      if (cell instanceof ErrorCell && isSample) return this.skipError(cell, reader);
      const json = reader.read(cell);
      const item =
        itemReader && !Array.isArray(json) && !SIGN_OF_A_LIST.test(cellText(cell))
          ? itemReader.read(cell)
          : undefined;
      return item === undefined || item instanceof Unreadable || reader.kind !== 'list'
        ? settled(json, cell, steps, problems)
        : [item];
    };
  }

  private skipError({ text }: ErrorCell, { evidence: { name } }: CellReader): null {
    this.evidence.say(
      `error ${name}`,
      () =>
        `The column "${name}" holds the error ${text}, which a run refuses. The sample has no value there.`,
    );
    return null;
  }

  /** Empty cells are no items. */
  private listMember({ positions, itemType }: Binding & { kind: 'list' }, steps: DataKey[]): Member {
    const readers = positions.map((position) => [position, this.use(position, itemType, steps)] as const);
    return (cells, problems) => {
      const items: Json[] = [];
      for (const [position, reader] of readers) {
        const cell = cells[position] ?? '';
        if (!reader.isEmpty(cell))
          items.push(settled(reader.read(cell), cell, [...steps, items.length], problems) ?? null);
      }
      return items;
    };
  }

  /** An object whose cells are all empty is null or left out, where it may be. */
  private objectMember({ field, members: bindings }: Binding & { kind: 'object' }, steps: DataKey[]): Member {
    const start = this.uses.length;
    const members = this.membersOf(bindings, steps);
    const uses = this.uses.slice(start);
    const isNullable = admitsNull(field.type);
    return (cells, problems) => {
      const isEmpty = uses.every(({ position, reader }) => reader.isEmpty(cells[position] ?? ''));
      if (isEmpty && (isNullable || !field.required)) return isNullable ? null : undefined;
      return objectOf(members, cells, problems);
    };
  }
}

function leastCellsFor(bindings: Binding[]): number {
  const least = (binding: Binding): number => {
    if (!isNeeded(binding.field) || (binding.kind === 'cell' && binding.extra)) return 0;
    return binding.kind === 'object' ? leastCellsFor(binding.members) : (positionsOf(binding)[0] ?? 0) + 1;
  };
  return bindings.reduce((count, binding) => Math.max(count, least(binding)), 0);
}

/** A cell that cannot be read stays as its text, beside its problem. */
function settled(
  json: Json | Unreadable | undefined,
  cell: Cell,
  steps: DataKey[],
  problems: RunProblem[],
): Json | undefined {
  if (!(json instanceof Unreadable)) return json;
  problems.push(problemOf({ ...json.complaint, steps }));
  return cellText(cell);
}

function objectOf(members: [string, Member][], cells: Cell[], problems: RunProblem[]): JsonObject {
  const object: JsonObject = new Map();
  for (const [key, member] of members) {
    const json = member(cells, problems);
    if (json !== undefined) object.set(key, json);
  }
  return object;
}
