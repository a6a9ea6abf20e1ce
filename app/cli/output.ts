// Writing to standard output, or to a file that is replaced only once all has gone well.
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError, STANDARD_STREAM, systemCode } from './input.ts';
import { ClosedPipe } from './report.ts';

export interface Sink {
  /** Resolves once the data has been taken, so a slow reader slows the writer down. */
  write(data: string | Uint8Array): Promise<void>;
  /** Puts the file in its place. */
  commit(): void;
  /** Leaves things as they were. Does nothing after `commit`. */
  discard(): void;
}

const PERMISSIONS = 0o777;

const writeError = (error: unknown, path: string): unknown =>
  systemCode(error) === 'EPIPE' ? new ClosedPipe() : fileError(error, 'write', path);

// The failed write's own callback reports the error.
process.stdout.on('error', () => undefined);

export const print = (data: string | Uint8Array): Promise<void> =>
  new Promise((resolve, reject) => {
    process.stdout.write(data, (error) => (error ? reject(writeError(error, 'standard output')) : resolve()));
  });

class FileSink implements Sink {
  private descriptor?: number;
  /** Absent for a device or a pipe, which cannot be replaced and is written directly. */
  private readonly move?: { from: string; to: string };

  constructor(private readonly path: string) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) {
      this.descriptor = openSync(path, 'w');
      return;
    }
    const to = stats ? realpathSync(path) : path;
    const suffix = `${process.pid}-${Date.now().toString(36)}`;
    this.move = { from: join(dirname(to), `.${basename(to).slice(0, 40)}.${suffix}.tmp`), to };
    this.descriptor = openSync(this.move.from, 'wx');
    if (stats) fchmodSync(this.descriptor, stats.mode & PERMISSIONS);
  }

  async write(data: string | Uint8Array): Promise<void> {
    try {
      if (this.descriptor !== undefined) writeFileSync(this.descriptor, data);
    } catch (error) {
      throw writeError(error, this.path);
    }
  }

  commit(): void {
    try {
      this.close();
      if (this.move) renameSync(this.move.from, this.move.to);
    } catch (error) {
      throw writeError(error, this.path);
    }
  }

  discard(): void {
    this.close();
    if (this.move) rmSync(this.move.from, { force: true });
  }

  private close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}

export const isStandardOutput = (path: string | undefined): path is undefined | '-' | '/dev/stdout' =>
  path === undefined || path === STANDARD_STREAM || path === '/dev/stdout';

/** The caller must end with `discard`, whether or not it has committed. */
export function openSink(path: string | undefined): Sink {
  if (isStandardOutput(path)) return { write: print, commit: () => undefined, discard: () => undefined };
  try {
    return new FileSink(path);
  } catch (error) {
    throw fileError(error, 'write', path);
  }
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

/** Fails before any work is done, where the file's folder is missing or closed. */
export function refuseUnwritable(path: string): void {
  try {
    accessSync(statSync(path, { throwIfNoEntry: false }) ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError(error, 'write', path);
  }
}

/** Files and pipes get the flow's encoding. A terminal shows only its own. */
export const encodingFor = (path: string | undefined, { encoding }: { encoding: string }): string =>
  isStandardOutput(path) && process.stdout.isTTY ? 'utf-8' : encoding;
