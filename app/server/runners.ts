// Where a request is answered. A flow computes without a pause, and Node ends a process whose memory is used up, so
// only a run with a small bound on its work stays in the server's own process. Any other goes to a runner: a process
// that can be ended without harm to anything else.
import type { ChildProcess } from 'node:child_process';
import { projectText } from '../engine/file/index.ts';
import type { Project } from '../engine/project/index.ts';
import { forkRunner } from '../host/index.ts';
import type { Endpoint } from './endpoint.ts';
import { type Answer, problem, type RoutedRequest, serverFault } from './messages.ts';
import type { EnvironmentVariables } from './request-inputs.ts';
import type { Order, RunnerReport } from './runner-process.ts';

export interface RunnerLimits {
  /** How long a run may compute without a pause. Waiting for a reply does not count. */
  computingMs: number;
  runners: number;
}

export const RUNNER_LIMITS: RunnerLimits = { computingMs: 30_000, runners: 32 };

/** One operation may not take the runners that the others need. */
const SHARE_OF_ONE_OPERATION = 0.75;
/** Runs of a small bound that wait for other hosts share a runner, up to this many. */
const MOST_SHARING = 256;
/** Short runs do best to take turns on a few runners, so more are started only for a job that has waited this long. */
const PATIENCE_MS = 100;
const EAGER_RUNNERS = 2;
const IDLE_MS = 60_000;
const MOST_WAITING_BYTES = 512 * 1024 * 1024;

interface Job {
  id: number;
  endpoint: Endpoint;
  call: RoutedRequest;
  isShared: boolean;
  arrival: number;
  settle: (answer: Answer) => void;
}

interface Runner {
  process: ChildProcess;
  project?: Project;
  jobs: Map<number, Job>;
  /** Ends it where it has computed for too long, or has had nothing to do. */
  timer?: NodeJS.Timeout;
}

/** For the log: nobody hears it. */
const CALLER_LEFT: Answer = { status: 499, headers: {}, note: 'the caller left, so the run was stopped' };

export class Runners {
  readonly #runners = new Set<Runner>();
  #waiting: Job[] = [];
  #lastId = 0;
  #startedAt = 0;
  #impatience: NodeJS.Timeout | undefined;

  /** `file` is the built `runner-process.ts`. */
  constructor(
    private readonly file: string,
    private readonly environment: EnvironmentVariables,
    private readonly limits = RUNNER_LIMITS,
  ) {}

  /** `isShared` lets the run share its runner. The function that it gives stops the run. */
  start(endpoint: Endpoint, call: RoutedRequest, isShared: boolean, settle: Job['settle']): () => void {
    const job = { id: ++this.#lastId, endpoint, call, isShared, arrival: performance.now(), settle };
    const waitingBytes = call.body?.length
      ? this.#waiting.reduce((sum, other) => sum + (other.call.body?.length ?? 0), 0)
      : 0;
    if (waitingBytes > MOST_WAITING_BYTES)
      settle(problem(503, 'The server has too much waiting to be done. Try again later.'));
    else this.#waiting.push(job);
    this.#dispatch();
    return () => this.#stop(job);
  }

  close(): void {
    clearTimeout(this.#impatience);
    for (const job of this.#waiting.splice(0)) job.settle(CALLER_LEFT);
    for (const runner of this.#runners) this.#end(runner, CALLER_LEFT);
  }

  #stop(job: Job): void {
    const runner = [...this.#runners].find(({ jobs }) => jobs.has(job.id));
    job.settle(CALLER_LEFT);
    if (runner && job.isShared) runner.process.send({ stop: job.id } satisfies Order);
    else if (runner) this.#end(runner, CALLER_LEFT);
    this.#waiting = this.#waiting.filter((other) => other !== job);
  }

  #dispatch(): void {
    /** Jobs wait in turn, so those of an operation that finds no runner need not look for one. */
    const refused = new Set<Endpoint>();
    this.#waiting = this.#waiting.filter((job) => {
      const runner = refused.has(job.endpoint) && !job.isShared ? undefined : this.#runnerFor(job);
      if (runner) this.#assign(job, runner);
      else refused.add(job.endpoint);
      return !runner;
    });
    if (this.#waiting.length === 0 || this.#impatience) return;
    this.#impatience = setTimeout(() => {
      this.#impatience = undefined;
      this.#dispatch();
    }, PATIENCE_MS);
  }

  #runnerFor({ endpoint, isShared, arrival }: Job): Runner | undefined {
    const runners = [...this.#runners];
    const firstJobOf = ({ jobs }: Runner): Job | undefined => jobs.values().next().value;
    const own = runners.filter((runner) => firstJobOf(runner)?.endpoint === endpoint);
    const shared = own.find(
      (runner) => isShared && firstJobOf(runner)?.isShared && runner.jobs.size < MOST_SHARING,
    );
    if (shared || own.length >= Math.ceil(this.limits.runners * SHARE_OF_ONE_OPERATION)) return shared;
    const idle = runners.find(({ jobs }) => jobs.size === 0);
    if (idle || runners.length >= this.limits.runners) return idle;
    const isNeeded =
      runners.length < EAGER_RUNNERS ||
      own.length === 0 ||
      performance.now() - Math.max(arrival, this.#startedAt) >= PATIENCE_MS;
    return isNeeded ? this.#launch() : undefined;
  }

  #launch(): Runner {
    const runner: Runner = { process: forkRunner(this.file, this.environment), jobs: new Map() };
    this.#startedAt = performance.now();
    this.#runners.add(runner);
    runner.process.on('message', (report: RunnerReport) => {
      if (report.id !== undefined) {
        runner.jobs.get(report.id)?.settle(report.answer);
        runner.jobs.delete(report.id);
      }
      this.#watch(runner);
      if (this.#waiting.length > 0) this.#dispatch();
    });
    runner.process.once('exit', () => this.#end(runner, this.#pastLimit(runner, 'memory')));
    runner.process.once('error', () =>
      this.#end(runner, serverFault('its process could not be started, or has gone')),
    );
    return runner;
  }

  #assign(job: Job, runner: Runner): void {
    const { project, operation } = job.endpoint;
    const text = runner.project === project ? undefined : projectText(project);
    runner.project = project;
    if (runner.jobs.set(job.id, job).size === 1) this.#watch(runner);
    runner.process.send({
      id: job.id,
      projectText: text,
      flowAt: operation.at,
      call: job.call,
    } satisfies Order);
  }

  #pastLimit({ jobs }: Runner, limit: 'time' | 'memory'): Answer {
    return serverFault(`limit of ${limit} at ${jobs.values().next().value?.endpoint.operation.at}`);
  }

  #watch(runner: Runner): void {
    clearTimeout(runner.timer);
    const end = (): void => this.#end(runner, this.#pastLimit(runner, 'time'));
    runner.timer = setTimeout(end, runner.jobs.size > 0 ? this.limits.computingMs : IDLE_MS);
  }

  #end(runner: Runner, answer: Answer): void {
    if (!this.#runners.delete(runner)) return;
    clearTimeout(runner.timer);
    runner.process.removeAllListeners('message').kill('SIGKILL');
    for (const job of runner.jobs.values()) job.settle(answer);
    this.#dispatch();
  }
}
