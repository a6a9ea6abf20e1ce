// `typeloom run --each`: one run for each record of a stream.
import { isatty } from 'node:tty';
import {
  checkRecord,
  type Format,
  formatsInWords,
  formOfFile,
  type Notify,
  STREAM_FORMATS,
  streamRecords,
} from '../../engine/formats/index.ts';
import { RunError, type Value } from '../../engine/json/index.ts';
import { type CompiledFlow, readGivenInputs } from '../../engine/run/index.ts';
import { type Host, RunContext } from '../../engine/runtime/index.ts';
import { STDERR } from '../guard/channel.ts';
import { CLI_HOST } from '../host.ts';
import { chunksOf, inputName, sizeOf, STANDARD_STREAM } from '../input.ts';
import { isStandardOutput } from '../output.ts';
import { ClosedPipe, placed, say, UsageError, writeStderr } from '../report.ts';
import type { RunFlags } from './options.ts';
import { Progress } from './progress.ts';
import { RejectsFile } from './rejects-file.ts';
import { Results } from './results.ts';
import {
  firstInput,
  type FlowInput,
  originsOf,
  readsStandardInput,
  refuseLosingFiles,
  type Sources,
} from './sources.ts';
import { raiseInFiles, readGiven, sayNotices } from './values.ts';

interface Stream {
  input: FlowInput;
  path: string;
  format: Format;
}

/** The records are the flow's first input. The other inputs are read once. */
function streamOf(flow: CompiledFlow, sources: Sources, { from }: RunFlags): Stream {
  const input = firstInput(flow);
  if (!input)
    throw new UsageError(`--each needs an input for the records, but the flow ${flow.flow.name} has none.`);
  const isStandardInputFree = ![...sources.values()].some(readsStandardInput) && !process.stdin.isTTY;
  const source =
    sources.get(input) ?? (isStandardInputFree ? { path: STANDARD_STREAM, format: from } : undefined);
  if (!source || !('path' in source)) {
    throw new UsageError(
      `--each reads records into the first input, ${input.variable.name}. Add --input FILE.`,
    );
  }
  // A file of JSON Lines is often named `.json`.
  const named = source.format ?? input.variable.file?.format ?? 'json';
  const format = named === 'json' ? 'jsonl' : named;
  if (!STREAM_FORMATS.includes(format)) {
    throw new UsageError(
      `--each reads ${formatsInWords(STREAM_FORMATS)}, but not ${formatsInWords([format])}.`,
    );
  }
  return { input, path: source.path, format };
}

/** A value for each input, with null for the streamed one. */
async function readOtherInputs(flow: CompiledFlow, sources: Sources, streamed: FlowInput): Promise<Value[]> {
  const inputs = flow.inputs.filter((input) => input !== streamed);
  const { values, problems, notices } = await readGivenInputs(
    { ...flow, inputs },
    await readGiven(inputs, sources),
  );
  sayNotices(notices, sources);
  raiseInFiles(problems, sources);
  return values.toSpliced(flow.inputs.indexOf(streamed), 0, null);
}

class StreamRun {
  readonly progress: Progress;
  private readonly notices = new Set<string>();
  private results?: Results;
  private rejects?: RejectsFile;

  private readonly host: Host = {
    ...CLI_HOST,
    log: (value, at) => {
      this.progress.clear();
      CLI_HOST.log(value, at);
    },
  };

  private readonly notify: Notify = (notice) => {
    if (this.notices.has(notice)) return;
    this.notices.add(notice);
    this.progress.clear();
    say(notice);
  };

  constructor(
    private readonly flow: CompiledFlow,
    private readonly stream: Stream,
    private readonly flags: RunFlags,
  ) {
    const showsResults = isStandardOutput(flags.output) && process.stdout.isTTY;
    const terminal = isatty(STDERR) && !showsResults ? { write: writeStderr } : undefined;
    this.progress = new Progress(terminal, sizeOf(stream.path));
  }

  async run(values: Value[]): Promise<void> {
    const { flags, progress } = this;
    const results = (this.results = await Results.open(this.flow, flags, this.notify));
    const rejects = (this.rejects = flags.rejects === undefined ? undefined : new RejectsFile(flags));
    try {
      await this.runRecords(values, results);
      await this.flush();
      if (!rejects?.isPastMost) await results.finish();
    } catch (error) {
      // The records that were rejected until the reader stopped are still to be told of.
      if (!(error instanceof ClosedPipe)) throw error;
    }
    progress.clear();
    await rejects?.finish(progress.records);
  }

  /** Removes the files that were not finished. */
  close(): void {
    this.progress.clear();
    this.results?.discard();
    this.rejects?.discard();
  }

  private async runRecords(values: Value[], results: Results): Promise<void> {
    const { flow, stream, progress, rejects } = this;
    const { type, variable } = stream.input;
    const position = flow.inputs.indexOf(stream.input);
    const context = {
      type,
      options: flow.options,
      form: formOfFile(stream.path, variable.file),
      notify: this.notify,
    };
    for await (const records of streamRecords(this.chunks(), stream.format, context)) {
      for (const record of records) {
        progress.records++;
        let isRead = false;
        try {
          const inputs = values.with(position, checkRecord(record, type, flow.options));
          isRead = true;
          const result = flow.execute(inputs, new RunContext(this.host));
          results.add(result instanceof Promise ? await result : result);
        } catch (error) {
          placed(error, { line: record.line });
          if (!rejects || !(error instanceof RunError)) {
            await results.flush();
            throw isRead ? error : placed(error, { variable: variable.name });
          }
          rejects.add({ line: record.line, record: record.original(), faults: error.problems });
          progress.rejected++;
          if (rejects.isPastMost) return;
        }
        // A flow that waits for replies is slow, so each of its results is passed on at once.
        if (results.isFull || rejects?.isFull || flow.isAsync) await this.flush();
      }
      await this.flush();
    }
  }

  private async *chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunksOf(this.stream.path)) {
      this.progress.bytes += chunk.length;
      yield chunk;
    }
  }

  private async flush(): Promise<void> {
    await this.rejects?.flush();
    await this.results?.flush();
    this.progress.draw();
  }
}

export async function runEach(flow: CompiledFlow, flags: RunFlags, projectPath: string): Promise<void> {
  const sources = originsOf(flow, flags);
  const stream = streamOf(flow, sources, flags);
  sources.set(stream.input, stream);
  refuseLosingFiles(flags, projectPath, sources);
  const values = await readOtherInputs(flow, sources, stream.input);
  const run = new StreamRun(flow, stream, flags);
  try {
    await run.run(values);
  } catch (error) {
    throw run.progress.bytes > 0 ? placed(error, { file: inputName(stream.path) }) : error;
  } finally {
    run.close();
  }
}
