// Files that are written one record at a time.
import { jsonText } from '../json/json-write.ts';
import type { Json, Value } from '../json/values.ts';
import { canonicalEncoding } from '../runtime/encodings.ts';
import { type Format, formatDefinition, loadRecordCodec } from './catalog.ts';
import { type BinaryCodec, isBinaryCodec, type RecordWriter, type WriteContext } from './codec.ts';
import { canCompile } from './compiled/can-compile.ts';
import { JsonBuffer } from './compiled/json-buffer.ts';
import { encodeFile } from './encode.ts';
import { itemTypeIfList } from './shape.ts';

export interface FileWriter {
  /** The fast way for a flow's unchecked result. False, with nothing added, where it must be checked and given to `add`. */
  addValue(value: Value): boolean;
  /** Throws, and adds nothing, for a record that the format or the encoding cannot hold. */
  add(json: Json): void;
  /** How many bytes wait to be taken. */
  readonly size: number;
  /** The bytes since the last call, which are the caller's to keep. A binary format gives none before its end. */
  take(): Uint8Array;
  /** The rest of the file. */
  end(): Uint8Array;
}

class TextFileWriter implements FileWriter {
  private readonly buffer = new JsonBuffer();
  private readonly isCompiled: boolean;
  private writer: RecordWriter;
  private isStarted = false;

  constructor(
    private readonly makeWriter: () => RecordWriter,
    private readonly encoding: string,
    private readonly bom: boolean,
  ) {
    this.writer = makeWriter();
    this.isCompiled = canCompile() && canonicalEncoding(encoding) === 'utf-8';
  }

  get size(): number {
    return this.buffer.length;
  }

  /** The first record goes the general way, which writes what stands before it. */
  addValue(value: Value): boolean {
    return this.isCompiled && this.isStarted && this.writer.writeValue?.(this.buffer, value) === true;
  }

  add(json: Json): void {
    this.addText(this.currentWriter().write(json));
  }

  take(): Uint8Array {
    const bytes = this.buffer.view().slice();
    this.buffer.length = 0;
    return bytes;
  }

  end(): Uint8Array {
    this.addText(this.currentWriter().end());
    return this.take();
  }

  private addText(text: string): void {
    if (text === '') return;
    if (this.isStarted && this.isCompiled && !/\p{Surrogate}/u.test(text)) return this.buffer.raw(text);
    this.buffer.append(encodeFile(text, this.encoding, { continues: this.isStarted, bom: this.bom }));
    this.isStarted = true;
  }

  /** A header comes with the first record, and must come again if that record was refused. */
  private currentWriter(): RecordWriter {
    if (!this.isStarted) this.writer = this.makeWriter();
    return this.writer;
  }
}

function binaryFileWriter(codec: BinaryCodec, context: WriteContext, isList: boolean): FileWriter {
  const writer = codec.writer(context);
  return {
    addValue: () => false,
    add: (json) => (isList && Array.isArray(json) ? json : [json]).forEach((item) => writer.add(item)),
    size: 0,
    take: () => new Uint8Array(),
    end: () => writer.end(),
  };
}

function jsonListWriter(): RecordWriter {
  let isFirst = true;
  return {
    write(json) {
      const lead = isFirst ? '[\n' : ',\n';
      isFirst = false;
      return lead + jsonText(json);
    },
    end: () => (isFirst ? '[]\n' : '\n]\n'),
  };
}

const itemWriter = (rows: RecordWriter): RecordWriter => ({
  write: (json) => (Array.isArray(json) ? json : [json]).map((row) => rows.write(row)).join(''),
  end: () => rows.end(),
});

/**
 * `format` is JSON, which gives one list of all records, or one of `STREAM_FORMATS`. In a table a record that is a list
 * gives a row for each item. `encoding` stands in for that of the options.
 */
export async function openRecordWriter(
  format: Format,
  { encoding, ...settings }: Omit<WriteContext, 'pretty'> & { pretty?: boolean; encoding?: string },
): Promise<FileWriter> {
  const { structure, streams } = formatDefinition(format);
  const isTable = structure === 'table';
  const textWriter = (makeWriter: () => RecordWriter): FileWriter =>
    new TextFileWriter(
      makeWriter,
      encoding ?? settings.options.encoding,
      isTable && settings.form?.bom === true,
    );
  if (structure === 'json' && !streams) return textWriter(jsonListWriter);

  const codec = await loadRecordCodec(format);
  const rowType = isTable ? itemTypeIfList(settings.type) : undefined;
  const context = { ...settings, type: rowType ?? settings.type, pretty: false };
  if (isBinaryCodec(codec)) return binaryFileWriter(codec, context, rowType !== undefined);
  return textWriter(() => (rowType ? itemWriter(codec.writer(context)) : codec.writer(context)));
}
