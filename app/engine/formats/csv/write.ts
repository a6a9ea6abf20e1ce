import Papa from 'papaparse';
import { raise } from '../../json/errors.ts';
import { excerpt, jsonText } from '../../json/json-write.ts';
import { pointerTo } from '../../json/pointer.ts';
import { isJsonObject, type Json, type JsonObject } from '../../json/values.ts';
import { describeJson } from '../../runtime/faults.ts';
import type { RecordWriter, WriteContext } from '../codec.ts';
import { itemTypeIfList, shapeOf } from '../shape.ts';

const FORMULA = /^(?:[\t\r]|\s*[=+@-])/;
const FORMULA_NOTICE =
  "Text that a spreadsheet would take as a formula was written with a leading '. Turn on rawCsvText to write it as it is.";
const NESTED_NOTICE = 'A cell cannot hold a list or an object, so those were written as JSON text.';
/** A reader that detects the separator could take these for one. */
const OTHER_SEPARATOR = /[;\t|]/;

/** The columns are the type's keys, then any others of `rows`, or else of the first record written. */
export class CsvWriter implements RecordWriter {
  private columns?: Set<string>;

  constructor(
    private readonly context: WriteContext,
    private readonly rows?: Json[],
  ) {}

  write(json: Json): string {
    const header = this.columns ? '' : this.header(this.rows ?? [json]);
    const row = this.objectOf(json);
    for (const key of row.keys()) {
      if (this.columns?.has(key)) continue;
      const message = `The key ${excerpt(key)} has no column, and the header is already written. Add it to the type.`;
      raise('invalid-csv', message, { path: pointerTo('', key) });
    }
    return header + this.line(Array.from(this.columns ?? [], (key) => row.get(key) ?? null));
  }

  end(): string {
    return this.columns ? '' : this.header([]);
  }

  private objectOf(json: Json): JsonObject {
    if (isJsonObject(json)) return json;
    if (json === null && this.columns?.has(this.context.name) === false) {
      raise('invalid-csv', 'A row is null, which CSV cannot hold. Leave it out, or write JSON.');
    }
    return new Map([[this.context.name, json]]);
  }

  private header(rows: Json[]): string {
    const shape = shapeOf(this.context.type);
    const columns = new Set(shape ? shape.fields.keys() : [this.context.name]);
    for (const row of rows) if (row !== null) for (const key of this.objectOf(row).keys()) columns.add(key);
    this.columns = columns;
    return this.line([...columns]);
  }

  private cell(json: Json): string {
    const { options, notify } = this.context;
    if (json === null) return '';
    if (Array.isArray(json) || isJsonObject(json)) notify(NESTED_NOTICE);
    if (typeof json !== 'string') return jsonText(json);
    if (options.rawCsvText || !FORMULA.test(json)) return json;
    notify(FORMULA_NOTICE);
    return `'${json}`;
  }

  private line(values: Json[]): string {
    if (values.length === 0) return '';
    const cells = values.map((value) => this.cell(value));
    const quotes = (cell: string): boolean => OTHER_SEPARATOR.test(cell);
    // A lone empty cell would be an empty line, which readers skip.
    return `${Papa.unparse([cells], { quotes }) || '""'}\n`;
  }
}

/** A list gives a row for each item, and an object one row. */
export function writeCsv(json: Json, context: WriteContext): string {
  if (!Array.isArray(json) && !isJsonObject(json)) {
    raise(
      'invalid-csv',
      `CSV needs a list of objects, but the output is ${describeJson(json)}. Write JSON instead.`,
    );
  }
  const rows = Array.isArray(json) ? json : [json];
  const type = (Array.isArray(json) && itemTypeIfList(context.type)) || context.type;
  const writer = new CsvWriter({ ...context, type }, rows);
  return rows.map((row) => writer.write(row)).join('') + writer.end();
}
