// What a path that is to be written stands for, and what must not be written over.
import {
  accessSync,
  type BigIntStats,
  constants,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { descriptorNamed, STDERR } from '../guard/channel.ts';
import { fileError, inputName, STANDARD_STREAM } from '../input.ts';
import { UsageError } from '../report.ts';

export const STDOUT = 1;

export const isStandardOutput = (path: string | undefined): path is undefined | '-' | '/dev/stdout' =>
  path === undefined || path === STANDARD_STREAM || descriptorNamed(path) === STDOUT;

function statsOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

const areOne = (one: BigIntStats | undefined, other: BigIntStats | undefined): boolean =>
  one !== undefined && one.ino === other?.ino && one.dev === other.dev;

/**
 * The open descriptor that a path leads to. To open such a file again would cut off a log that is appended to, and to
 * replace it would leave the descriptor writing into nothing.
 */
export function descriptorFor(path: string | undefined): number | undefined {
  if (isStandardOutput(path)) return STDOUT;
  const stats = statsOf(path);
  const found =
    descriptorNamed(path) ??
    (stats?.isCharacterDevice()
      ? undefined
      : [STDOUT, STDERR, 2].find((open) => areOne(stats, statsOf(open))));
  return found === 2 ? STDERR : found;
}

/** Where a path leads through its links, also where nothing is there yet. The links must not form a circle. */
export function finalPath(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const here = join(folder, basename(path));
  if (!lstatSync(here, { throwIfNoEntry: false })?.isSymbolicLink()) return here;
  const link = readlinkSync(here);
  // Not `join`, which would take `..` away before the links in front of it have been followed.
  return finalPath(isAbsolute(link) ? link : `${folder}/${link}`);
}

/** Fails before any work is done, where the file or its folder is missing or closed. */
export function refuseUnwritable(path: string): void {
  if (descriptorFor(path) !== undefined) return;
  let stats;
  try {
    stats = statSync(path, { throwIfNoEntry: false });
    accessSync(stats ? path : dirname(finalPath(path)), constants.W_OK);
  } catch (error) {
    throw fileError(error, 'write', path);
  }
  if (stats?.isDirectory() || path.endsWith('/'))
    throw new UsageError(`Cannot write ${path}: it is a folder.`);
}

/**
 * Refuses an output that is one of the files being read, under whatever name or link. Without a path the output is
 * standard output, which a shell may have opened on such a file.
 */
export function refuseOverwriting(path: string | undefined, read: readonly string[]): void {
  const stats = statsOf(descriptorFor(path) ?? path ?? STDOUT);
  const source = stats?.isFile()
    ? read.find((each) => areOne(stats, statsOf(each === STANDARD_STREAM ? 0 : each)))
    : undefined;
  if (source === undefined) return;
  const name = isStandardOutput(path) ? 'standard output' : path;
  throw new UsageError(
    `Cannot write ${name}: it is the file that ${inputName(source)} is read from. Write to another file.`,
  );
}

/** True where two outputs would be written over or into each other. Both have passed `refuseUnwritable`. */
export function areOneTarget(one: string | undefined, other: string | undefined): boolean {
  const descriptors = [one, other].map(descriptorFor);
  if (one === undefined || other === undefined || descriptors.some((open) => open !== undefined))
    return descriptors[0] === descriptors[1];
  const stats = statsOf(one);
  return stats ? stats.isFile() && areOne(stats, statsOf(other)) : finalPath(one) === finalPath(other);
}
