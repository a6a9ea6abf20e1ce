// A real broker on loopback, for tests and the benchmark.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from '../../../scripts/browser.js';

export class NatsServer {
  /** Known once it has started, and the same after a restart. */
  port = -1;
  readonly #folder = mkdtempSync(join(tmpdir(), 'typeloom-nats-'));
  #process: ChildProcess | undefined;

  constructor(private readonly flags: readonly string[] = ['--jetstream']) {}

  get url(): string {
    return `nats://127.0.0.1:${this.port}`;
  }

  async start(): Promise<this> {
    const program = findProgram('nats-server');
    if (!program) throw new Error('This needs nats-server. Install it, or put it on PATH.');
    const flags = [
      '--addr',
      '127.0.0.1',
      '--port',
      String(this.port),
      '--store_dir',
      this.#folder,
      ...this.flags,
    ];
    const started = spawn(program, flags, { stdio: ['ignore', 'ignore', 'pipe'] });
    this.#process = started;
    let log = '';
    await new Promise((resolve, reject) => {
      started.stderr.on(
        'data',
        (text: Buffer) => (log += text.toString()).includes('Server is ready') && resolve(log),
      );
      started.once('exit', () => reject(new Error(log)));
    });
    this.port = Number(/client connections on [\d.]+:(\d+)/.exec(log)?.[1]);
    return this;
  }

  /** Keeps what it has stored. */
  async stop(): Promise<void> {
    if (this.#process?.kill('SIGINT')) await once(this.#process, 'exit');
  }

  async remove(): Promise<void> {
    if (this.#process?.kill('SIGKILL')) await once(this.#process, 'exit');
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
