// `typeloom run` on whole documents.
import { type CompiledFlow, type FilesResult, runOnFiles, siftedTypeOf } from '../../engine/run/index.ts';
import { defaultOf } from '../../engine/types/index.ts';
import { Outgrown, withinBounds } from '../../host/index.ts';
import { currentAttempt } from '../guard/guard.ts';
import { CLI_HOST } from '../host.ts';
import { STANDARD_STREAM } from '../input.ts';
import { encodingFor, isStandardOutput, writeResult } from '../output.ts';
import { ClosedPipe, UsageError } from '../report.ts';
import type { RunFlags } from './options.ts';
import { RejectsFile } from './rejects-file.ts';
import { firstInput, originsOf, readsStandardInput, refuseLosingFiles, type Sources } from './sources.ts';
import { raiseInFiles, readGiven, sayNotices } from './values.ts';

/** More lines than this are not held back, but printed as they come by a supervised process. */
const MOST_HELD_LINES = 100;

/** A pipe feeds the first input where nothing else does, if that is a document which the flow cannot do without. */
function withImpliedInput(flow: CompiledFlow, flags: RunFlags): Sources {
  const sources = originsOf(flow, flags);
  const input = firstInput(flow);
  if (!input || sources.has(input) || [...sources.values()].some(readsStandardInput)) return sources;
  const isNeeded = (input.variable.in ?? 'body') === 'body' && defaultOf(input.type) === undefined;
  if (!isNeeded || input.type.nullable || process.stdin.isTTY) return sources;
  return sources.set(input, { path: STANDARD_STREAM, format: flags.from, isImplied: true });
}

function refuseWrongCall(flow: CompiledFlow, { output, rejects }: RunFlags): void {
  if (!isStandardOutput(output) && !flow.outputType)
    throw new UsageError(`The flow ${flow.flow.name} has no output to write to ${output}.`);
  const input = firstInput(flow);
  if (rejects !== undefined && !(input && siftedTypeOf(input.type)))
    throw new UsageError('--rejects needs --each, or a flow whose first input is a list.');
}

async function outcomeOf(compiled: CompiledFlow, sources: Sources, flags: RunFlags): Promise<FilesResult> {
  const { output, to, pretty, rejects, maxRejects } = flags;
  const bounds = currentAttempt()?.bounds;
  const flow = bounds ? withinBounds(compiled, bounds) : compiled;
  const held: Parameters<typeof CLI_HOST.log>[] = [];
  const hold: typeof CLI_HOST.log = (...line) => {
    if (held.push(line) > MOST_HELD_LINES) throw new Outgrown();
  };
  const outcome = await runOnFiles(flow, {
    inputs: await readGiven(flow.inputs, sources),
    output: {
      format: to,
      fileName: output,
      pretty: pretty ?? (isStandardOutput(output) && process.stdout.isTTY),
      encoding: encodingFor(output, flow.options),
    },
    setAside: rejects !== undefined,
    listsRejects: false,
    maxRejects,
    host: bounds ? { ...CLI_HOST, log: hold } : CLI_HOST,
  });
  for (const line of held) CLI_HOST.log(...line);
  return outcome;
}

/** The rejects are written first, so that a result never stands there without the list of what it lacks. */
async function writeWithRejects(
  { bytes, rejects, itemsIn = 0 }: FilesResult,
  flags: RunFlags,
): Promise<void> {
  const file = new RejectsFile(flags);
  try {
    for (const reject of rejects) {
      file.add(reject);
      if (file.isFull) await file.flush();
    }
    await file.flush();
    try {
      if (bytes) await writeResult(flags.output, bytes);
    } catch (error) {
      if (!(error instanceof ClosedPipe)) throw error;
    }
    await file.finish(itemsIn);
  } finally {
    file.discard();
  }
}

export async function runOnce(flow: CompiledFlow, flags: RunFlags, projectPath: string): Promise<void> {
  refuseWrongCall(flow, flags);
  const sources = withImpliedInput(flow, flags);
  refuseLosingFiles(flags, projectPath, sources);
  const outcome = await outcomeOf(flow, sources, flags);
  sayNotices(outcome.notices, sources);
  if (outcome.rejects.length <= (flags.maxRejects ?? Infinity)) raiseInFiles(outcome.problems, sources);
  if (flags.rejects !== undefined) await writeWithRejects(outcome, flags);
  else if (outcome.bytes) await writeResult(flags.output, outcome.bytes);
}
