// `typeloom run --each`: one run for each record of a stream.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  checkRecord,
  type DataRecord,
  type Format,
  formatOfFile,
  formatsInWords,
  STREAM_FORMATS,
  type Notify,
  readerFor,
  streamRecords,
} from '../../engine/formats/index.ts';
import { counted, LIMITS, RunError, type RunProblem } from '../../engine/json/index.ts';
import { outputOf } from '../../engine/project/index.ts';
import type { CompiledFlow } from '../../engine/run/index.ts';
import { canonicalEncoding, type Host, RunContext } from '../../engine/runtime/index.ts';
import { JSON_TYPE } from '../../engine/types/index.ts';
import { CLI_HOST } from '../host.ts';
import { chunksOf, inputName, sizeOf, STANDARD_STREAM } from '../input.ts';
import { encodingFor, isStandardOutput, openSink } from '../output.ts';
import { exactJson, EXIT, placed, say, sayAsJson, UsageError } from '../report.ts';
import type { RunFlags } from './options.ts';
import { Progress } from './progress.ts';
import { type Batched, RecordOutput, writerMaker } from './record-output.ts';
import { type ResultOutput, resultsAsJsonLines, resultsAsRecords } from './result-output.ts';
import { firstInput, type FlowInput, readsStandardInput, type Sources, originsOf } from './sources.ts';
import { readValues } from './values.ts';

interface Stream {
  input: FlowInput;
  path: string;
  format: Format;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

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
  const format = source.format === undefined || source.format === 'json' ? 'jsonl' : source.format;
  if (!STREAM_FORMATS.includes(format)) {
    throw new UsageError(
      `--each reads ${formatsInWords(STREAM_FORMATS)}, but not ${formatsInWords([format])}.`,
    );
  }
  return { input, path: source.path, format };
}

function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

function refuseSharedRejects({ rejects, output }: RunFlags, stream: Stream): void {
  if (rejects === undefined) return;
  const isShared = isStandardOutput(rejects)
    ? isStandardOutput(output)
    : [stream.path, output].some((path) => path !== undefined && realPath(path) === realPath(rejects));
  if (isShared && rejects !== '/dev/null') {
    throw new UsageError('--rejects needs a file of its own, apart from the input and the output.');
  }
}

class StreamRun {
  readonly progress: Progress;
  /** The first problems of the rejected records. */
  readonly problems: RunProblem[] = [];
  private readonly notices = new Set<string>();
  private readonly opened: Batched[] = [];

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
    private readonly options: RunFlags,
  ) {
    const showsResults = isStandardOutput(options.output) && process.stdout.isTTY;
    const terminal = process.stderr.isTTY && !showsResults ? process.stderr : undefined;
    this.progress = new Progress(terminal, sizeOf(stream.path));
  }

  async run(sources: Sources): Promise<void> {
    const { flow, stream, options, progress } = this;
    const values = await readValues(flow, sources, stream.input);
    const position = flow.inputs.indexOf(stream.input);
    const results = await this.openResults();
    const output = results.batches;
    const rejects =
      options.rejects === undefined ? undefined : await this.open(options.rejects, 'jsonl', 'utf-8');

    const { type } = stream.input;
    const context = {
      type,
      options: flow.options,
      notify: this.notify,
      readAhead: readerFor(type, flow.options),
    };
    for await (const records of streamRecords(this.chunks(), stream.format, context)) {
      for (const record of records) {
        progress.records++;
        try {
          const inputs = values.with(position, checkRecord(record, type, flow.options));
          const result = flow.execute(inputs, new RunContext(this.host));
          results.add(result instanceof Promise ? await result : result);
        } catch (error) {
          if (!rejects) await output.flush();
          this.reject(record, placed(error, { line: record.line }), rejects);
        }
        // A flow that waits for replies is slow, so each of its results is passed on at once.
        if (output.isFull || flow.isAsync) await this.flush();
      }
      await this.flush();
    }
    await rejects?.finish();
    await output.finish();
  }

  /** Removes the files that were not finished. */
  close(): void {
    this.progress.clear();
    for (const { sink } of this.opened) sink.discard();
  }

  private async openResults(): Promise<ResultOutput> {
    const { flow, options } = this;
    const format = options.to ?? formatOfFile(options.output ?? '') ?? 'jsonl';
    const encoding = encodingFor(options.output, flow.options);
    if (format !== 'jsonl' || canonicalEncoding(encoding) !== 'utf-8') {
      return resultsAsRecords(flow, await this.open(options.output, format, encoding));
    }
    const results = resultsAsJsonLines(flow, openSink(options.output));
    this.opened.push(results.batches);
    return results;
  }

  private async open(path: string | undefined, format: Format, encoding: string): Promise<RecordOutput> {
    const { outputType = JSON_TYPE, options, flow } = this.flow;
    const name = outputOf(flow)?.name ?? '';
    const makeWriter = await writerMaker(format, {
      type: outputType,
      name,
      options,
      pretty: false,
      notify: this.notify,
    });
    const output = new RecordOutput(openSink(path), makeWriter, encoding);
    this.opened.push(output);
    return output;
  }

  private async *chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunksOf(this.stream.path)) {
      this.progress.bytes += chunk.length;
      yield chunk;
    }
  }

  private async flush(): Promise<void> {
    for (const output of this.opened) await output.flush();
    this.progress.draw();
  }

  private reject(record: DataRecord, error: unknown, rejects: RecordOutput | undefined): void {
    if (!rejects || !(error instanceof RunError)) throw error;
    rejects.add(exactJson({ line: record.line, record: record.original(), errors: error.problems }));
    this.progress.rejected++;
    this.problems.push(...error.problems.slice(0, LIMITS.reportedFaults - this.problems.length));
    process.exitCode = EXIT.failed;
  }
}

export async function runEach(flow: CompiledFlow, options: RunFlags): Promise<void> {
  const sources = originsOf(flow, options);
  const stream = streamOf(flow, sources, options);
  refuseSharedRejects(options, stream);
  const run = new StreamRun(flow, stream, options);
  // A handler must wait for the record in hand, so there is one only where unfinished files would stay behind.
  const writesFiles = !isStandardOutput(options.output) || !isStandardOutput(options.rejects);
  for (const signal of writesFiles ? STOP_SIGNALS : []) {
    process.once(signal, () => {
      run.close();
      process.kill(process.pid, signal);
    });
  }
  try {
    await run.run(sources);
  } catch (error) {
    throw run.progress.bytes > 0 ? placed(error, { file: inputName(stream.path) }) : error;
  } finally {
    run.close();
  }
  const { records, rejected } = run.progress;
  if (rejected === 0) return;
  say(
    `Rejected ${rejected.toLocaleString('en-US')} of ${counted(records, 'record')}. See ${options.rejects}.`,
  );
  if (options.json) sayAsJson(run.problems);
}
