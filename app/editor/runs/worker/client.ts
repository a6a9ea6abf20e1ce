// Hands jobs to the worker one at a time. A running job cannot be told anything, so it is ended with its worker.
import type { Setup } from '../../../authoring/trace/index.ts';
import type { JobArguments, JobName, JobRequest, JobResult, WorkerMessage } from './jobs.ts';
import { patchBetween } from './transport.ts';

export type JobFailure = { kind: 'timeout'; seconds: number } | { kind: 'crashed'; message: string };

export type Outcome<Result> = { kind: 'done'; result: Result } | { kind: 'cancelled' } | JobFailure;

export interface JobOptions {
  setup: Setup;
  signal: AbortSignal;
  /** Counted from when the worker takes the job up. */
  seconds: number;
}

interface Job extends JobOptions {
  name: JobName;
  args: unknown[];
  settle: (outcome: Outcome<unknown>) => void;
}

/** A cancelled job may end by itself for this long, which saves sending the samples to a new worker. */
const CANCEL_GRACE_MS = 1000;

let connection: { worker: Worker; setup?: Setup } | undefined;
let waiting: Job[] = [];
let running: { job: Job; timer?: ReturnType<typeof setTimeout> } | undefined;

function connect(): NonNullable<typeof connection> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'preview' });
  worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
    if (data.kind === 'started') watchClock();
    else if (data.kind === 'done') finish(data);
    else abandon(data);
  };
  worker.onmessageerror = () => abandon({ kind: 'crashed', message: 'Its result could not be read.' });
  worker.onerror = (event) => {
    event.preventDefault();
    abandon({
      kind: 'crashed',
      message: event.message || 'The part of Typeloom that runs flows did not load.',
    });
  };
  return { worker };
}

/** Sets the timer that ends the running job, once the worker has taken it up. */
function watchClock(): void {
  if (!running) return;
  const { signal, seconds } = running.job;
  clearTimeout(running.timer);
  running.timer = setTimeout(
    () => abandon({ kind: 'timeout', seconds }),
    signal.aborted ? CANCEL_GRACE_MS : seconds * 1000,
  );
}

function finish(outcome: Outcome<unknown>): void {
  clearTimeout(running?.timer);
  running?.job.settle(outcome);
  running = undefined;
  startNext();
}

function abandon(outcome: Outcome<never>): void {
  if (connection) {
    connection.worker.onmessage = null;
    connection.worker.terminate();
  }
  connection = undefined;
  finish(outcome);
}

function startNext(): void {
  const job = running ? undefined : waiting.shift();
  if (!job) return;
  running = { job };
  connection ??= connect();
  const request: JobRequest = {
    name: job.name,
    args: job.args,
    setup: patchBetween(connection.setup, job.setup),
  };
  connection.setup = job.setup;
  connection.worker.postMessage(request);
}

/** Never rejects. Json in the result needs `revive`. */
export function ask<Name extends JobName>(
  name: Name,
  options: JobOptions,
  ...args: JobArguments<Name>
): Promise<Outcome<JobResult<Name>>> {
  const { signal } = options;
  if (signal.aborted) return Promise.resolve({ kind: 'cancelled' });
  return new Promise((resolve) => {
    const settle = (outcome: Outcome<unknown>): void => {
      signal.removeEventListener('abort', cancel);
      resolve(outcome as Outcome<JobResult<Name>>);
    };
    const job: Job = { ...options, name, args, settle };
    function cancel(): void {
      settle({ kind: 'cancelled' });
      waiting = waiting.filter((other) => other !== job);
      if (running?.job === job && running.timer !== undefined) watchClock();
    }
    signal.addEventListener('abort', cancel);
    waiting.push(job);
    startNext();
  });
}

/** Cancels every job at once. */
export function stopWorker(): void {
  for (const job of waiting.splice(0)) job.settle({ kind: 'cancelled' });
  if (running) abandon({ kind: 'cancelled' });
}
