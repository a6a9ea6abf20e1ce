// The built editor in Chromium, and what Chromium's trace says about the time between marks that the page sets.
import { chromium, type Page } from '@playwright/test';
import { build, preview } from 'vite';
import { findBrowser } from '../../scripts/browser.js';
import { built } from './processes.ts';
import type { Timing } from './timing.ts';

export interface Editor {
  version: string;
  /** A page with empty storage, in place of the one before. */
  newPage(): Promise<Page>;
  close(): Promise<void>;
}

async function serveEditor(): Promise<{ url?: string; close(): Promise<void> }> {
  const settings = { logLevel: 'error', build: { outDir: built('editor') }, preview: { port: 0 } } as const;
  await build(settings);
  const server = await preview(settings);
  return { url: server.resolvedUrls?.local[0], close: () => server.close() };
}

/** Builds and serves the editor, unless it is already served at `url`. */
export async function startEditor(url?: string): Promise<Editor> {
  const server = url === undefined ? await serveEditor() : undefined;
  const args = ['--disable-gpu', '--disable-quic'];
  const browser = await chromium.launch({ executablePath: findBrowser(), args });
  return {
    version: browser.version(),
    async newPage() {
      await browser.contexts()[0]?.close();
      return browser.newPage({ baseURL: url ?? server?.url, viewport: { width: 1280, height: 720 } });
    },
    async close() {
      await browser.close();
      await server?.close();
    },
  };
}

/** Times are in microseconds. `tdur` is the part of `dur` in which the thread had a processor. */
interface TraceEvent {
  name: string;
  cat: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  tdur?: number;
  args: { name?: string };
}

export class Trace {
  readonly #marks: TraceEvent[];
  readonly #pageTasks: TraceEvent[];
  readonly #workerTasks: TraceEvent[];

  constructor(events: TraceEvent[]) {
    const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
    const threads = new Map(
      events.filter(({ name }) => name === 'thread_name').map((event) => [threadOf(event), event.args.name]),
    );
    const tasks = events.filter(({ name }) => name === 'ThreadControllerImpl::RunTask');
    const tasksOn = (thread: string): TraceEvent[] =>
      tasks.filter((task) => threads.get(threadOf(task))?.startsWith(thread));
    this.#marks = events
      .filter(({ cat }) => cat === 'blink.user_timing')
      .sort((one, other) => one.ts - other.ts);
    this.#pageTasks = tasksOn('CrRendererMain');
    this.#workerTasks = tasksOn('DedicatedWorker');
  }

  /** From each mark named `from` to the next one named `to`. CPU time is the page's, and its workers' if asked. */
  spans(from: string, to: string, { withWorkers = false } = {}): Timing[] {
    const tasks = withWorkers ? [...this.#pageTasks, ...this.#workerTasks] : this.#pageTasks;
    return this.#marks
      .filter(({ name }) => name === from)
      .map(({ ts: start }) => {
        const end = this.#marks.find(({ name, ts }) => name === to && ts > start)?.ts;
        if (end === undefined) throw new Error(`No mark ${to} follows a mark ${from}.`);
        const share = ({ ts, dur = 0, tdur = 0 }: TraceEvent): number =>
          (tdur * Math.max(0, Math.min(ts + dur, end) - Math.max(ts, start))) / Math.max(dur, 1);
        return { wall: (end - start) / 1000, cpu: tasks.reduce((sum, task) => sum + share(task), 0) / 1000 };
      });
  }

  /** The page's tasks, during each of which it answers nothing. */
  get blocks(): Timing[] {
    return this.#pageTasks.map(({ dur = 0, tdur = 0 }) => ({ wall: dur / 1000, cpu: tdur / 1000 }));
  }
}

export async function traced(page: Page, work: () => Promise<void>): Promise<Trace> {
  const browser = page.context().browser();
  if (!browser) throw new Error('The page has no browser.');
  await browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing', '__metadata'] });
  await work();
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as {
    traceEvents: TraceEvent[];
  };
  return new Trace(traceEvents);
}

interface Change {
  /** The DOM event that starts it. */
  event: string;
  /** What shows it: an element that appears, or whose text changes. */
  selector: string;
  /** How long it may take. */
  seconds?: number;
}

/**
 * Marks `asked` at the event that `act` causes, and `shown` once the frame with the change is drawn. The page does
 * the watching, since Playwright's own would count as the page's time.
 */
export async function markChange(page: Page, change: Change, act: () => Promise<unknown>): Promise<void> {
  const watch = await page.evaluateHandle(({ event, selector, seconds = 30 }) => {
    const text = (): string | null | undefined => document.querySelector(selector)?.textContent;
    const before = text();
    const start = ({ timeStamp }: Event): unknown => performance.mark('asked', { startTime: timeStamp });
    addEventListener(event, start, { capture: true, once: true });
    const shown = new Promise<void>((resolve, reject) => {
      setTimeout(() => reject(new Error(`${selector} did not change.`)), seconds * 1000);
      requestAnimationFrame(function look() {
        if (text() === before) return void requestAnimationFrame(look);
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(void performance.mark('shown'));
        port2.postMessage(null);
      });
    });
    return { shown };
  }, change);
  await act();
  await watch.evaluate(({ shown }) => shown);
}

/** Marks `frame` and `next frame` around every frame between the next press of the mouse and its release. */
export const markDragFrames = (page: Page): Promise<void> =>
  page.evaluate(() => {
    let request = 0;
    function turn(): void {
      performance.mark('frame');
      request = requestAnimationFrame(() => {
        performance.mark('next frame');
        turn();
      });
    }
    function stop(): void {
      cancelAnimationFrame(request);
      performance.mark('next frame');
    }
    addEventListener('pointerdown', turn, { capture: true, once: true });
    addEventListener('pointerup', stop, { capture: true, once: true });
  });
