// A runner is a process in which flows run for the server or a worker, so that no run can hold up or end its parent.
import { type ChildProcess, fork } from 'node:child_process';
import { jsonText } from '../engine/json/index.ts';
import { DEFAULT_HOST, type Host, pause } from '../engine/runtime/index.ts';
import { sendFromNode } from './requests.ts';

/** The real clock and network, with stderr as the console. `signal` stops a run at its next request or wait. */
export const hostInNode = (signal?: AbortSignal): Host => ({
  ...DEFAULT_HOST,
  log: (value) => void process.stderr.write(`${typeof value === 'string' ? value : jsonText(value)}\n`),
  request: (request) => sendFromNode(request, signal),
  wait: (seconds) => pause(seconds, signal),
});

/** It has the same cap on its heap as this process. Sending to one that has just died fails, and its exit tells of that. */
export const forkRunner = (file: string, env: NodeJS.ProcessEnv = process.env): ChildProcess =>
  fork(file, {
    env: { ...process.env, ...env },
    serialization: 'advanced',
    execArgv: process.execArgv.filter((flag) => /^--max[-_]/.test(flag)),
  }).on('error', () => undefined);

/** For the runner itself. A terminal or a service manager signals every process, but the parent says when this one ends. */
export function followParent(): void {
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
  process.on('disconnect', () => process.exit());
  process.stderr.on('error', () => undefined);
}
