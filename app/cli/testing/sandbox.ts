import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

/** Inside the repository, where the bundle finds the packages that it leaves out. Test files that run side by side each have one. */
const BUILD_FOLDER = resolve('.cache', `cli-test-${process.env.VITEST_POOL_ID ?? 0}`);
export const CLI = join(BUILD_FOLDER, 'cli', 'main.js');

let isBuilt = false;

/** Test files that run one after another in a process share its build. */
export function buildCli(): void {
  if (isBuilt) return;
  execFileSync(process.execPath, ['scripts/build-cli.js', join(BUILD_FOLDER, 'cli')]);
  mkdirSync(join(BUILD_FOLDER, 'editor'), { recursive: true });
  writeFileSync(join(BUILD_FOLDER, 'editor', 'index.html'), '<title>Editor</title>');
  isBuilt = true;
}

/** A scratch folder in which one test calls the built command line. Anything but text is written as JSON. */
export class Sandbox {
  readonly folder = mkdtempSync(join(tmpdir(), 'typeloom-'));

  constructor(files: Record<string, unknown> = {}) {
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
    for (const [name, content] of Object.entries(files)) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(join(this.folder, name), isRaw ? content : JSON.stringify(content));
    }
  }

  read(name: string, encoding: BufferEncoding = 'utf8'): string {
    return readFileSync(join(this.folder, name), encoding);
  }

  names(): string[] {
    return readdirSync(this.folder).sort();
  }

  /** The arguments are separated by spaces. */
  start(args: string, env: Record<string, string> = {}) {
    const child = spawn(process.execPath, [CLI, ...args.split(' ')], {
      cwd: this.folder,
      env: { ...process.env, ...env },
    });
    onTestFinished(() => void child.kill());
    const heard = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (heard.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (heard.stderr += text));
    child.stdin.on('error', () => undefined);
    const ended = once(child, 'close').then(([status]) => ({ status, ...heard }));
    return { child, ended };
  }

  /** Runs a line of bash, in which `typeloom` is the built command line. */
  shell(line: string) {
    const { status, stdout, stderr } = spawnSync(
      'bash',
      ['-c', `typeloom() { "$NODE" "$CLI" "$@"; }; ${line}`],
      {
        cwd: this.folder,
        env: { ...process.env, NODE: process.execPath, CLI },
        encoding: 'utf8',
      },
    );
    return { status, stdout, stderr };
  }

  call(args: string, { stdin = '', env = {} }: { stdin?: string; env?: Record<string, string> } = {}) {
    const { child, ended } = this.start(args, env);
    child.stdin.end(stdin);
    return ended;
  }
}

/** What `--json` prints on the last line of stderr. */
export const problemsIn = ({ stderr }: { stderr: string }) => JSON.parse(stderr.trim().split('\n').at(-1)!);
