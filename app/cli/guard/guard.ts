// No command may crash for lack of memory. Small work is done in this process, which keeps the start quick; whatever
// is not sure to be small is done in a supervised one. `host/memory.ts` has the bounds.
import { fstatSync, type Stats, statSync } from 'node:fs';
import { type Bounds, boundsInPlace, Outgrown } from '../../host/index.ts';
import { endIfOrphaned, isSupervised, pathsIn } from './channel.ts';

/** These stay up, and keep each piece of their work apart themselves. */
const LASTING_COMMANDS = ['edit', 'serve', 'worker'];
const ORPHAN_CHECK_MS = 500;

/** The try at doing a command in this process. Until it has its result it must write nothing. */
export interface Attempt {
  bounds: Bounds;
  bytesRead: number;
  /** What it has taken from standard input, for the supervised process to be given. */
  taken?: Uint8Array[];
}

let attempt: Attempt | undefined;

/** Undefined where there are no bounds to keep to. */
export const currentAttempt = (): Attempt | undefined => attempt;

function statsOf(file: string | number): Stats | undefined {
  try {
    return typeof file === 'number' ? fstatSync(file) : statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Asked before the engine is loaded, so that large work does not pay for loading it twice. */
function isPlainlyLarge(args: readonly string[], { inputBytes }: Bounds): boolean {
  // These print as they go, so they could not begin again.
  if (args[0] === 'test' || args.includes('--each')) return true;
  const files = pathsIn(args).flatMap((path) => statsOf(path) ?? []);
  // A named pipe can be read only once.
  if (files.some((stats) => stats.isFIFO() || stats.isSocket())) return true;
  return [...files, statsOf(0)].some((stats) => stats?.isFile() && stats.size > inputBytes);
}

async function runHere(args: string[]): Promise<typeof process.exitCode> {
  return (await import('../program.ts')).runProgram(args);
}

/** Gives the exit status. */
export async function runGuarded(args: string[]): Promise<typeof process.exitCode> {
  if (isSupervised) setInterval(endIfOrphaned, ORPHAN_CHECK_MS).unref();
  const [command = '-'] = args;
  if (isSupervised || command.startsWith('-') || LASTING_COMMANDS.includes(command)) return runHere(args);
  const bounds = boundsInPlace();
  if (bounds && !isPlainlyLarge(args, bounds)) {
    attempt = { bounds, bytesRead: 0 };
    try {
      return await runHere(args);
    } catch (error) {
      if (!(error instanceof Outgrown)) throw error;
    }
  }
  const taken = attempt?.taken;
  attempt = undefined;
  return (await import('./supervisor.ts')).supervise(args, taken);
}
