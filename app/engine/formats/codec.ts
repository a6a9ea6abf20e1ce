// What the code of each format provides.
import type { RunProblem } from '../json/errors.ts';
import type { Options } from '../json/options.ts';
import type { Json, Value } from '../json/values.ts';
import type { Type } from '../types/model.ts';
import type { TypePath } from '../types/paths.ts';
import type { JsonBuffer } from './compiled/json-buffer.ts';
import type { FileForm } from './file-form.ts';

/** Takes a sentence for the user about something that was assumed, skipped or changed, and the pieces of it that are advice for the flow's author. */
export type Notify = (notice: string, advice?: string[]) => void;

export interface ReadContext {
  /** Decides what text becomes in CSV and XML. Json leaves it text. */
  type: Type;
  options: Options;
  form?: FileForm;
  notify: Notify;
  /** Takes what a sample's file shows of its form. */
  learn?: (shown: FileForm) => void;
  /** True where a record may come with its checked `value` in place of its JSON. */
  readsValues?: boolean;
}

export interface WriteContext extends ReadContext {
  /** The variable's name: XML's root, and the CSV header over simple values. */
  name: string;
  pretty: boolean;
}

/** A column of a workbook whose cells are all dates, which JSON can hold only as text. */
export interface DateColumn {
  path: TypePath;
  hasTime: boolean;
}

/** A document as JSON that has not yet been checked against its type. */
export interface Parsed {
  json: Json;
  /** Faults that only the format can explain. They replace what the type check says at or below their paths. */
  problems: RunProblem[];
  /** The line of each path, or of the nearest value around it. */
  linesOf(paths: string[]): (number | undefined)[];
  /** Of a sample. */
  dateColumns?: DateColumn[];
}

/** One record of a stream, not yet checked against its type. */
export interface DataRecord {
  line: number;
  json: Json;
  /** What a fast path gave. The record has then passed its check, and `json` has no meaning. */
  value?: Value;
  /** As in `Parsed`, with paths from the record. One without a path means that the record is unreadable. */
  problems: RunProblem[];
  /** The record with nothing converted or left behind; its text where it is unreadable. */
  original(): Json;
  /** In a table, the column that a path from the record lies in. Its number counts from 1. */
  columnAt?(path: string): { name: string; number: number } | undefined;
  /** In a table, an edited `original`, read again as a row of the same file. */
  corrected?(original: Json): DataRecord;
}

/** Takes a text in pieces. It may hold lines back, for as long as it needs later ones to understand them. */
export interface RecordReader {
  /** The line that it has come to. */
  readonly line: number;
  /** `damage` is what to say of a line that the decoder has marked. */
  read(piece: string, damage?: string): DataRecord[];
  end(): DataRecord[];
}

export interface RecordWriter {
  write(json: Json): string;
  /** Checks a later record and adds it as UTF-8. False, with nothing added, where `write` must take it. */
  writeValue?(buffer: JsonBuffer, value: Value): boolean;
  end(): string;
}

export interface Codec {
  parse(text: string, context: ReadContext): Parsed;
  write(json: Json, context: WriteContext): string;
  /** The fast way to what `parse` and the check give. Undefined where they must do the work. */
  readValue?(text: string, context: ReadContext): Value | undefined;
  /** The fast way to the UTF-8 that the check and `write` give. False where they must do the work. */
  writeValue?(buffer: JsonBuffer, value: Value, context: WriteContext): boolean;
}

/** A format that holds one record after another. The contexts' type is that of one record. */
export interface StreamCodec extends Codec {
  reader(context: ReadContext): RecordReader;
  /** Those of a whole text. */
  records(text: string, context: ReadContext, damage?: string): Iterable<DataRecord>;
  writer(context: WriteContext): RecordWriter;
}

/** A format whose files are not text, and are always met whole. */
export interface BinaryCodec {
  parse(bytes: Uint8Array, context: ReadContext): Parsed;
  write(json: Json, context: WriteContext): Uint8Array;
  /** Those that are visible and hold data. */
  sheetNames(bytes: Uint8Array): string[];
  /** Here and in `writer` the type is that of one record. `base` is the path of the first. */
  records(bytes: Uint8Array, context: ReadContext, base: string): Iterable<DataRecord>;
  /** `add` throws, and adds nothing, for a record that the format cannot hold. */
  writer(context: WriteContext): { add(json: Json): void; end(): Uint8Array };
}

export const isBinaryCodec = (codec: Codec | BinaryCodec): codec is BinaryCodec =>
  'records' in codec && !('reader' in codec);
