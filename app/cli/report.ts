// Everything that the command line says about a failure. Only results go to stdout.
import {
  Decimal,
  forAuthor,
  type Json,
  jsonText,
  type Problem,
  ProjectError,
  RunError,
  type RunProblem,
} from '../engine/json/index.ts';
import { isSupervised, STDERR } from './guard/channel.ts';
import { writeAll } from './output/descriptors.ts';

export const EXIT = { done: 0, failed: 1, wrongCall: 2 } as const;

/** The call itself is wrong: an argument, or a file that cannot be opened. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** Whoever read the output has stopped, as `head` does. That ends the command quietly. */
export class ClosedPipe extends Error {
  override name = 'ClosedPipe';
}

/** A problem in data, with the file that held it. */
export interface FileProblem extends RunProblem {
  file?: string;
}

// Nothing can be said about a closed stderr, and it must not end the work.
process.stderr.on('error', () => undefined);

/** Data appears in messages, and must not steer the terminal. */
const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Text as it is, on the stderr that the user sees. */
export function writeStderr(text: string): void {
  if (!isSupervised) return void process.stderr.write(text);
  try {
    writeAll(STDERR, text);
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
  }
}

export const say = (text: string): void => writeStderr(`${printable(text)}\n`);

/** Plain objects as exact JSON. Json inside them is kept, and what is undefined is left out. */
export function exactJson(value: unknown): Json {
  if (Array.isArray(value)) return value.map(exactJson);
  if (typeof value !== 'object' || value === null || value instanceof Map || value instanceof Decimal) {
    return value as Json;
  }
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  return new Map(entries.map(([key, member]) => [key, exactJson(member)]));
}

export function projectProblemText({ severity, code, at, message, fixes }: Problem): string {
  const head = `${severity} ${code}${at === '' ? '' : ` at ${at}`}`;
  return printable([head, `  ${message}`, ...fixes.map(({ title }) => `  Fix: ${title}`)].join('\n'));
}

export function runProblemText({ code, message, file, variable, line, at }: FileProblem): string {
  const place = [file ?? variable, line === undefined ? undefined : `line ${line}`]
    .filter(Boolean)
    .join(', ');
  return printable(`${place && `${place}: `}${message} [${code}${at === undefined ? '' : ` at ${at}`}]`);
}

/** Adds to each problem of a RunError what it does not yet say of its place. */
export function placed(error: unknown, place: Partial<FileProblem>): unknown {
  if (!(error instanceof RunError)) return error;
  for (const problem of error.problems) Object.assign(problem, place, { ...problem });
  return error;
}

export function sayAsJson(problems: readonly object[]): void {
  say(jsonText(exactJson(problems)));
}

export const reportLimit = (message: string, how: { asJson: boolean }): number =>
  reportError(new RunError([{ code: 'limit', message }]), how);

/** What JavaScript throws for a text, a list or a buffer that is longer than it can hold. */
const isTooLarge = (error: unknown): boolean =>
  (error instanceof RangeError && /invalid \w+ length|allocation failed|maximum/i.test(error.message)) ||
  (error instanceof Error && 'code' in error && error.code === 'ERR_STRING_TOO_LONG');

/** Prints an error and gives its exit status. One that nothing throws on purpose is thrown on, with its stack. */
export function reportError(error: unknown, { asJson }: { asJson: boolean }): number {
  if (error instanceof ClosedPipe) return Number(process.exitCode ?? EXIT.done);
  if (isTooLarge(error)) return reportLimit('The data is too large or too deep to hold.', { asJson });
  if (error instanceof RunError) {
    if (asJson) sayAsJson(error.problems.map(forAuthor));
    else say(error.problems.map(runProblemText).join('\n'));
    return EXIT.failed;
  }
  if (error instanceof ProjectError) {
    if (asJson) sayAsJson(error.problems);
    else say(error.problems.map(projectProblemText).join('\n'));
    return EXIT.wrongCall;
  }
  if (!(error instanceof UsageError)) throw error;
  if (asJson) sayAsJson([{ code: 'usage', message: error.message }]);
  else say(`error: ${error.message}`);
  return EXIT.wrongCall;
}
