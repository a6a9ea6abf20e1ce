// Reading files and standard input, which is named `-`.
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { decodeFile, type Format, formatOfFile, readSample } from '../engine/formats/index.ts';
import { type Json, refuseLargeDocument } from '../engine/json/index.ts';
import { placed, say, UsageError } from './report.ts';

export const STANDARD_STREAM = '-';

const SYSTEM_CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'part of its path is not a folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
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
    yield* path === STANDARD_STREAM ? process.stdin : createReadStream(path);
  } catch (error) {
    throw fileError(error, 'read', inputName(path));
  }
}

/** A whole document. One past the limit is refused before it is held. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const size = sizeOf(path);
  if (size !== undefined) {
    refuseLargeDocument(size);
    try {
      return readFileSync(path);
    } catch (error) {
      throw fileError(error, 'read', path);
    }
  }
  const chunks: Uint8Array[] = [];
  let total = 0;
  for await (const chunk of chunksOf(path)) {
    refuseLargeDocument((total += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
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

export interface SampleFile {
  path: string;
  format: Format;
  text: string;
}

export async function openSampleFile(
  path: string,
  format = formatOfFile(path) ?? 'json',
): Promise<SampleFile> {
  try {
    return { path, format, text: await readFileText(path, { format }) };
  } catch (error) {
    throw placed(error, { file: inputName(path) });
  }
}

/** A file of any format as JSON, without a type. */
export async function parseSampleFile({ path, format, text }: SampleFile): Promise<Json> {
  try {
    const { json, notices } = await readSample(text, format);
    sayNotices(path, notices);
    return json;
  } catch (error) {
    throw placed(error, { file: inputName(path) });
  }
}

export const readSampleFile = async (path: string): Promise<Json> =>
  parseSampleFile(await openSampleFile(path));
