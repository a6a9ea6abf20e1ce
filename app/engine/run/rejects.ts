// Reading a list item by item, so that those that do not fit can be set aside or corrected.
import { formatDefinition, loadCodec } from '../formats/catalog.ts';
import { checkParsed, checkRecord } from '../formats/check.ts';
import { type DataRecord, isBinaryCodec, type Notify, type Parsed } from '../formats/codec.ts';
import { decodeFile, type ReadSettings } from '../formats/documents.ts';
import { readFileRecords } from '../formats/files.ts';
import { withoutAdvice } from '../json/advice.ts';
import { raiseAll, RunError, type RunProblem } from '../json/errors.ts';
import type { Options } from '../json/options.ts';
import { stepsOf } from '../json/pointer.ts';
import type { Json, Value } from '../json/values.ts';
import { problemOf } from '../runtime/faults.ts';
import { checkConstraints } from '../runtime/read.ts';
import { toJson } from '../runtime/write.ts';
import { definitionOf, isSimple, resolve, type Type } from '../types/model.ts';

export interface RejectFault extends RunProblem {
  /** In a table, the header of the faulty cell. */
  columnName?: string;
}

/** An item that does not fit. */
export interface Reject {
  /** Among all the file's items, from 0. */
  position: number;
  /** The file's own line, or the sheet's row. */
  line: number;
  /** With nothing converted or left behind: a row's cells by their headers, or the text of a row that is broken. */
  record: Json;
  /** Their paths start at the record. */
  faults: RejectFault[];
}

export interface SiftSettings extends ReadSettings {
  options: Options;
  notify: Notify;
  /** Edited records, by position, to read in place of the file's own. */
  corrections?: ReadonlyMap<number, Json>;
  /** Reading stops at one more. */
  maxRejects?: number;
  /** Called now and then with the line that has been reached. */
  onLine?: (line: number) => void;
}

export interface Sifted {
  items: Value[];
  /** The line of each of `items`. */
  lines: number[];
  rejects: Reject[];
}

const PROGRESS_INTERVAL = 2048;
/** As `placeName` writes a place, at the start of a message. */
const LEADING_PLACE = /^(?:The value|(?:[^\s"]|"(?:[^"\\]|\\.)*")+) (?=needs|is|must|cannot)/;

/** Why a value was refused, for somebody who sees its place beside it and cannot change the flow. */
export const causeOf = (fault: RunProblem): string =>
  fault.path === undefined ? withoutAdvice(fault) : withoutAdvice(fault).replace(LEADING_PLACE, 'This ');

/** The type of the items that can be set aside. Undefined for an input that is no list. */
export function siftedTypeOf(type: Type): Type | undefined {
  const list = resolve(type);
  return list.kind === 'list' ? list.items : undefined;
}

/** A document's items as records. A fault that lies in no item is thrown. */
function recordsIn(parsed: Parsed, { type, options }: SiftSettings): DataRecord[] {
  const { json, problems } = parsed;
  if (!Array.isArray(json) || problems.some(({ path }) => !path)) checkParsed(parsed, type, options);
  const items = Array.isArray(json) ? json : [];
  const lines = parsed.linesOf(items.map((_, index) => `/${index}`));
  const records = items.map((item, index): DataRecord => ({
    line: lines[index] ?? 1,
    json: item,
    problems: [],
    original: () => item,
  }));
  for (const { path = '', ...problem } of problems) {
    const [position] = stepsOf(path);
    records[Number(position)]?.problems.push({ ...problem, path: path.slice(`/${position}`.length) });
  }
  return records;
}

async function recordsOf(
  bytes: Uint8Array,
  settings: SiftSettings,
  itemType: Type,
): Promise<Iterable<DataRecord>> {
  const { format, options, notify } = settings;
  if (formatDefinition(format).streams) return readFileRecords(bytes, { ...settings, type: itemType });
  const codec = await loadCodec(format);
  if (isBinaryCodec(codec)) return recordsIn(codec.parse(bytes, settings), settings);
  const { text, notices, advice } = decodeFile(bytes, { format, encoding: options.encoding });
  for (const notice of notices) notify(notice, advice);
  return recordsIn(codec.parse(text, settings), settings);
}

function corrected(record: DataRecord, json: Json | undefined): DataRecord {
  if (json === undefined) return record;
  return record.corrected?.(json) ?? { line: record.line, json, problems: [], original: () => json };
}

export function rejectOf(record: DataRecord, position: number, problems: readonly RunProblem[]): Reject {
  const faults = problems.map((problem): RejectFault => {
    const columnName = problem.path === undefined ? undefined : record.columnAt?.(problem.path)?.name;
    return columnName === undefined ? problem : { ...problem, columnName };
  });
  return { position, line: record.line, record: record.original(), faults };
}

/** Throws where the items that are left break a rule on the list itself, such as its least length. */
export function checkListRules(type: Type, items: Value[], options: Options): void {
  if (type.kind === 'named') checkListRules(definitionOf(type), items, options);
  if (!type.constraints) return;
  raiseAll(checkConstraints(type, toJson(type, items, options), options).map(problemOf));
}

/** `settings.type` is a list. A fault of the whole file, such as a missing column, is thrown. */
export async function siftFile(bytes: Uint8Array, settings: SiftSettings): Promise<Sifted> {
  const { type, options, corrections, maxRejects = Infinity, onLine } = settings;
  const itemType = siftedTypeOf(type) ?? type;
  const isStrict = options.strictSimpleLists && isSimple(itemType);
  const itemOptions = isStrict ? { ...options, allowImplicitConversion: false } : options;
  const sifted: Sifted = { items: [], lines: [], rejects: [] };
  let position = 0;
  for (const read of await recordsOf(bytes, { ...settings, options: itemOptions }, itemType)) {
    const record = corrected(read, corrections?.get(position));
    try {
      sifted.items.push(checkRecord(record, itemType, itemOptions));
      sifted.lines.push(record.line);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      if (sifted.rejects.push(rejectOf(record, position, error.problems)) > maxRejects) break;
    }
    if (++position % PROGRESS_INTERVAL === 0) onLine?.(record.line);
  }
  return sifted;
}
