import type { Json, Value } from '../../json/values.ts';
import { utf8Bytes } from '../../runtime/encodings.ts';
import type { RecordWriter, WriteContext } from '../codec.ts';
import { compileRowWriter } from '../compiled/csv-writer.ts';
import type { JsonBuffer } from '../compiled/json-buffer.ts';
import type { CompiledWriter } from '../compiled/writer.ts';
import { plainItemType } from '../records.ts';
import { tableOf, TableWriter } from '../table/write.ts';
import { CsvSpeller } from './speller.ts';

export class CsvWriter implements RecordWriter {
  private readonly table: TableWriter;
  private readonly speller: CsvSpeller;
  private hasHeader = false;
  private compiled?: { write: CompiledWriter | undefined };

  constructor(private readonly context: WriteContext) {
    this.table = new TableWriter(context);
    this.speller = new CsvSpeller(context);
  }

  write(json: Json): string {
    const lines = this.table.rowsOf(json).map((cells) => this.speller.line(cells));
    return this.end() + lines.join('');
  }

  writeValue(buffer: JsonBuffer, value: Value): boolean {
    return (this.compiled ??= { write: compileRowWriter(this.context) }).write?.(buffer, value) === true;
  }

  end(): string {
    if (this.hasHeader) return '';
    this.hasHeader = true;
    return this.speller.header(this.table.header());
  }
}

export function writeCsv(json: Json, context: WriteContext): string {
  const { header, rows } = tableOf(json, context);
  const speller = new CsvSpeller(context);
  return speller.header(header) + Array.from(rows, (cells) => speller.line(cells)).join('');
}

/** The fast way for a list of objects. */
export function writeCsvValue(buffer: JsonBuffer, value: Value, context: WriteContext): boolean {
  const type = plainItemType(context.type);
  if (!type || !Array.isArray(value)) return false;
  const rowContext = { ...context, type };
  const write = compileRowWriter(rowContext);
  if (!write) return false;
  buffer.append(utf8Bytes(new CsvWriter(rowContext).end()));
  return value.every((row) => write(buffer, row));
}
