// `typeloom run` on whole documents.
import {
  encodeFile,
  formatOfFile,
  JsonBuffer,
  writeDocument,
  writerFor,
  type WriteSettings,
} from '../../engine/formats/index.ts';
import { LINE_FEED, type Value } from '../../engine/json/index.ts';
import { outputOf } from '../../engine/project/index.ts';
import { type CompiledFlow, writeOutput as checkOutput } from '../../engine/run/index.ts';
import { canonicalEncoding, RunContext } from '../../engine/runtime/index.ts';
import { defaultOf } from '../../engine/types/index.ts';
import { CLI_HOST } from '../host.ts';
import { STANDARD_STREAM } from '../input.ts';
import { encodingFor, isStandardOutput, refuseUnwritable, writeResult } from '../output.ts';
import { say, UsageError } from '../report.ts';
import type { RunFlags } from './options.ts';
import { firstInput, readsStandardInput, type Sources, originsOf } from './sources.ts';
import { readValues } from './values.ts';

/** A pipe feeds the first input where nothing else does, if that is a document which the flow cannot do without. */
function withImpliedInput(flow: CompiledFlow, options: RunFlags): Sources {
  const sources = originsOf(flow, options);
  const input = firstInput(flow);
  if (!input || sources.has(input) || [...sources.values()].some(readsStandardInput)) return sources;
  const isNeeded = (input.variable.in ?? 'body') === 'body' && defaultOf(input.type) === undefined;
  if (!isNeeded || input.type.nullable || process.stdin.isTTY) return sources;
  return sources.set(input, { path: STANDARD_STREAM, format: options.from, isImplied: true });
}

/** A result as the bytes of a file. Undefined for a flow without an output. */
async function outputBytes(
  flow: CompiledFlow,
  result: Value,
  settings: WriteSettings,
  encoding: string,
): Promise<Uint8Array | undefined> {
  const { format, type, pretty } = settings;
  if (type && format === 'json' && !pretty && canonicalEncoding(encoding) === 'utf-8') {
    const buffer = new JsonBuffer();
    if (writerFor(type, flow.options)(buffer, result)) {
      buffer.byte(LINE_FEED);
      return buffer.view();
    }
  }
  const json = checkOutput(flow, result);
  if (json === undefined) return undefined;
  const { text, notices } = await writeDocument(json, settings);
  notices.forEach(say);
  return encodeFile(text, encoding);
}

export async function runOnce(flow: CompiledFlow, options: RunFlags): Promise<void> {
  const { output, to, pretty } = options;
  if (!isStandardOutput(output)) {
    if (!flow.outputType)
      throw new UsageError(`The flow ${flow.flow.name} has no output to write to ${output}.`);
    refuseUnwritable(output);
  }
  const result = await flow.execute(
    await readValues(flow, withImpliedInput(flow, options)),
    new RunContext(CLI_HOST),
  );
  const settings: WriteSettings = {
    format: to ?? formatOfFile(output ?? '') ?? 'json',
    type: flow.outputType,
    name: outputOf(flow.flow)?.name,
    options: flow.options,
    pretty: pretty ?? (isStandardOutput(output) && process.stdout.isTTY),
  };
  const bytes = await outputBytes(flow, result, settings, encodingFor(output, flow.options));
  if (bytes) await writeResult(output, bytes);
}
