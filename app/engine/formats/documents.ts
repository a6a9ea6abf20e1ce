// Whole documents in and out, for the editor, the CLI and the server alike.
// Bad data throws a RunError whose problems have `path` and `line`. Notices are sentences to show to the user.
import { raise } from '../json/errors.ts';
import { refuseLargeDocument } from '../json/limits.ts';
import { DEFAULT_OPTIONS, type Options } from '../json/options.ts';
import type { Json, Value } from '../json/values.ts';
import { JSON_TYPE, type Type } from '../types/model.ts';
import { type Format, formatDefinition, loadCodec } from './catalog.ts';
import { checkParsed } from './check.ts';
import {
  type Codec,
  isBinaryCodec,
  type Notify,
  type Parsed,
  type ReadContext,
  type WriteContext,
} from './codec.ts';
import { FileDecoder } from './decode.ts';
import type { FileForm } from './file-form.ts';

export interface Noted {
  notices: string[];
  /** The pieces of the notices, word for word, that only the flow's author can act on. */
  advice?: string[];
}

export interface ReadSettings {
  format: Format;
  type: Type;
  options?: Options;
  form?: FileForm;
}

export interface WriteSettings {
  format: Format;
  /** Gives CSV its columns, even where there are no rows. */
  type?: Type;
  /** The variable's name, which is XML's root. */
  name?: string;
  options?: Options;
  form?: FileForm;
  /** Indents JSON and XML. */
  pretty?: boolean;
}

export function noting<Result>(work: (notify: Notify) => Result): Result & Noted {
  const notices = new Set<string>();
  const advice = new Set<string>();
  try {
    const result = work((notice, pieces = []) => {
      notices.add(notice);
      for (const piece of pieces) advice.add(piece);
    });
    return { ...result, notices: [...notices], ...(advice.size > 0 && { advice: [...advice] }) };
  } catch (error) {
    if (error instanceof RangeError)
      raise('limit', 'The data is too large or too deep to hold as one document.');
    throw error;
  }
}

async function loadTextCodec(format: Format): Promise<Codec> {
  const codec = await loadCodec(format);
  const { faultCode, title } = formatDefinition(format);
  return isBinaryCodec(codec) ? raise(faultCode, `${title} is not text, so it needs a file.`) : codec;
}

/** A file's text. `encoding` is for a file that does not show its own; Windows-1252 stands in for UTF-8. */
export function decodeFile(
  bytes: Uint8Array,
  { format = 'json', encoding = 'utf-8' }: { format?: Format; encoding?: string } = {},
): { text: string } & Noted {
  refuseLargeDocument(bytes.length);
  return noting((notify) => ({ text: new FileDecoder({ format, encoding, notify }).end(bytes) }));
}

/** Reads a document and checks it against a type. Gives it both as JSON and as a value that a flow can run on. */
export async function readDocument(
  text: string,
  { format, type, options = DEFAULT_OPTIONS, form }: ReadSettings,
): Promise<{ json: Json; value: Value } & Noted> {
  refuseLargeDocument(text.length);
  const codec = await loadTextCodec(format);
  return noting((notify) => {
    const parsed = codec.parse(text, { type, options, form, notify });
    return { json: parsed.json, value: checkParsed(parsed, type, options) };
  });
}

export interface Sample extends Noted, Pick<Parsed, 'dateColumns'> {
  json: Json;
  /** What the file showed of its form. */
  form: FileForm;
}

/** Lets `parse` read without a type, and gathers what it learns of the file's form. */
export function sampleOf(
  { format, options = DEFAULT_OPTIONS, form }: Omit<ReadSettings, 'type'>,
  parse: (context: ReadContext) => Parsed,
): Sample {
  const shown: FileForm = { format };
  const learn = (more: FileForm): void => void Object.assign(shown, more);
  return noting((notify) => {
    const parsed = parse({ type: JSON_TYPE, options, form, notify, learn });
    checkParsed(parsed, JSON_TYPE, options);
    return { json: parsed.json, form: shown, ...(parsed.dateColumns && { dateColumns: parsed.dateColumns }) };
  });
}

/** Reads a document without a type, to infer one from. Every simple value of CSV and XML is then text. */
export async function readSample(
  text: string,
  format: Format,
  settings: Pick<ReadSettings, 'options' | 'form'> = {},
): Promise<Sample> {
  refuseLargeDocument(text.length);
  const codec = await loadTextCodec(format);
  return sampleOf({ ...settings, format }, (context) => codec.parse(text, context));
}

export const writeContextOf = (
  { type = JSON_TYPE, name = 'data', options = DEFAULT_OPTIONS, form, pretty = false }: WriteSettings,
  notify: Notify,
): WriteContext => ({ type, name, options, form, pretty, notify });

/** A flow's output as the text of a file. `encodeFile` gives its bytes. */
export async function writeDocument(json: Json, settings: WriteSettings): Promise<{ text: string } & Noted> {
  const codec = await loadTextCodec(settings.format);
  return noting((notify) => ({ text: codec.write(json, writeContextOf(settings, notify)) }));
}
