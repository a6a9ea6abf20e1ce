// Checked output as rows of cells, for every format that holds tables.
import { raise, type RunCode } from '../../json/errors.ts';
import { excerpt, jsonText } from '../../json/json-write.ts';
import { pointerTo } from '../../json/pointer.ts';
import { isJsonObject, type Json, type JsonObject } from '../../json/values.ts';
import { describeJson } from '../../runtime/faults.ts';
import { resolve, type Type } from '../../types/model.ts';
import { type Format, formatDefinition } from '../catalog.ts';
import type { Notify, WriteContext } from '../codec.ts';
import { itemTypeIfList } from '../shape.ts';
import { type Cell, DateCell } from './cells.ts';
import { type Outline, outputColumns, type OutputColumns } from './outline.ts';

const NESTED_NOTICE = 'A cell cannot hold a list or an object, so those were written as JSON text.';

export function cellOf(type: Type, json: Json, notify: Notify): Cell {
  if (json === null) return '';
  if (typeof json === 'string') {
    const { kind } = resolve(type);
    return kind === 'date' || kind === 'dateTime' ? new DateCell(json) : json;
  }
  if (!Array.isArray(json) && !isJsonObject(json)) return json;
  notify(NESTED_NOTICE);
  return jsonText(json);
}

/** The columns are the type's keys, then any others of `records`, or else of the first record written. */
export class TableWriter {
  private columns?: OutputColumns;
  /** The items of the record in hand that get a row each. */
  private items: JsonObject[] = [];
  private readonly faultCode: RunCode;

  constructor(
    private readonly context: WriteContext,
    private readonly format: Format = 'csv',
    private readonly records?: readonly Json[],
  ) {
    this.faultCode = formatDefinition(format).faultCode;
  }

  header(): string[] {
    return this.columnsFor([]).header;
  }

  rowsOf(json: Json): Cell[][] {
    const { record, header, list } = this.columnsFor([json]);
    const cells = new Array<Cell>(header.length).fill('');
    this.items = [];
    if (isJsonObject(json)) this.spread(record, json, cells);
    else if (record.column !== undefined)
      cells[record.column] = cellOf(record.type, json, this.context.notify);
    else {
      const { title } = formatDefinition(this.format);
      const what = json === null ? 'null' : `${describeJson(json)} among objects`;
      raise(this.faultCode, `A row is ${what}, which ${title} cannot hold. Leave it out, or write JSON.`);
    }
    const itemOutline = list?.items;
    if (!itemOutline || this.items.length === 0) return [cells];
    return this.items.map((item) => this.spread(itemOutline, item, [...cells]));
  }

  private columnsFor(first: Json[]): OutputColumns {
    if (this.columns) return this.columns;
    const { type, name, form } = this.context;
    const columns = outputColumns(type, this.records ?? first, name, form?.flatten === true);
    const names = new Set<string>();
    const twin = columns.header.find((column) => names.size === names.add(column).size);
    if (twin !== undefined) {
      raise(
        this.faultCode,
        `Flattening gives two columns the name ${excerpt(twin)}. Rename one of the keys.`,
      );
    }
    return (this.columns = columns);
  }

  private spread(outline: Outline, json: JsonObject, cells: Cell[]): Cell[] {
    for (const [key, member] of json) {
      const inner = outline.keys.get(key) ?? this.refuseKey(key);
      if (member === null) continue;
      if (isJsonObject(member) && inner.keys.size > 0) this.spread(inner, member, cells);
      else if (inner === this.columns?.list && Array.isArray(member) && member.every(isJsonObject))
        this.items = member;
      else if (inner.column !== undefined)
        cells[inner.column] = cellOf(inner.type, member, this.context.notify);
      else this.refuseKey(key);
    }
    return cells;
  }

  private refuseKey(key: string): never {
    const message = `The key ${excerpt(key)} has no column, and the header is already written. Add it to the type.`;
    return raise(this.faultCode, message, { path: pointerTo('', key) });
  }
}

/** A whole document: a list gives a row for each item, and an object one row. */
export function tableOf(
  json: Json,
  context: WriteContext,
  format: Format = 'csv',
): { header: string[]; rows: Iterable<Cell[]> } {
  if (!Array.isArray(json) && !isJsonObject(json)) {
    const { title, faultCode } = formatDefinition(format);
    raise(
      faultCode,
      `${title} needs a list of objects, but the output is ${describeJson(json)}. Write JSON instead.`,
    );
  }
  const records = Array.isArray(json) ? json : [json];
  const type = (Array.isArray(json) && itemTypeIfList(context.type)) || context.type;
  const writer = new TableWriter({ ...context, type }, format, records);
  function* rows(): Generator<Cell[]> {
    for (const record of records) yield* writer.rowsOf(record);
  }
  return { header: writer.header(), rows: rows() };
}
