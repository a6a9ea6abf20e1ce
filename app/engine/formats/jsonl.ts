import { RunError } from '../json/errors.ts';
import { LINE_FEED } from '../json/json-codes.ts';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import type { Json, Value } from '../json/values.ts';
import type { DataRecord, ReadContext, RecordReader, StreamCodec } from './codec.ts';
import { readerFor, writerFor } from './compiled/index.ts';
import type { CompiledReader } from './compiled/reader.ts';
import type { JsonBuffer } from './compiled/json-buffer.ts';
import type { CompiledWriter } from './compiled/writer.ts';
import { withDamage } from './decode.ts';
import { type Line, linesOf, LineSplitter } from './lines.ts';
import {
  listOfRecords,
  listOfValues,
  plainItemType,
  refuseSingleValue,
  unreadableRecord,
} from './records.ts';

const OPENING_ONLY = /^\s*[[{]\s*$/;
const WHOLE_DOCUMENT =
  'JSON Lines has one whole value on each line. If this is one JSON document, read it as JSON.';

function recordOf({ text, number, fault }: Line, readAhead: CompiledReader | undefined): DataRecord {
  if (fault) return unreadableRecord(text, { code: 'invalid-json', message: fault, line: number });
  const value = readAhead?.(text);
  if (value !== undefined)
    return { line: number, json: null, value, problems: [], original: () => parseJson(text) };
  try {
    const json = parseJson(text, { firstLine: number });
    return { line: number, json, problems: [], original: () => json };
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    const [problem] = error.problems;
    const message = OPENING_ONLY.test(text) ? `${problem.message} ${WHOLE_DOCUMENT}` : problem.message;
    return unreadableRecord(text, { ...problem, message, line: number });
  }
}

function* recordsOf(
  lines: Iterable<Line>,
  { type, options, readsValues }: ReadContext,
  damage?: string,
): Generator<DataRecord> {
  const readAhead = readsValues ? readerFor(type, options) : undefined;
  for (const line of lines) if (/\S/.test(line.text)) yield recordOf(withDamage(line, damage), readAhead);
}

function readerOf(context: ReadContext): RecordReader {
  const splitter = new LineSplitter();
  let lastDamage: string | undefined;
  return {
    get line() {
      return splitter.count + 1;
    },
    read: (piece, damage) => [...recordsOf(splitter.push(piece), context, (lastDamage = damage))],
    end: () => [...recordsOf(splitter.end(), context, lastDamage)],
  };
}

function lineWriterOf({ type, options }: ReadContext): (buffer: JsonBuffer, value: Value) => boolean {
  let write: CompiledWriter | undefined;
  return (buffer, value) => {
    if (!(write ??= writerFor(type, options))(buffer, value)) return false;
    buffer.byte(LINE_FEED);
    return true;
  };
}

const lineOf = (json: Json): string => `${jsonText(json)}\n`;

export const jsonl: StreamCodec = {
  parse(text, context) {
    refuseSingleValue(context.type, 'jsonl');
    if (!/\S/.test(text)) context.notify('The file is empty, so it was read as a list without items.');
    return listOfRecords(recordsOf(linesOf(text), { ...context, readsValues: false }));
  },
  write: (json) => (Array.isArray(json) ? json : [json]).map(lineOf).join(''),
  readValue: (text, context) =>
    /\S/.test(text)
      ? listOfValues(context, (type) => recordsOf(linesOf(text), { ...context, type, readsValues: true }))
      : undefined,
  writeValue(buffer, value, context) {
    const type = plainItemType(context.type);
    if (!type || !Array.isArray(value)) return false;
    const write = lineWriterOf({ ...context, type });
    return value.every((item) => write(buffer, item));
  },
  reader: readerOf,
  records: (text, context, damage) => recordsOf(linesOf(text), context, damage),
  writer: (context) => ({ write: lineOf, writeValue: lineWriterOf(context), end: () => '' }),
};
