// Hands tasks to the runner's process, and starts it again if it dies.
import type { ChildProcess } from 'node:child_process';
import { raiseAll } from '../engine/json/index.ts';
import { forkRunner } from '../host/index.ts';
import type { Outcome, RunnerSetup, Task } from './outcomes.ts';
import type { RunnerMessage } from './runner-process.ts';

interface Pending {
  task: Task;
  settle: (outcome: Outcome) => void;
}

const ENDED_THE_PROCESS: Outcome = {
  errors: [
    {
      code: 'limit',
      message: 'The run on this message ended its process, most likely by using up its memory.',
    },
  ],
};

/** Resolves once the flow is compiled and its further inputs are read. */
function startProcess(file: string, setup: RunnerSetup): Promise<ChildProcess> {
  const child = forkRunner(file);
  child.send(setup);
  return new Promise((resolve, reject) => {
    child.once('exit', (status, signal) =>
      reject(new Error(`The flow’s process ended as it started (${signal ?? status}).`)),
    );
    child.once('message', (message: RunnerMessage) => {
      try {
        if ('faults' in message) raiseAll(message.faults);
        resolve(child);
      } catch (error) {
        child.disconnect();
        reject(error);
      }
    });
  });
}

export class Runner {
  /** Rejects if the process cannot be started again. */
  readonly failed: Promise<never>;
  #fail: (error: unknown) => void = () => undefined;
  #child: ChildProcess | undefined;
  #waiting: Pending[] = [];
  readonly #running = new Map<number, Pending>();
  /** Those that were running when the process died. Each runs again alone, to tell which was the cause. */
  #suspects: Pending[] = [];
  #isTryingSuspect = false;
  #isStopped = false;

  /** Rejects with a RunError where a further input does not fit. `file` is the built `runner-process.ts`. */
  static async start(file: string, setup: RunnerSetup): Promise<Runner> {
    const start = (): Promise<ChildProcess> => startProcess(file, setup);
    return new Runner(await start(), start);
  }

  private constructor(
    first: ChildProcess,
    private readonly restart: () => Promise<ChildProcess>,
  ) {
    this.failed = new Promise((_, reject) => (this.#fail = reject));
    this.#adopt(first);
  }

  /** No two tasks that are under way may have the same sequence. */
  run(task: Task): Promise<Outcome> {
    return new Promise((settle) => {
      if (this.#waiting.push({ task, settle }) === 1) setImmediate(() => this.#dispatch());
    });
  }

  stop(): void {
    this.#isStopped = true;
    this.#child?.removeAllListeners('exit').kill('SIGKILL');
    this.#child = undefined;
  }

  #adopt(child: ChildProcess): void {
    this.#child = child;
    if (this.#isStopped) return this.stop();
    child.on('message', (outcomes: Extract<RunnerMessage, unknown[]>) => {
      for (const [sequence, outcome] of outcomes) {
        this.#running.get(sequence)?.settle(outcome);
        this.#running.delete(sequence);
      }
      this.#isTryingSuspect = false;
      this.#dispatch();
    });
    child.once('exit', () => this.#recover(child));
    this.#dispatch();
  }

  #recover(dead: ChildProcess): void {
    dead.removeAllListeners('message');
    this.#child = undefined;
    for (const pending of this.#running.values()) {
      if (this.#isTryingSuspect) pending.settle(ENDED_THE_PROCESS);
      else this.#suspects.push(pending);
    }
    this.#running.clear();
    this.#isTryingSuspect = false;
    this.restart().then((child) => this.#adopt(child), this.#fail);
  }

  #dispatch(): void {
    if (!this.#child || this.#isTryingSuspect) return;
    this.#isTryingSuspect = this.#suspects.length > 0;
    const batch = this.#isTryingSuspect ? this.#suspects.splice(0, 1) : this.#waiting.splice(0);
    for (const pending of batch) this.#running.set(pending.task.sequence, pending);
    if (batch.length > 0) this.#child.send(batch.map(({ task }) => task));
  }
}
