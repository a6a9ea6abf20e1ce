import type { Json } from './values.ts';

export type ProblemCode =
  | 'syntax'
  | 'unknown-name'
  | 'unknown-key'
  | 'unknown-function'
  | 'type-mismatch'
  | 'maybe-null'
  | 'unmapped-key'
  | 'never-set'
  | 'negative-position'
  | 'maybe-unset'
  | 'circular-key'
  | 'invalid-name'
  | 'invalid-pattern'
  | 'unsupported-schema'
  | 'duplicate-operation'
  | 'invalid-project'
  | 'newer-format';

/** Start and end (exclusive) in an expression's text, in UTF-16 units. */
export type Range = readonly [start: number, end: number];

/** Puts `value` at the JSON Pointer `at` in the project file. */
export interface Edit {
  at: string;
  value: Json;
}

export interface Fix {
  title: string;
  /** Says how the fix can fail or what it can lose, where it can. */
  caution?: string;
  edits: Edit[];
}

/** Something wrong with a project, found before a run. The editor, the CLI and the server all show these. */
export interface Problem {
  code: ProblemCode;
  severity: 'error' | 'warning';
  /** A JSON Pointer into the project file. */
  at: string;
  range?: Range;
  message: string;
  expected?: string;
  actual?: string;
  fixes: Fix[];
}

export const isError = (problem: Problem): boolean => problem.severity === 'error';

/** Thrown for a project that cannot be opened, or is asked to run while it has errors. */
export class ProjectError extends Error {
  override name = 'ProjectError';

  constructor(readonly problems: Problem[]) {
    super(problems.map((problem) => problem.message).join('\n'));
  }
}
