// A flow's result as a file.
import { type Format, formatOfFile } from '../formats/catalog.ts';
import type { Noted, WriteSettings } from '../formats/documents.ts';
import { formOfFile } from '../formats/file-form.ts';
import { writeFile, writeValueFile } from '../formats/files.ts';
import type { Value } from '../json/values.ts';
import { outputOf } from '../project/model.ts';
import type { CompiledFlow } from './program.ts';
import { writeOutput } from './run-flow.ts';

export interface WantedFile {
  /** Without it, the extension of `fileName` names the format, then the output's `file`; else it is JSON. */
  format?: Format;
  fileName?: string;
  /** Indents JSON and XML. */
  pretty?: boolean;
  /** In place of the flow's option. */
  encoding?: string;
}

export function writeSettingsOf(
  { flow, outputType, options }: CompiledFlow,
  { format, fileName = '', pretty, encoding = options.encoding }: WantedFile,
): WriteSettings {
  const output = outputOf(flow);
  return {
    format: format ?? formatOfFile(fileName) ?? output?.file?.format ?? 'json',
    type: outputType,
    name: output?.name,
    options: encoding === options.encoding ? options : { ...options, encoding },
    form: formOfFile(fileName, output?.file),
    pretty,
  };
}

/** Checks a result and writes it. Undefined for a flow without an output. */
export async function writeResultFile(
  flow: CompiledFlow,
  result: Value,
  wanted: WantedFile,
): Promise<({ bytes: Uint8Array } & Noted) | undefined> {
  if (!flow.outputType) return undefined;
  const settings = writeSettingsOf(flow, wanted);
  return (await writeValueFile(result, settings)) ?? writeFile(writeOutput(flow, result) ?? null, settings);
}
