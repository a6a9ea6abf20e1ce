// What a run is given for an input, and the value that it makes of that.
import { type Format, formatOfBytes, formatOfFile } from '../formats/catalog.ts';
import type { ReadSettings } from '../formats/documents.ts';
import { formOfFile } from '../formats/file-form.ts';
import { readText } from '../formats/read-text.ts';
import { raise, RunError } from '../json/errors.ts';
import type { Options } from '../json/options.ts';
import type { Value } from '../json/values.ts';
import { environmentNameOf } from '../project/model.ts';
import { startingValue } from '../runtime/starting-values.ts';
import { describeWithArticle } from '../types/describe.ts';
import { admitsNull, defaultOf } from '../types/model.ts';
import type { FlowOutline } from './outline.ts';

export type FlowInput = FlowOutline['inputs'][number];

export interface GivenFile {
  bytes: Uint8Array;
  /** Its extension names the format, where `format` does not. After that the variable's `file` does. */
  fileName?: string;
  format?: Format;
}

/** A simple value as it is typed. The faults of a secret do not quote it. */
export interface GivenText {
  text: string;
  isSecret?: boolean;
}

export type GivenInput = GivenFile | GivenText;

export const mayBeLeftOut = ({ type }: FlowInput): boolean =>
  admitsNull(type) || defaultOf(type) !== undefined;

export function readSettingsOf(
  { variable: { file }, type }: FlowInput,
  { bytes, fileName = '', format }: GivenFile,
  options: Options,
): ReadSettings & { options: Options } {
  return {
    format: format ?? formatOfFile(fileName) ?? formatOfBytes(bytes) ?? file?.format ?? 'json',
    type,
    options,
    form: formOfFile(fileName, file),
  };
}

/** The value of an input that is given as text, or not at all. */
export function textValue(input: FlowInput, given: GivenText | undefined, options: Options): Value {
  const { variable, type } = input;
  if (!given) {
    if (mayBeLeftOut(input)) return startingValue(type, options);
    raise('missing-key', `The input ${variable.name} is missing.`, { path: '' });
  }
  try {
    return readText(given.text, type, options).value;
  } catch (error) {
    if (!given.isSecret || !(error instanceof RunError)) throw error;
    const [{ code, path }] = error.problems;
    raise(
      code,
      `${environmentNameOf(variable)} does not fit its type. It needs ${describeWithArticle(type)}.`,
      { path },
    );
  }
}
