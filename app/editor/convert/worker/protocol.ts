// What the screen asks of its worker, and hears back. Whatever may be large travels as a Blob, which is not copied.
import type { DataRemedy } from '../../../authoring/trace/index.ts';
import type { Converter } from '../../../engine/export/index.ts';
import type { Format } from '../../../engine/formats/index.ts';
import type { Relay } from '../../../engine/http/index.ts';
import type { FilesProgress } from '../../../engine/run/index.ts';

/** A value of a bad row that the user can type over. */
export interface Cell {
  /** A JSON Pointer into the row's record. */
  path: string;
  name: string;
  text: string;
}

export interface Correction {
  /** As in `BadRow`. */
  record: string;
  cells: Cell[];
}

/** One conversion, with all that decides its result. */
export interface Order {
  converter: Converter;
  /** True in the editor, whose user can change the flow. Others get no advice that only an author could follow. */
  isAuthor: boolean;
  /** For the main input. */
  file?: File;
  /** By the name of a further input. */
  given: ReadonlyMap<string, File | string>;
  format: Format;
  setsAside: boolean;
  /** By the position of the row. */
  corrections: ReadonlyMap<number, Correction>;
  relay?: Relay;
}

export interface Fault {
  /** The column or key; for a fault outside a bad row, the input and line. */
  place?: string;
  value?: string;
  cause: string;
  /** The `Cell` that it is about. */
  path?: string;
  /** The same for faults that one change to the flow would do away with. */
  kind: string;
}

export interface BadRow {
  /** Among the file's items, from 0. */
  position: number;
  /** Such as "Row 8", by the file's own count. */
  label: string;
  faults: Fault[];
  /** The row as the file has it, as JSON text. */
  record: string;
  cells: Cell[];
}

export const BAD_ROWS_A_PAGE = 25;

export interface BadRows {
  count: number;
  /** The JSON texts of one `BadRow[]` after another. */
  pages: Blob;
  /** The byte at which each of those ends. */
  pageEnds: number[];
  /** All of them with their reasons, to download. */
  file: Blob;
  format: Format;
}

export interface Offer {
  title: string;
  effect: string;
  remedies: DataRemedy[];
  /** The kinds of fault that it does away with. */
  mends: string[];
}

export interface ResultTable {
  /** The keys that lead to its rows; empty for the result itself. */
  name: string;
  columns: string[];
  /** The first of them. */
  rows: string[][];
  rowCount: number;
  /** What each of them stands for. */
  noun: 'row' | 'key';
}

/** The part of an outcome that depends on the format. */
export interface Saved {
  result: Blob | undefined;
  savingFaults: Fault[];
  savingNotices: string[];
}

export interface Outcome extends Saved {
  /** `refused` means that the input was at fault, and `failed` that the flow did not reach its end. */
  verdict: 'done' | 'refused' | 'failed';
  faults: Fault[];
  notices: string[];
  /** What Display actions showed. */
  displayed: string[];
  itemsIn?: number;
  itemsOut?: number;
  badRows?: BadRows;
  offers: Offer[];
  tables: ResultTable[];
  /** The output as JSON, kept for a flow that sends requests, so that another format does not send them again. */
  output?: Blob;
}

export type Progress = FilesProgress;

export interface Tasks {
  convert: { given: Order; result: Outcome };
  save: { given: { order: Order; output: Blob }; result: Saved };
  zip: { given: [name: string, content: Blob][]; result: Blob };
}

export type TaskRequest = { [Name in keyof Tasks]: { name: Name; given: Tasks[Name]['given'] } }[keyof Tasks];

export type WorkerMessage =
  | { kind: 'progress'; progress: Progress }
  | { kind: 'done'; result: Tasks[keyof Tasks]['result'] }
  | { kind: 'crashed'; message: string };
