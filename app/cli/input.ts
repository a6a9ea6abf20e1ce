// Reading files and standard input, which is named `-`.
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { decodeFile, type Format, formatDefinition, formatOfBytes } from '../engine/formats/index.ts';
import { refuseLargeDocument } from '../engine/json/index.ts';
import { Outgrown } from '../host/index.ts';
import { currentAttempt } from './guard/guard.ts';
import { say, UsageError } from './report.ts';

export const STANDARD_STREAM = '-';

const SYSTEM_CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'part of its path is not a folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'the file is larger than the system allows'],
  ['EPIPE', 'its reader has stopped'],
  ['EIO', 'the device reports a fault'],
  ['ELOOP', 'its links lead in a circle'],
  ['ENAMETOOLONG', 'its name is too long'],
  ['EBADF', 'it is not open for that'],
  ['EROFS', 'the disk is read-only'],
]);

export const systemCode = (error: unknown): string | undefined =>
  error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : undefined;

/** Puts an error of the file system into words. Any other is given back as it is. */
export function fileError(error: unknown, doing: 'read' | 'write', path: string): unknown {
  const code = systemCode(error);
  return code ? new UsageError(`Cannot ${doing} ${path}: ${SYSTEM_CAUSES.get(code) ?? code}.`) : error;
}

export const inputName = (path: string): string => (path === STANDARD_STREAM ? 'standard input' : path);

/** A regular file's size. Pipes have none. */
export function sizeOf(path: string): number | undefined {
  try {
    const stats = path === STANDARD_STREAM ? undefined : statSync(path);
    return stats?.isFile() ? stats.size : undefined;
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

/** Reads no further than its consumer has asked. */
export async function* chunksOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    // What is left of standard input may yet be handed to a supervised process.
    const keepsRest = { destroyOnReturn: !currentAttempt() };
    yield* path === STANDARD_STREAM ? process.stdin.iterator(keepsRest) : createReadStream(path);
  } catch (error) {
    throw fileError(error, 'read', inputName(path));
  }
}

/** Throws `Outgrown` where this process has now read more than it can be sure to hold. */
function countRead(size: number): void {
  const attempt = currentAttempt();
  if (attempt && (attempt.bytesRead += size) > attempt.bounds.inputBytes) throw new Outgrown();
}

function readFile(path: string, size: number): Uint8Array {
  refuseLargeDocument(size);
  countRead(size);
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

async function readPipe(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const attempt = currentAttempt();
  if (attempt && path === STANDARD_STREAM) attempt.taken = chunks;
  let total = 0;
  for await (const chunk of chunksOf(path)) {
    chunks.push(chunk);
    refuseLargeDocument((total += chunk.length));
    countRead(chunk.length);
  }
  return Buffer.concat(chunks);
}

/** A whole document. One past the limit is refused before it is held. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const size = sizeOf(path);
  const bytes = size === undefined ? await readPipe(path) : readFile(path, size);
  // The size of a packed file says nothing of what it holds.
  const format = currentAttempt() && formatOfBytes(bytes);
  if (format && formatDefinition(format).binary) throw new Outgrown();
  return bytes;
}

export function sayNotices(path: string, notices: readonly string[]): void {
  for (const notice of notices) say(`${inputName(path)}: ${notice}`);
}

export async function readFileText(
  path: string,
  settings: { format: Format; encoding?: string },
): Promise<string> {
  const { text, notices } = decodeFile(await readBytes(path), settings);
  sayNotices(path, notices);
  return text;
}
