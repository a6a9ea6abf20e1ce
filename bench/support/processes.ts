// The built CLI and the hand-written programs, as processes of their own.
import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';

/** `scripts/bench.js` builds the CLI and `programs/` beside the benchmarks' own bundle. */
export const built = (name: string): string => join(import.meta.dirname, name);
export const CLI = built('cli/main.js');

const LONGEST_RUN_MS = 9 * 60_000;

const folder = mkdtempSync(join(tmpdir(), 'typeloom-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

export function temporaryFile(name: string, text = ''): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** What a process has used so far. `programs/probe.ts` reports it. */
export interface Usage {
  cpuMs: number;
  peakBytes: number;
  residentBytes: number;
  heapBytes: number;
}

export type ProbeQuestion = 'usage' | 'usage after collecting garbage';

function totalOf(report: string): Usage {
  const usages = report
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Usage);
  const sum = (what: keyof Usage): number => usages.reduce((total, usage) => total + usage[what], 0);
  return {
    cpuMs: sum('cpuMs'),
    peakBytes: sum('peakBytes'),
    residentBytes: sum('residentBytes'),
    heapBytes: sum('heapBytes'),
  };
}

/** Node with the probe loaded. */
export class Probed {
  readonly child: ChildProcessByStdio<Writable, Readable, null>;
  /** What it and the processes that it started have used in all. Rejects unless it ends with status 0. */
  readonly ended: Promise<Usage>;

  constructor(args: readonly string[]) {
    const report = temporaryFile(`usage-${randomUUID()}.jsonl`);
    this.child = spawn(process.execPath, ['--expose-gc', '--import', built('probe.js'), ...args], {
      stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
      env: { ...process.env, PROBE_REPORT: report, PROBE_PARENT: String(process.pid) },
      timeout: LONGEST_RUN_MS,
    }) as ChildProcessByStdio<Writable, Readable, null>;
    this.ended = once(this.child, 'close').then(([status]) => {
      if (status !== 0) throw new Error(`node ${args.join(' ')} ended with status ${status}.`);
      return totalOf(readFileSync(report, 'utf8'));
    });
  }

  async ask(question: ProbeQuestion): Promise<Usage> {
    this.child.send(question);
    const [usage] = await once(this.child, 'message');
    return usage as Usage;
  }
}
