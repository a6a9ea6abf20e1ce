// A flow computes without a pause, so a long run would hold up every other request. Runs that may be long go to threads.
import { Worker } from 'node:worker_threads';
import { projectText } from '../engine/file/index.ts';
import type { Project } from '../engine/project/index.ts';
import type { Endpoint } from './endpoint.ts';
import { type Answer, type RoutedRequest, serverFault } from './messages.ts';
import type { EnvironmentVariables } from './request-inputs.ts';

/** What a thread is asked. The project comes only when it differs from that of the thread's last job. */
export interface Job {
  projectText?: string;
  flowAt: string;
  call: RoutedRequest;
}

interface Thread {
  worker: Worker;
  project?: Project;
}

const LARGE_REQUEST_BYTES = 16 * 1024;
/** About this many steps take too little time for another request to notice. */
const FEW_STEPS = 10_000_000;
/** An operation that has taken this long runs in threads for a while, whatever the size of its requests. */
const SLOW_MS = 250;
const STAYS_SLOW_MS = 60_000;
const LONGEST_RUN_MS = 30_000;
const MOST_THREADS = 4;

function mayRunLong({ growth }: Endpoint, { body, query }: RoutedRequest): boolean {
  const size = (body?.length ?? 0) + query.length;
  return size >= LARGE_REQUEST_BYTES || growth === Infinity || size ** growth > FEW_STEPS;
}

export class SlowLane {
  private readonly threads = new Set<Thread>();
  private readonly idle: Thread[] = [];
  private readonly queue: ((thread: Thread) => void)[] = [];
  private readonly slowUntil = new WeakMap<Endpoint, number>();

  constructor(
    private readonly workerFile: URL | undefined,
    private readonly environment: EnvironmentVariables,
  ) {}

  /** A flow that sends HTTP requests mostly waits, and would only occupy a thread, so it stays on the main one. */
  async answer(endpoint: Endpoint, call: RoutedRequest): Promise<Answer> {
    if (!this.workerFile || endpoint.sendsRequests) return endpoint.answer(call);
    const start = performance.now();
    if (mayRunLong(endpoint, call) || start < (this.slowUntil.get(endpoint) ?? 0))
      return this.answerAside(this.workerFile, endpoint, call);
    const answer = await endpoint.answer(call);
    if (performance.now() - start > SLOW_MS) this.slowUntil.set(endpoint, performance.now() + STAYS_SLOW_MS);
    return answer;
  }

  async close(): Promise<void> {
    this.queue.length = 0;
    await Promise.all(Array.from(this.threads, ({ worker }) => worker.terminate()));
  }

  private async answerAside(file: URL, endpoint: Endpoint, call: RoutedRequest): Promise<Answer> {
    const thread = await this.take(file);
    const { project } = endpoint;
    const job: Job = {
      projectText: thread.project === project ? undefined : projectText(project),
      flowAt: endpoint.operation.at,
      call,
    };
    thread.project = project;
    const answer = await runJob(thread.worker, job);
    if (answer) this.release(thread);
    else this.replace(thread, file);
    return answer ?? serverFault(`limit of time or memory at ${job.flowAt}`);
  }

  private take(file: URL): Thread | Promise<Thread> {
    const thread = this.idle.pop() ?? (this.threads.size < MOST_THREADS ? this.start(file) : undefined);
    return thread ?? new Promise((resolve) => this.queue.push(resolve));
  }

  private start(file: URL): Thread {
    const thread = { worker: new Worker(file, { env: { ...this.environment } }) };
    // An error is followed by the exit, which fails the job. Unheard, it would end the server.
    thread.worker.on('error', () => undefined);
    this.threads.add(thread);
    return thread;
  }

  private release(thread: Thread): void {
    const next = this.queue.shift();
    if (next) next(thread);
    else this.idle.push(thread);
  }

  private replace(thread: Thread, file: URL): void {
    this.threads.delete(thread);
    this.queue.shift()?.(this.start(file));
  }
}

/** Undefined where the thread ended instead: it ran out of time or of memory. */
function runJob(worker: Worker, job: Job): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => void worker.terminate(), LONGEST_RUN_MS);
    const finish = (answer?: Answer): void => {
      clearTimeout(timer);
      worker.off('message', finish).off('exit', fail);
      resolve(answer);
    };
    const fail = (): void => finish();
    worker.on('message', finish).on('exit', fail).postMessage(job);
  });
}
