// `typeloom run` on whole documents.
import type { CompiledFlow } from '../../engine/compile/program.ts';
import { runFlow } from '../../engine/compile/run-flow.ts';
import { encodeFile, formatOfFile, writeDocument, type WriteSettings } from '../../engine/formats/index.ts';
import { outputOf } from '../../engine/project/model.ts';
import { RunContext } from '../../engine/runtime/run-context.ts';
import { defaultOf } from '../../engine/types/model.ts';
import { CLI_HOST } from '../host.ts';
import { STANDARD_STREAM } from '../input.ts';
import { encodingFor, isStandardOutput, refuseUnwritable, writeOutput } from '../output.ts';
import { say, UsageError } from '../report.ts';
import type { RunOptions } from './options.ts';
import { firstInput, readsStandardInput, type Sources, sourcesOf } from './sources.ts';
import { readValues } from './values.ts';

/** A pipe feeds the first input where nothing else does, if that is a document which the flow cannot do without. */
function withImpliedInput(flow: CompiledFlow, options: RunOptions): Sources {
  const sources = sourcesOf(flow, options);
  const input = firstInput(flow);
  if (!input || sources.has(input) || [...sources.values()].some(readsStandardInput)) return sources;
  const isNeeded = (input.variable.in ?? 'body') === 'body' && defaultOf(input.type) === undefined;
  if (!isNeeded || input.type.nullable || process.stdin.isTTY) return sources;
  return sources.set(input, { path: STANDARD_STREAM, format: options.from, isImplied: true });
}

/** The whole way from the input files to the output's text. Undefined for a flow without an output. */
async function outputText(
  flow: CompiledFlow,
  sources: Sources,
  settings: WriteSettings,
): Promise<string | undefined> {
  const json = await runFlow(flow, await readValues(flow, sources), new RunContext(CLI_HOST));
  if (json === undefined) return undefined;
  const { text, notices } = await writeDocument(json, settings);
  notices.forEach(say);
  return text;
}

export async function runOnce(flow: CompiledFlow, options: RunOptions): Promise<void> {
  const { output, to, pretty } = options;
  if (!isStandardOutput(output)) {
    if (!flow.outputType)
      throw new UsageError(`The flow ${flow.flow.name} has no output to write to ${output}.`);
    refuseUnwritable(output);
  }
  const text = await outputText(flow, withImpliedInput(flow, options), {
    format: to ?? formatOfFile(output ?? '') ?? 'json',
    type: flow.outputType,
    name: outputOf(flow.flow)?.name,
    options: flow.options,
    pretty: pretty ?? (isStandardOutput(output) && process.stdout.isTTY),
  });
  if (text !== undefined) await writeOutput(output, encodeFile(text, encodingFor(output, flow.options)));
}
