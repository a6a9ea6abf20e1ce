// Whole files in and out, as bytes. Every route that meets a file comes through here, so that all read it alike.
import { refuseLargeDocument } from '../json/limits.ts';
import { DEFAULT_OPTIONS } from '../json/options.ts';
import type { Json, Value } from '../json/values.ts';
import { canonicalEncoding } from '../runtime/encodings.ts';
import { JSON_TYPE } from '../types/model.ts';
import { type Format, formatDefinition, loadCodec, loadRecordCodec } from './catalog.ts';
import { checkParsed } from './check.ts';
import { type DataRecord, isBinaryCodec, type Notify, type ReadContext } from './codec.ts';
import { canCompile } from './compiled/can-compile.ts';
import { JsonBuffer } from './compiled/json-buffer.ts';
import { FileDecoder, hasUtf8Mark } from './decode.ts';
import {
  type Noted,
  noting,
  type ReadSettings,
  type Sample,
  sampleOf,
  writeContextOf,
  type WriteSettings,
} from './documents.ts';
import { encodeFile } from './encode.ts';

const textOf = (bytes: Uint8Array, { format }: Pick<ReadSettings, 'format'>, context: ReadContext): string =>
  new FileDecoder({ format, encoding: context.options.encoding, notify: context.notify }).end(bytes);

/** Reads a file and checks it against a type. */
export async function readFile(bytes: Uint8Array, settings: ReadSettings): Promise<{ value: Value } & Noted> {
  refuseLargeDocument(bytes.length);
  const { format, type, options = DEFAULT_OPTIONS, form } = settings;
  const codec = await loadCodec(format);
  return noting((notify) => {
    const context = { type, options, form, notify };
    if (isBinaryCodec(codec)) return { value: checkParsed(codec.parse(bytes, context), type, options) };
    const text = textOf(bytes, settings, context);
    const value = canCompile() ? codec.readValue?.(text, context) : undefined;
    return { value: value === undefined ? checkParsed(codec.parse(text, context), type, options) : value };
  });
}

/**
 * Every record of a whole file, bad ones too, each read when it is asked for. The format is one of `STREAM_FORMATS`,
 * and the type is that of one record. A fault of the whole file, such as a missing column, is thrown when it is met.
 */
export async function readFileRecords(
  bytes: Uint8Array,
  { format, type, options = DEFAULT_OPTIONS, form, notify }: ReadSettings & { notify: Notify },
): Promise<Iterable<DataRecord>> {
  refuseLargeDocument(bytes.length);
  const codec = await loadRecordCodec(format);
  const context = { type, options, form, notify, readsValues: canCompile() };
  if (isBinaryCodec(codec)) return codec.records(bytes, context, '/0');
  const decoder = new FileDecoder({ format, encoding: options.encoding, notify, marksDamage: true });
  return codec.records(decoder.end(bytes), context, decoder.damage);
}

/** Reads a file without a type, to infer one from, and says what the file showed of its form. */
export async function readSampleFile(
  bytes: Uint8Array,
  settings: Omit<ReadSettings, 'type'>,
): Promise<Sample> {
  refuseLargeDocument(bytes.length);
  const codec = await loadCodec(settings.format);
  return sampleOf(settings, (context) => {
    if (isBinaryCodec(codec)) return codec.parse(bytes, context);
    if (hasUtf8Mark(bytes) && isTable(settings)) context.learn?.({ bom: true });
    return codec.parse(textOf(bytes, settings, context), context);
  });
}

/** The sheets that can be chosen from a file. A format that is text has none. */
export async function sheetNamesOf(bytes: Uint8Array, format: Format): Promise<string[]> {
  const codec = await loadCodec(format);
  return isBinaryCodec(codec) ? codec.sheetNames(bytes) : [];
}

const isTable = ({ format }: Pick<WriteSettings, 'format'>): boolean =>
  formatDefinition(format).structure === 'table';

const encoded = (text: string, settings: WriteSettings): Uint8Array =>
  encodeFile(text, (settings.options ?? DEFAULT_OPTIONS).encoding, {
    bom: isTable(settings) && settings.form?.bom === true,
  });

/** A flow's checked output as a file. */
export async function writeFile(json: Json, settings: WriteSettings): Promise<{ bytes: Uint8Array } & Noted> {
  const codec = await loadCodec(settings.format);
  return noting((notify) => {
    const context = writeContextOf(settings, notify);
    return {
      bytes: isBinaryCodec(codec)
        ? codec.write(json, context)
        : encoded(codec.write(json, context), settings),
    };
  });
}

/**
 * The fast way from a flow's unchecked result to the file that `writeFile` gives once it is checked. Undefined where
 * the result has a fault, and where there is no such way for the format, the type or the encoding.
 */
export async function writeValueFile(
  value: Value,
  settings: WriteSettings,
): Promise<({ bytes: Uint8Array } & Noted) | undefined> {
  const { format, type = JSON_TYPE, options = DEFAULT_OPTIONS } = settings;
  if (!canCompile() || canonicalEncoding(options.encoding) !== 'utf-8') return undefined;
  const codec = await loadCodec(format);
  if (isBinaryCodec(codec)) return undefined;
  const buffer = new JsonBuffer();
  buffer.append(encoded('', settings));
  const { isWritten, ...noted } = noting((notify) => ({
    isWritten: codec.writeValue?.(buffer, value, writeContextOf({ ...settings, type }, notify)),
  }));
  return isWritten ? { bytes: buffer.view(), ...noted } : undefined;
}
