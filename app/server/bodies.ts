// The bodies of requests and answers, in JSON or XML.
import { isUtf8 } from 'node:buffer';
import {
  decodeFile,
  readDocument,
  readerFor,
  writeDocument,
  type Format,
  formatDefinition,
} from '../engine/formats/index.ts';
import { charsetOf, formatOfMedia, JSON_MEDIA, mediaOf } from '../engine/http/index.ts';
import { type Json, jsonText, type Options, parseJson, raise, type Value } from '../engine/json/index.ts';
import type { Body } from '../engine/openapi/index.ts';
import { type CompiledFlow, outputText, writeOutput } from '../engine/run/index.ts';
import { readValue, tryDecodeText } from '../engine/runtime/index.ts';
import type { Type } from '../engine/types/index.ts';

const formatOf = (contentType: string): Format =>
  contentType === JSON_MEDIA ? 'json' : (formatOfMedia(mediaOf(contentType)) ?? 'json');

/** A file's encoding may be guessed, with a notice. A caller would not see one, so here a guess is a refusal. */
function textOf(bytes: Uint8Array, contentType: string, format: Format): string {
  const charset = contentType.includes(';') ? charsetOf(contentType)?.toLowerCase() : undefined;
  const isPlainUtf8 =
    format === 'json' && (charset ?? 'utf-8') === 'utf-8' && !bytes.includes(0) && isUtf8(bytes);
  if (isPlainUtf8) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  if (charset !== undefined && !charset.startsWith('utf-')) {
    const text = tryDecodeText(bytes, charset);
    if (text !== undefined) return text;
  }
  const { text, notices } = decodeFile(bytes, { format, encoding: charset });
  if (notices.length === 0) return text;
  return raise(
    formatDefinition(format).faultCode,
    'The body is not UTF-8. Send it as UTF-8, or name its charset in Content-Type.',
  );
}

/** Throws a RunError with every fault. */
export function readBody(
  bytes: Uint8Array,
  contentType: string,
  type: Type,
  options: Options,
): Value | Promise<Value> {
  const format = formatOf(contentType);
  const text = textOf(bytes, contentType, format);
  if (format !== 'json') return readDocument(text, { format, type, options }).then(({ value }) => value);
  return readerFor(type, options)(text) ?? readValue(type, parseJson(text), options);
}

/** Always for UTF-8, whatever encoding the project gives its files. */
export function writeBody(json: Json, media: string, { type, name }: Body): string | Promise<string> {
  const format = formatOf(media);
  return format === 'json'
    ? jsonText(json)
    : writeDocument(json, { format, type, name }).then(({ text }) => text);
}

/** Checks a flow's result against its output type, and writes it as `writeBody` would. */
export function writeResult(
  flow: CompiledFlow,
  result: Value,
  media: string,
  body: Body,
): string | Promise<string> {
  if (formatOf(media) === 'json') return outputText(flow, result) ?? '';
  return writeBody(writeOutput(flow, result) ?? null, media, body);
}
