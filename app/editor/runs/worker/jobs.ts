// What the page can ask of the worker. To add a job, add a function here: it gets the setup, then its arguments.
import {
  originsOf,
  reportRun,
  reportTest,
  runProbes,
  sendOnce,
  type Setup,
} from '../../../authoring/trace/index.ts';
import type { Patch } from './transport.ts';

export const JOBS = {
  run: reportRun,
  origins: originsOf,
  probes: runProbes,
  test: reportTest,
  send: sendOnce,
};

export type JobName = keyof typeof JOBS;

export type JobArguments<Name extends JobName> =
  Parameters<(typeof JOBS)[Name]> extends [Setup, ...infer Rest] ? Rest : never;

export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface JobRequest {
  name: JobName;
  /** From the setup of the request before. */
  setup: Patch;
  args: unknown[];
}

export type WorkerMessage =
  { kind: 'started' } | { kind: 'done'; result: unknown } | { kind: 'crashed'; message: string };
