// What the code of each format provides.
import type { RunProblem } from '../json/errors.ts';
import type { Options } from '../json/options.ts';
import type { Json, Value } from '../json/values.ts';
import type { Type } from '../types/model.ts';
import type { FileForm } from './file-form.ts';
import type { Line } from './lines.ts';

/** Takes a sentence for the user about something that was assumed, skipped or changed. */
export type Notify = (notice: string) => void;

export interface ReadContext {
  /** Decides what text becomes in CSV and XML. Json leaves it text. */
  type: Type;
  options: Options;
  form?: FileForm;
  notify: Notify;
  /** A fast way from a JSON Lines record to its checked value. Where it gives undefined, the record is parsed. */
  readAhead?: (text: string) => Value | undefined;
}

export interface WriteContext extends ReadContext {
  /** The variable's name: XML's root, and the CSV header over simple values. */
  name: string;
  pretty: boolean;
}

/** A document as JSON that has not yet been checked against its type. */
export interface Parsed {
  json: Json;
  /** Faults that only the format can explain. They replace what the type check says at or below their paths. */
  problems: RunProblem[];
  /** The line of each path, or of the nearest value around it. */
  linesOf(paths: string[]): (number | undefined)[];
}

/** One record of a stream, not yet checked against its type. */
export interface DataRecord {
  line: number;
  json: Json;
  /** What `readAhead` gave. The record has then passed its check, and `json` has no meaning. */
  value?: Value;
  /** As in `Parsed`, with paths from the record. One without a path means that the record is unreadable. */
  problems: RunProblem[];
  /** The record with nothing converted or left behind; its text where it is unreadable. */
  original(): Json;
}

/** May hold lines back, for as long as it needs later ones to understand them. */
export interface RecordReader {
  read(lines: Line[]): DataRecord[];
  end(): DataRecord[];
}

export interface RecordWriter {
  write(json: Json): string;
  end(): string;
}

export interface Codec {
  parse(text: string, context: ReadContext): Parsed;
  write(json: Json, context: WriteContext): string;
}

/** A format that holds one record after another. The contexts' type is that of one record. */
export interface StreamCodec extends Codec {
  reader(context: ReadContext): RecordReader;
  writer(context: WriteContext): RecordWriter;
}
