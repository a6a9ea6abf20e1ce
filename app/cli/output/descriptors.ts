import { writeSync } from 'node:fs';

const RETRY_MS = 2;

/**
 * `write` may take only part of the data, as it does when a disk fills up; the next call then gives the error. On a
 * pipe that another process has made non-blocking it may take none.
 */
export function writeAll(descriptor: number, data: string | Uint8Array, position?: number): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(
        descriptor,
        bytes,
        done,
        bytes.length - done,
        position === undefined ? null : position + done,
      );
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}
