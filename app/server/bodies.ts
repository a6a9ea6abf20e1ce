// The bodies of requests and answers, in any format.
import { isUtf8 } from 'node:buffer';
import {
  decodeFile,
  type FileForm,
  type Format,
  formatDefinition,
  type Noted,
  readDocument,
  readerFor,
  readFile,
  writeFile,
} from '../engine/formats/index.ts';
import { charsetOf, formatOfMedia, JSON_MEDIA, mediaOf } from '../engine/http/index.ts';
import {
  type Json,
  jsonText,
  type Options,
  parseJson,
  raise,
  type Value,
  withoutAdvice,
} from '../engine/json/index.ts';
import type { Body } from '../engine/openapi/index.ts';
import { type CompiledFlow, outputText, writeResultFile } from '../engine/run/index.ts';
import { readValue, tryDecodeText } from '../engine/runtime/index.ts';
import type { Type } from '../engine/types/index.ts';

/** JSON needs no code that is loaded on demand, so most requests are answered without waiting for a promise. */
export type Soon<Result> = Result | Promise<Result>;

export const whenReady = <Given, Result>(
  given: Soon<Given>,
  next: (given: Given) => Soon<Result>,
): Soon<Result> => (given instanceof Promise ? given.then(next) : next(given));

export const formatOfBody = (contentType: string): Format =>
  contentType === JSON_MEDIA ? 'json' : (formatOfMedia(mediaOf(contentType)) ?? 'json');

/** Adds notices as the caller should see them. */
function keep(notices: string[], { notices: added, advice }: Noted): void {
  notices.push(...added.map((message) => withoutAdvice({ message, advice })));
}

/** A file's encoding may be guessed. A caller can name it, so here a guess is a refusal. */
function textOf(bytes: Uint8Array, contentType: string, format: Format): string {
  const charset = contentType.includes(';') ? charsetOf(contentType)?.toLowerCase() : undefined;
  const isPlainUtf8 =
    format === 'json' && (charset ?? 'utf-8') === 'utf-8' && !bytes.includes(0) && isUtf8(bytes);
  if (isPlainUtf8) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (charset !== undefined && !charset.startsWith('utf-') && !hasMark) {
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
  reading: { type: Type; options: Options; form?: FileForm },
  notices: string[],
): Soon<Value> {
  const format = formatOfBody(contentType);
  const valueOf = (read: { value: Value } & Noted): Value => (keep(notices, read), read.value);
  if (formatDefinition(format).binary) return readFile(bytes, { ...reading, format }).then(valueOf);
  const text = textOf(bytes, contentType, format);
  if (format !== 'json') return readDocument(text, { ...reading, format }).then(valueOf);
  const { type, options } = reading;
  return readerFor(type, options)(text) ?? readValue(type, parseJson(text), options);
}

/** The body of a Fail. Text is always UTF-8, whatever encoding the project gives its files. */
export function writeBody(json: Json, media: string, { type, name }: Body): Soon<string | Uint8Array> {
  const format = formatOfBody(media);
  return format === 'json'
    ? jsonText(json)
    : writeFile(json, { format, type, name }).then(({ bytes }) => bytes);
}

/** Checks a flow's result against its output type, and writes it as `writeBody` would. */
export function writeResult(
  flow: CompiledFlow,
  result: Value,
  media: string,
  notices: string[],
): Soon<string | Uint8Array> {
  const format = formatOfBody(media);
  if (format === 'json') return outputText(flow, result) ?? '';
  return writeResultFile(flow, result, { format, encoding: 'utf-8' }).then((file) => {
    if (file) keep(notices, file);
    return file?.bytes ?? '';
  });
}
