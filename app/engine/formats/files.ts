// Whole files in and out, as bytes. Every route that meets a file comes through here, so that all read it alike.
import { DEFAULT_OPTIONS } from '../json/options.ts';
import type { Json, Value } from '../json/values.ts';
import { encodeFile } from './decode.ts';
import {
  decodeFile,
  type Noted,
  readDocument,
  readSample,
  type ReadSettings,
  writeDocument,
  type WriteSettings,
} from './documents.ts';
import type { FileForm } from './file-form.ts';

/** Reads a file and checks it against a type. */
export async function readFile(bytes: Uint8Array, settings: ReadSettings): Promise<{ value: Value } & Noted> {
  const decoded = decodeFile(bytes, { format: settings.format, encoding: settings.options?.encoding });
  const { value, notices } = await readDocument(decoded.text, settings);
  return { value, notices: [...decoded.notices, ...notices] };
}

/** Reads a file without a type, to infer one from, and says what the file showed of its form. */
export async function readSampleFile(
  bytes: Uint8Array,
  { format, options }: Omit<ReadSettings, 'type'>,
): Promise<{ json: Json; form: FileForm } & Noted> {
  const decoded = decodeFile(bytes, { format, encoding: options?.encoding });
  const { json, notices } = await readSample(decoded.text, format);
  return { json, form: { format }, notices: [...decoded.notices, ...notices] };
}

/** A flow's checked output as a file. */
export async function writeFile(json: Json, settings: WriteSettings): Promise<{ bytes: Uint8Array } & Noted> {
  const { text, notices } = await writeDocument(json, settings);
  return { bytes: encodeFile(text, (settings.options ?? DEFAULT_OPTIONS).encoding), notices };
}
