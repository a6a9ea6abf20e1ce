// Writing to standard output, to a descriptor or a device, or to a file that is replaced only once all has gone well.
import { closeSync, fstatSync, openSync, statSync } from 'node:fs';
import { isatty } from 'node:tty';
import { endIfOrphaned } from './guard/channel.ts';
import { fileError, systemCode } from './input.ts';
import { writeAll } from './output/descriptors.ts';
import { Draft } from './output/draft.ts';
import { descriptorFor, finalPath, isStandardOutput, refuseUnwritable, STDOUT } from './output/targets.ts';
import { ClosedPipe } from './report.ts';

export { areOneTarget, isStandardOutput, refuseOverwriting, refuseUnwritable } from './output/targets.ts';

export interface Sink {
  /** Resolves once all the data has been taken, so a slow reader slows the writer down. */
  write(data: string | Uint8Array): Promise<void>;
  /** Puts the file in its place. */
  commit(): void;
  /** Leaves things as they were. Does nothing after `commit`. */
  discard(): void;
}

type Target = Omit<Sink, 'write'> & { write(data: string | Uint8Array): void | Promise<void> };

const nothing = (): void => undefined;

// The failed write's own callback reports the error.
process.stdout.on('error', nothing);

/** Where stdout is a file, Node's stream takes a write that was cut short for a whole one. */
function writeStdout(data: string | Uint8Array): void | Promise<void> {
  const stats = fstatSync(STDOUT);
  if (!stats.isFIFO() && !stats.isSocket() && !isatty(STDOUT)) return writeAll(STDOUT, data);
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error) => (error ? reject(error) : resolve()));
  });
}

function openTarget(path: string | undefined): Target {
  const descriptor = descriptorFor(path);
  if (path === undefined || descriptor === STDOUT)
    return { write: writeStdout, commit: nothing, discard: nothing };
  if (descriptor !== undefined)
    return { write: (data) => writeAll(descriptor, data), commit: nothing, discard: nothing };
  refuseUnwritable(path);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || stats.isFile()) return new Draft(finalPath(path), stats);
  // A device or a pipe cannot be replaced.
  let device: number | undefined = openSync(path, 'w');
  const close = (): void => {
    if (device !== undefined) closeSync(device);
    device = undefined;
  };
  return { write: (data) => writeAll(device ?? -1, data), commit: close, discard: close };
}

/**
 * The caller must end with `discard`, whether or not it has committed. A reader that stops is `ClosedPipe`, unless
 * `mustBeRead` makes it an error like any other.
 */
export function openSink(path: string | undefined, { mustBeRead = false } = {}): Sink {
  const fail = (error: unknown): never => {
    const isClosed = systemCode(error) === 'EPIPE' && !mustBeRead;
    throw isClosed
      ? new ClosedPipe()
      : fileError(error, 'write', isStandardOutput(path) ? 'standard output' : path);
  };
  const guarded = <Result>(work: () => Result): Result => {
    endIfOrphaned();
    try {
      return work();
    } catch (error) {
      return fail(error);
    }
  };
  const target = guarded(() => openTarget(path));
  return {
    write: async (data) => guarded(() => target.write(data))?.catch(fail),
    commit: () => guarded(() => target.commit()),
    discard: () => target.discard(),
  };
}

/** Writes a whole result to a file, or to standard output where no file is named. */
export async function writeResult(path: string | undefined, data: string | Uint8Array): Promise<void> {
  const sink = openSink(path);
  try {
    await sink.write(data);
    sink.commit();
  } finally {
    sink.discard();
  }
}

export const print = (data: string | Uint8Array): Promise<void> => writeResult(undefined, data);

/** Files and pipes get the flow's encoding. A terminal shows only its own. */
export const encodingFor = (path: string | undefined, { encoding }: { encoding: string }): string =>
  isStandardOutput(path) && process.stdout.isTTY ? 'utf-8' : encoding;
