// The files of one import, and which of them a reference means. Nothing is ever fetched.
import { decodeFile } from '../../engine/formats/index.ts';
import { raiseAll, RunError } from '../../engine/json/index.ts';

export interface SchemaFile {
  /** With `/` between its parts. */
  path: string;
  text: string;
}

/** Reads a file that was not given. Undefined where there is none. */
export type OpenFile = (path: string) => string | undefined;

/** A schema file's text. An XSD may declare its encoding; any other file is read as JSON's are. */
export const schemaText = (bytes: Uint8Array): string =>
  decodeFile(bytes, { format: bytes[0] === '<'.charCodeAt(0) ? 'xml' : 'json' }).text;

/** True for a location with a scheme or a host. A drive letter is no scheme. */
export const isUrl = (location: string): boolean => /^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i.test(location);

export const fileNameOf = (path: string): string => path.replace(/[?#].*/s, '').replace(/.*[/\\]/s, '');

function unescaped(location: string): string {
  try {
    return decodeURIComponent(location);
  } catch {
    // A stray % is taken as it stands.
    return location;
  }
}

/** The path of a location that is written in the file at `from`. */
function pathFrom(from: string, location: string): string {
  const written = unescaped(location).replaceAll('\\', '/');
  const steps = /^(?:\/|[a-z]:)/i.test(written) ? [] : from.split('/').slice(0, -1);
  for (const step of written.split('/')) {
    const canLeave = steps.length > 0 && !['..', ''].includes(steps.at(-1) ?? '');
    if (step === '..' && canLeave) steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}

export class SchemaFiles {
  private readonly byPath = new Map<string, SchemaFile | undefined>();

  constructor(
    readonly given: readonly SchemaFile[],
    private readonly open?: OpenFile,
  ) {
    for (const file of given) this.byPath.set(pathFrom('', file.path), file);
  }

  private at(path: string): SchemaFile | undefined {
    if (!this.byPath.has(path)) {
      const text = this.open?.(path);
      this.byPath.set(path, text === undefined ? undefined : { path, text });
    }
    return this.byPath.get(path);
  }

  /**
   * The file at a location that another file writes. Files that were chosen one by one have lost their folders, and a
   * URL names none, so then the one given file of that name is meant.
   */
  find(location: string, from: SchemaFile): SchemaFile | undefined {
    const exact = isUrl(location) ? undefined : this.at(pathFrom(pathFrom('', from.path), location));
    const name = unescaped(fileNameOf(location));
    const namesakes = this.given.filter((file) => file !== from && fileNameOf(file.path) === name);
    return exact ?? (namesakes.length === 1 ? namesakes[0] : undefined);
  }
}

/** Runs work on one file. What it throws names that file. */
export function inFile<Result>({ path }: Pick<SchemaFile, 'path'>, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof RunError && path !== '')
      raiseAll(error.problems.map(({ code, message }) => ({ code, message: `${path}: ${message}` })));
    throw error;
  }
}
