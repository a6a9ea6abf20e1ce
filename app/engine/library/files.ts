// `runFile`: from a caller's bytes to the bytes of the result.
import { type Format, FORMATS } from '../formats/catalog.ts';
import { forAuthor } from '../json/advice.ts';
import { raise } from '../json/errors.ts';
import { jsonText } from '../json/json-write.ts';
import { mainInputOf } from '../project/model.ts';
import type { GivenFile } from '../run/given-inputs.ts';
import type { CompiledFlow } from '../run/program.ts';
import { runOnFiles } from '../run/run-files.ts';
import type { Host } from '../runtime/run-context.ts';
import type { FileResult, InputFile, RunFileOptions } from './api.ts';
import { readGiven } from './inputs.ts';

function knownFormat(format: unknown): Format | undefined {
  const known = FORMATS.find((name) => name === format);
  if (known || format === undefined) return known;
  throw new TypeError(`"${String(format)}" is no format. The formats are ${FORMATS.join(', ')}.`);
}

function givenFile({ bytes, name, format }: InputFile): GivenFile {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError("runFile takes a file's bytes, as a Uint8Array.");
  const view = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return { bytes: view, fileName: name, format: knownFormat(format) };
}

function filesOf(
  { flow, inputs }: CompiledFlow,
  bytes: Uint8Array | undefined,
  options: RunFileOptions,
): Map<string, GivenFile> {
  const files = new Map(Object.entries(options.files ?? {}).map(([name, file]) => [name, givenFile(file)]));
  const main = mainInputOf(flow)?.name;
  if (bytes !== undefined) {
    if (main === undefined) raise('extra-key', `The flow ${flow.name} has no input to read a file into.`);
    if (files.has(main)) raise('extra-key', `${main} is given as two files.`);
    files.set(main, givenFile({ bytes, name: options.fileName, format: options.from }));
  }
  for (const name of files.keys()) {
    if (!inputs.some(({ variable }) => variable.name === name))
      raise('extra-key', `The flow ${flow.name} has no input "${name}".`);
    if (
      (options.inputs as Record<string, unknown> | undefined)?.[name] !== undefined &&
      Object.hasOwn(options.inputs ?? {}, name)
    )
      raise('extra-key', `${name} is given both as a file and as a value.`);
  }
  return files;
}

/** Throws a RunError where a file is refused or the run fails. */
export async function runFile(
  flow: CompiledFlow,
  bytes: Uint8Array | undefined,
  options: RunFileOptions,
  host: Host,
): Promise<FileResult> {
  const files = filesOf(flow, bytes, options);
  const fromFiles = flow.inputs.filter(({ variable }) => files.has(variable.name));
  const others = flow.inputs.filter((input) => !fromFiles.includes(input));
  const plain = readGiven({ ...flow, inputs: others }, options.inputs);
  const withPlain: CompiledFlow = {
    ...flow,
    inputs: fromFiles,
    execute: (read, run) =>
      flow.execute(
        flow.inputs.map((input) => read[fromFiles.indexOf(input)] ?? plain[others.indexOf(input)] ?? null),
        run,
      ),
  };
  const { maxRejects = 0, to, outputName, pretty } = options;
  const outcome = await runOnFiles(withPlain, {
    inputs: files,
    output: { format: knownFormat(to), fileName: outputName, pretty },
    setAside: maxRejects > 0,
    maxRejects: maxRejects > 0 ? maxRejects : undefined,
    listsRejects: false,
    host,
  });
  if (outcome.error) throw outcome.error;
  return {
    bytes: outcome.bytes ?? new Uint8Array(),
    notices: outcome.notices.map(({ message }) => message),
    rejects: outcome.rejects.map(({ line, record, faults }) => ({
      line,
      recordJson: jsonText(record),
      problems: faults.map(forAuthor),
    })),
  };
}
