// The built CLI and the hand-written programs, as processes of their own.
import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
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

/** Node with the probe loaded. */
export class Probed {
  readonly child: ChildProcessByStdio<Writable, Readable, null>;
  /** What it has used in all. Rejects unless it ends with status 0. */
  readonly ended: Promise<Usage>;

  constructor(args: readonly string[]) {
    this.child = spawn(process.execPath, ['--expose-gc', '--import', built('probe.js'), ...args], {
      stdio: ['pipe', 'pipe', 'inherit', 'pipe', 'ipc'],
      timeout: LONGEST_RUN_MS,
    }) as ChildProcessByStdio<Writable, Readable, null>;
    let report = '';
    this.child.stdio[3]?.on('data', (chunk: Buffer) => (report += chunk.toString()));
    this.ended = once(this.child, 'close').then(([status]) => {
      if (status !== 0) throw new Error(`node ${args.join(' ')} ended with status ${status}.`);
      return JSON.parse(report) as Usage;
    });
  }

  async ask(question: ProbeQuestion): Promise<Usage> {
    this.child.send(question);
    const [usage] = await once(this.child, 'message');
    return usage as Usage;
  }
}
