// What the text of a sample means, in any format, while it is being written. Bad text is a result, not an error.
import {
  decodeFile,
  type FileForm,
  type Format,
  formatDefinition,
  formatOfBytes,
  formatOfFile,
  formOfFile,
  guessFormat,
  hasUtf8Mark,
  inferFromMarkup,
  readSample,
  type Sample,
  sheetNamesOf,
} from '../../engine/formats/index.ts';
import {
  type Json,
  jsonText,
  type Options,
  parseJson,
  type Range,
  type RepeatedKey,
  RunError,
} from '../../engine/json/index.ts';
import type { SampleFacts } from '../../engine/project/index.ts';
import { constraintsFor, withColumnsRead } from '../../engine/schema/index.ts';
import type { Type } from '../../engine/types/index.ts';
import { alignWithType } from './align.ts';
import { type Repair, repairJson } from './repair.ts';
import { LARGE_SAMPLE, shortSampleText } from './shorten.ts';
import { readSheets } from './sheets.ts';

export interface SampleReading extends SampleFacts {
  format: Format;
  /** The JSON text to store; absent where there is a fault. JSON stays as it was written. */
  json?: string;
  /** True where the sample is large, and `json` is a short version that infers the same type. */
  isShort?: boolean;
  fault?: { message: string; range?: Range };
  repair?: Repair;
  warnings: { message: string; range: Range }[];
  notices: string[];
  /** Of a workbook: the sheets that can be chosen. */
  sheets?: string[];
}

export interface ReadSampleOptions {
  /** Guessed from the text where absent. */
  format?: Format;
  /** The type that the variable has so far, which says how to read the text of CSV and XML. */
  type?: Type;
  /** Gives all of a large sample. */
  keepsWhole?: boolean;
  /** The variable's `file`. */
  form?: FileForm;
  /** Reads a workbook as an object with a key for each sheet. */
  readsEverySheet?: boolean;
  options?: Options;
}

export interface DecodedFile {
  /** Empty for a file that is not text, which has `bytes`. */
  text: string;
  bytes?: Uint8Array;
  format?: Format;
  /** What its name and its first bytes show, and its text does not. */
  form?: FileForm;
  notices: string[];
}

const MAX_WARNINGS = 20;
/** Mending takes far longer than reading, and a file this large was not written by hand. */
const MAX_REPAIRED = 2_000_000;

/** A file named `.json` may well hold JSON Lines, so its text decides. */
export function decodeSampleFile(name: string, bytes: Uint8Array, encoding?: string): DecodedFile {
  const format = formatOfBytes(bytes) ?? formatOfFile(name);
  if (format && formatDefinition(format).binary) return { text: '', bytes, format, notices: [] };
  const { text, notices } = decodeFile(bytes, { format, encoding });
  const form = formOfFile(name, hasUtf8Mark(bytes) ? { bom: true } : undefined);
  return { text, notices, form, format: format === 'json' ? undefined : format };
}

function offsetOf(text: string, line: number, column: number): number {
  const lineEnds = /\r\n?|\n/g;
  let start = 0;
  for (let passed = 1; passed < line && lineEnds.test(text); passed++) start = lineEnds.lastIndex;
  return Math.min(start + column - 1, text.length);
}

/** The word or sign at a place. At the end of the text it is the last sign, so that there is something to mark. */
function rangeAt(text: string, line: number, column = 1): Range {
  const start = Math.max(0, Math.min(offsetOf(text, line, column), text.trimEnd().length - 1));
  const token = /^(?:"[^"\n]*"|[\p{L}\p{N}_]+)/u.exec(text.slice(start, start + 80));
  return [start, start + (token?.[0].length ?? 1)];
}

function readJson(text: string): { value: Json; warnings: SampleReading['warnings'] } {
  const repeats: RepeatedKey[] = [];
  const value = parseJson(text, { onRepeatedKey: (repeat) => repeats.push(repeat) });
  const warnings = repeats.slice(0, MAX_WARNINGS).map(({ key, line, column }) => ({
    message: `The key ${JSON.stringify(key)} is repeated on line ${line}. Only its last value counts.`,
    range: rangeAt(text, line, column),
  }));
  return { value, warnings };
}

/** The sample of a String, a Date or the like may be typed without its quotes. */
const isBareText = (text: string, type: Type | undefined): boolean =>
  type !== undefined &&
  constraintsFor(type).includes('pattern') &&
  !/^\s*(?:["{[<]|null\s*$)|\S\s*\n\s*\S/.test(text);

/** Undefined where the sample is not large, or its bulk cannot be left out. */
function shortened(
  value: Json,
  size: number,
  { keepsWhole }: ReadSampleOptions,
): Partial<SampleReading> | undefined {
  if (keepsWhole || size <= LARGE_SAMPLE) return undefined;
  const json = shortSampleText(value);
  return json.length < size ? { json, isShort: true } : undefined;
}

/** A sample of another format than JSON as the text to store. `size` is that of its source. */
function storedAsJson(
  sample: Sample,
  format: Format,
  size: number,
  options: ReadSampleOptions,
): SampleReading {
  const { json, notices, form, dateColumns } = sample;
  const { type } = options;
  const { structure } = formatDefinition(format);
  const typed =
    structure === 'table' && type ? withColumnsRead(type, json, { ...options.form, ...form }) : json;
  const value = structure === 'table' ? alignWithType(type, typed) : json;
  const indent = size > LARGE_SAMPLE ? 0 : 2;
  const stored = shortened(value, size, options) ?? { json: jsonText(value, { indent }) };
  return { format, ...stored, warnings: [], notices, form, dateColumns };
}

/** The sample of a file that is not text. */
export async function readSampleBytes(
  bytes: Uint8Array,
  { format, ...options }: ReadSampleOptions & { format: Format },
): Promise<SampleReading> {
  let sheets: string[] = [];
  try {
    sheets = await sheetNamesOf(bytes, format);
    const sample = await readSheets(bytes, sheets, { ...options, format });
    return { ...storedAsJson(sample, format, jsonText(sample.json).length, options), sheets };
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    const [{ message, line }] = error.problems;
    const fault = { message: line === undefined ? message : `Row ${line}: ${message}` };
    return { format, fault, sheets, warnings: [], notices: [] };
  }
}

export async function readSampleText(text: string, options: ReadSampleOptions = {}): Promise<SampleReading> {
  const format = options.format ?? guessFormat(text);
  if (!options.format && isBareText(text, options.type))
    return {
      format: 'json',
      json: jsonText(text.trim()),
      warnings: [],
      notices: ['This is read as one text.'],
    };
  try {
    if (format === 'json') {
      const { value, warnings } = readJson(text);
      return { format, json: text, ...shortened(value, text.length, options), warnings, notices: [] };
    }
    if (formatDefinition(format).structure === 'markup') {
      const known = options.type && options.type.kind !== 'json' ? options.type : undefined;
      const { samples, type, notices } = await inferFromMarkup([text], known);
      const sample = { json: samples[0] ?? null, notices, form: { format } };
      return { ...storedAsJson(sample, format, text.length, options), markupType: type };
    }
    return storedAsJson(await readSample(text, format, options), format, text.length, options);
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    const [{ code, message, line, column }] = error.problems;
    const fault = { message, range: line === undefined ? undefined : rangeAt(text, line, column) };
    const canRepair = format === 'json' && code === 'invalid-json' && text.length <= MAX_REPAIRED;
    return { format, fault, repair: canRepair ? repairJson(text) : undefined, warnings: [], notices: [] };
  }
}
