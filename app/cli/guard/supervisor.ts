// Runs the command in a second process, and turns that one's death for lack of memory into the error `limit`.
import { spawn, type StdioOptions } from 'node:child_process';
import { once } from 'node:events';
import { fstatSync, rmSync } from 'node:fs';
import { outOfMemoryMessage, ranOutOfMemory } from '../../host/index.ts';
import { descriptorNamed, PATH_MARK, pathsIn, STOP_SIGNALS, SUPERVISOR_VARIABLE } from './channel.ts';

const ADVICE =
  'Run on one record at a time with --each, or allow more with NODE_OPTIONS=--max-old-space-size=MEGABYTES.';

function isOpen(descriptor: number): boolean {
  try {
    return Boolean(fstatSync(descriptor));
  } catch {
    return false;
  }
}

/** The descriptors that the arguments name keep their numbers, and the real stderr comes after them. */
function descriptorsFor(args: readonly string[], isInputTaken: boolean): Exclude<StdioOptions, string> {
  const named = pathsIn(args)
    .flatMap((path) => descriptorNamed(path) ?? [])
    .filter(isOpen);
  const further = Array.from({ length: Math.max(2, ...named) - 2 }, (_, index) => index + 3);
  return [
    isInputTaken ? 'pipe' : 0,
    1,
    'pipe',
    ...further.map((number) => (named.includes(number) ? number : 'ignore')),
    2,
  ];
}

async function refuse(args: readonly string[]): Promise<number> {
  const { reportLimit } = await import('../report.ts');
  return reportLimit(`${outOfMemoryMessage()} ${ADVICE}`, { asJson: args.includes('--json') });
}

/** Gives the exit status. `taken` is what has been read of standard input already. */
export async function supervise(args: readonly string[], taken?: readonly Uint8Array[]): Promise<number> {
  const stdio = descriptorsFor(args, taken !== undefined);
  const child = spawn(process.execPath, [...process.execArgv, process.argv[1] ?? '', ...args], {
    stdio,
    env: { ...process.env, [SUPERVISOR_VARIABLE]: `${process.pid},${stdio.length - 1}` },
  });
  if (child.stdin) {
    child.stdin.on('error', () => undefined);
    for (const chunk of taken ?? []) child.stdin.write(chunk);
    process.stdin.pipe(child.stdin);
  }
  let heard = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (heard += text));
  const passOn = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, passOn);

  const [status, signal] = (await once(child, 'close')) as [number | null, NodeJS.Signals | null];
  for (const each of STOP_SIGNALS) process.off(each, passOn);
  if (child.stdin) process.stdin.destroy();
  const parts = heard.split(PATH_MARK);
  const stderr = parts.filter((_, index) => index % 2 === 0).join('');
  if (status !== 0)
    for (const path of parts.filter((_, index) => index % 2 === 1)) rmSync(path, { force: true });

  if (ranOutOfMemory({ signal, stderr })) return refuse(args);
  if (stderr !== '') process.stderr.on('error', () => undefined).write(stderr);
  // A shell tells from the signal that the command was interrupted, and then leaves its loop.
  if (signal) process.kill(process.pid, signal);
  return status ?? 1;
}
