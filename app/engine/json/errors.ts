import type { Advised } from './advice.ts';

export type RunCode =
  | 'invalid-json'
  | 'invalid-csv'
  | 'invalid-xml'
  | 'invalid-xlsx'
  | 'wrong-type'
  | 'missing-key'
  | 'extra-key'
  | 'null-not-allowed'
  | 'pattern-mismatch'
  | 'constraint'
  | 'no-variant'
  | 'ambiguous-variant'
  | 'conversion-failed'
  | 'division-by-zero'
  | 'bad-index'
  | 'request-failed'
  | 'host-not-allowed'
  | 'failed'
  | 'limit';

/** One fault found while reading data, running a flow or writing its result. */
export interface RunProblem extends Advised {
  code: RunCode;
  /** A JSON Pointer to the faulty, missing or extra value in the data. */
  path?: string;
  /** A JSON Pointer to the action in the project file. */
  at?: string;
  /** The key that a mapping was computing, with dots between those of nested mappings. */
  key?: string;
  /** The variable whose data `path` points into. */
  variable?: string;
  /** Counted from 1, as is `column`. */
  line?: number;
  column?: number;
}

/** The only error that the engine throws on purpose. It holds at least one problem. */
export class RunError extends Error {
  override name = 'RunError';

  constructor(readonly problems: [RunProblem, ...RunProblem[]]) {
    super(problems.map((problem) => problem.message).join('\n'));
  }
}

export function raise(code: RunCode, message: string, place?: Omit<RunProblem, 'code' | 'message'>): never {
  throw new RunError([{ code, message, ...place }]);
}

/** Throws the problems together, if there are any. */
export function raiseAll(problems: readonly RunProblem[]): void {
  const [first, ...others] = problems;
  if (first) throw new RunError([first, ...others]);
}

/** The words of anything that was thrown. */
export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message || error.name : String(error);
