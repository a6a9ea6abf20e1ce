import { RunError } from '../json/errors.ts';
import { LINE_FEED } from '../json/json-codes.ts';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import type { Json, Value } from '../json/values.ts';
import type { DataRecord, ReadContext, StreamCodec } from './codec.ts';
import { readerFor, writerFor } from './compiled/index.ts';
import type { JsonBuffer } from './compiled/json-buffer.ts';
import { withDamage } from './decode.ts';
import { type Line, splitLines } from './lines.ts';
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

function recordOf({ text, number, fault }: Line, readAhead: ReadContext['readAhead']): DataRecord {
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

function* recordsOf(lines: Line[], readAhead?: ReadContext['readAhead']): Generator<DataRecord> {
  for (const line of lines) if (/\S/.test(line.text)) yield recordOf(line, readAhead);
}

const readAheadOf = ({ type, options, readsValues }: ReadContext): ReadContext['readAhead'] =>
  readsValues ? readerFor(type, options) : undefined;

function addLine(buffer: JsonBuffer, value: Value, { type, options }: ReadContext): boolean {
  if (!writerFor(type, options)(buffer, value)) return false;
  buffer.byte(LINE_FEED);
  return true;
}

const lineOf = (json: Json): string => `${jsonText(json)}\n`;

export const jsonl: StreamCodec = {
  parse(text, { type, notify }) {
    refuseSingleValue(type, 'jsonl');
    if (!/\S/.test(text)) notify('The file is empty, so it was read as a list without items.');
    return listOfRecords(recordsOf(splitLines(text)));
  },
  write: (json) => (Array.isArray(json) ? json : [json]).map(lineOf).join(''),
  readValue: (text, context) =>
    /\S/.test(text)
      ? listOfValues(context, (type) => recordsOf(splitLines(text), readerFor(type, context.options)))
      : undefined,
  writeValue(buffer, value, context) {
    const type = plainItemType(context.type);
    const itemContext = type && { ...context, type };
    return (
      itemContext !== undefined &&
      Array.isArray(value) &&
      value.every((item) => addLine(buffer, item, itemContext))
    );
  },
  reader: (context) => ({ read: (lines) => [...recordsOf(lines, readAheadOf(context))], end: () => [] }),
  records: (text, context, damage) =>
    recordsOf(
      splitLines(text).map((line) => withDamage(line, damage)),
      readAheadOf(context),
    ),
  writer: (context) => ({
    write: lineOf,
    writeValue: (buffer, value) => addLine(buffer, value, context),
    end: () => '',
  }),
};
