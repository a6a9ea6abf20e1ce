import {
  encodeFile,
  type Format,
  formatDefinition,
  formatsInWords,
  itemTypeIfList,
  STREAM_FORMATS,
  loadStreamCodec,
  type RecordWriter,
  type WriteContext,
} from '../../engine/formats/index.ts';
import { type Json, jsonText } from '../../engine/json/index.ts';
import type { Sink } from '../output.ts';
import { UsageError } from '../report.ts';

/** How much text is gathered before it must be written. */
export const BATCH_LENGTH = 256 * 1024;

/** An output that gathers what it is given until it is flushed. */
export interface Batched {
  readonly sink: Sink;
  readonly isFull: boolean;
  flush(): Promise<void>;
  /** Writes the rest and commits the sink. */
  finish(): Promise<void>;
}

function listWriter(): RecordWriter {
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

/** JSON gives one list of all the results. In a table a result that is a list gives a row for each item. */
export async function writerMaker(format: Format, context: WriteContext): Promise<() => RecordWriter> {
  if (format === 'json') return listWriter;
  if (!STREAM_FORMATS.includes(format)) {
    const written = formatsInWords([...STREAM_FORMATS, 'json']);
    throw new UsageError(`--each writes ${written}, but not ${formatsInWords([format])}.`);
  }
  const codec = await loadStreamCodec(format);
  const rowType = formatDefinition(format).structure === 'table' ? itemTypeIfList(context.type) : undefined;
  return () => (rowType ? itemWriter(codec.writer({ ...context, type: rowType })) : codec.writer(context));
}

/** Gathers records, so that they are written in few calls. */
export class RecordOutput implements Batched {
  private writer: RecordWriter;
  private text = '';
  private hasWritten = false;

  constructor(
    readonly sink: Sink,
    private readonly makeWriter: () => RecordWriter,
    private readonly encoding: string,
  ) {
    this.writer = makeWriter();
  }

  get isFull(): boolean {
    return this.text.length >= BATCH_LENGTH;
  }

  /** Throws, and adds nothing, for a record that the format or the encoding cannot hold. */
  add(json: Json): void {
    const text = this.currentWriter().write(json);
    if (/[^\0-\x7f]/.test(text)) encodeFile(text, this.encoding);
    this.text += text;
  }

  async flush(): Promise<void> {
    if (this.text === '') return;
    const bytes = encodeFile(this.text, this.encoding, { continues: this.hasWritten });
    this.text = '';
    this.hasWritten = true;
    await this.sink.write(bytes);
  }

  async finish(): Promise<void> {
    this.text += this.currentWriter().end();
    await this.flush();
    this.sink.commit();
  }

  /** A header comes with the first record, and must come again if that record was refused. */
  private currentWriter(): RecordWriter {
    if (this.text === '' && !this.hasWritten) this.writer = this.makeWriter();
    return this.writer;
  }
}
