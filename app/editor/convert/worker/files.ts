// From the user's files to what a run is given.
import {
  type FileForm,
  type Format,
  formatDefinition,
  formatOfBytes,
  formatOfFile,
  guessFormat,
} from '../../../engine/formats/index.ts';
import { raise } from '../../../engine/json/index.ts';
import type { CompiledFlow, GivenFile, GivenInput } from '../../../engine/run/index.ts';
import type { Order } from './protocol.ts';

export type Inputs = Map<string, GivenInput>;

const GUESSED_BYTES = 64 * 1024;

export const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

export const blobOf = (bytes: Uint8Array): Blob => new Blob([bytes as Uint8Array<ArrayBuffer>]);

/** Pasted text has no name to go by, and is seldom of the format that the variable's files are. */
function formatOfGiven({ name }: File, bytes: Uint8Array, form: FileForm | undefined): Format {
  const guess = (): Format => guessFormat(new TextDecoder().decode(bytes.subarray(0, GUESSED_BYTES)));
  const usual =
    name.includes('.') && form?.format && !formatDefinition(form.format).binary ? form.format : undefined;
  return formatOfFile(name) ?? formatOfBytes(bytes) ?? usual ?? guess();
}

async function givenFile(file: File, form: FileForm | undefined): Promise<GivenFile> {
  const bytes = await bytesOf(file).catch(() =>
    raise(
      'failed',
      `${file.name} cannot be opened. It may be a folder, or have been changed or moved since. Choose it again.`,
    ),
  );
  return { bytes, fileName: file.name, format: formatOfGiven(file, bytes, form) };
}

export async function inputsOf({ converter, file, given }: Order, flow: CompiledFlow): Promise<Inputs> {
  const inputs: Inputs = new Map();
  for (const { variable } of flow.inputs) {
    const value = variable.name === converter.main?.name ? file : given.get(variable.name);
    if (typeof value === 'string')
      inputs.set(variable.name, { text: value, isSecret: variable.in === 'env' });
    else if (value) inputs.set(variable.name, await givenFile(value, variable.file));
  }
  return inputs;
}

/** Undefined for an input that is given as text, or not at all. */
export function formatOfInput(inputs: Inputs, name: string | undefined): Format | undefined {
  const input = inputs.get(name ?? '');
  return input && 'bytes' in input ? input.format : undefined;
}

export const isTable = (format: Format | undefined): boolean =>
  format !== undefined && formatDefinition(format).structure === 'table';
