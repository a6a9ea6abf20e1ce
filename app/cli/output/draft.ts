// A file is written as a draft, and takes the place of the old one only once it is whole.
import { randomBytes } from 'node:crypto';
import {
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { isSupervised, PATH_MARK, STOP_SIGNALS } from '../guard/channel.ts';
import { systemCode } from '../input.ts';
import { writeAll } from './descriptors.ts';

const MODE_BITS = 0o7777;
const OWNER_ONLY = 0o600;
const COPY_BYTES = 1024 * 1024;
/** Enough to recognise the file by, and short enough for the draft's name to be allowed. */
const NAME_LENGTH = 40;

/** A folder that may not be changed, or a file that is mounted by itself, as containers do. */
const CANNOT_REPLACE = ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV', 'EINVAL'];

/** False where the system does not allow it. Any other error is thrown. */
function isAllowed(change: () => void): boolean {
  try {
    change();
    return true;
  } catch (error) {
    if (CANNOT_REPLACE.includes(systemCode(error) ?? '')) return false;
    throw error;
  }
}

const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

function stop(signal: NodeJS.Signals): void {
  removeUnfinished();
  for (const each of STOP_SIGNALS) process.off(each, stop);
  process.kill(process.pid, signal);
}

/** A supervised process takes no signals itself, so that one ends it even in the middle of a long run. */
function remember(path: string): void {
  if (isSupervised) writeAll(2, PATH_MARK + path + PATH_MARK);
  if (unfinished.add(path).size > 1) return;
  process.on('exit', removeUnfinished);
  if (!isSupervised) for (const signal of STOP_SIGNALS) process.on(signal, stop);
}

function forget(path: string): void {
  if (!unfinished.delete(path) || unfinished.size > 0) return;
  process.off('exit', removeUnfinished);
  for (const signal of STOP_SIGNALS) process.off(signal, stop);
}

function copyRange(from: number, to: number, start: number, end: number): void {
  const buffer = Buffer.allocUnsafe(COPY_BYTES);
  for (let position = start; position < end; position += COPY_BYTES) {
    const length = readSync(from, buffer, 0, Math.min(COPY_BYTES, end - position), position);
    writeAll(to, buffer.subarray(0, length), position);
  }
}

/** What goes beyond the old end is written first, so that a disk that is too full is found before anything is lost. */
function copyInto(from: number, path: string): void {
  const to = openSync(path, constants.O_WRONLY);
  try {
    const [size, oldSize] = [fstatSync(from).size, fstatSync(to).size];
    try {
      copyRange(from, to, oldSize, size);
    } catch (error) {
      ftruncateSync(to, oldSize);
      throw error;
    }
    copyRange(from, to, 0, Math.min(size, oldSize));
    ftruncateSync(to, size);
  } finally {
    closeSync(to);
  }
}

export class Draft {
  private path = '';
  private descriptor = -1;
  /** False where a new file could not stand in for the old one, which is then written into. */
  private replaces = true;

  /** `target` is no link, and `old` is the regular file that is there. */
  constructor(
    private readonly target: string,
    private readonly old: Stats | undefined,
  ) {
    if (!old) {
      this.open(dirname(target));
    } else if (!isAllowed(() => this.open(dirname(target)))) {
      this.open(tmpdir());
      this.replaces = false;
    }
  }

  write(data: string | Uint8Array): void {
    writeAll(this.descriptor, data);
  }

  commit(): void {
    const { old, descriptor } = this;
    // A network disk reports a failed write only now.
    isAllowed(() => fsyncSync(descriptor));
    const canStandIn =
      !old ||
      (this.replaces &&
        old.nlink === 1 &&
        // A change of owner clears the set-id bits, so the mode comes second.
        isAllowed(() => {
          fchownSync(descriptor, old.uid, old.gid);
          fchmodSync(descriptor, old.mode & MODE_BITS);
        }));
    const rename = (): void => renameSync(this.path, this.target);
    if (!old) rename();
    else if (!canStandIn || !isAllowed(rename)) copyInto(descriptor, this.target);
    this.discard();
  }

  /** Does nothing the second time. */
  discard(): void {
    if (this.descriptor < 0) return;
    closeSync(this.descriptor);
    this.descriptor = -1;
    rmSync(this.path, { force: true });
    forget(this.path);
  }

  private open(folder: string): void {
    this.path = join(
      folder,
      `.${basename(this.target).slice(0, NAME_LENGTH)}.${randomBytes(6).toString('hex')}.tmp`,
    );
    remember(this.path);
    try {
      this.descriptor = openSync(this.path, 'wx+', this.old && OWNER_ONLY);
    } catch (error) {
      forget(this.path);
      throw error;
    }
  }
}
