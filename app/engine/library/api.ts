// All that the library promises. It is published as it stands, so it imports nothing.

/** What `JSON.parse` gives. */
export type PlainJson = null | boolean | number | string | PlainJson[] | { [key: string]: PlainJson };

/** Something wrong with a project, found before a run. */
export interface ProjectProblem {
  code: string;
  severity: 'error' | 'warning';
  message: string;
  /** A JSON Pointer into the project file. */
  at: string;
  /** Start and end (exclusive) in the expression at that place. */
  range?: readonly [start: number, end: number];
}

/** A fault found while reading an input, running a flow or writing its output. */
export interface FlowProblem {
  code: string;
  message: string;
  /** The input or output that `path` points into. */
  variable?: string;
  /** A JSON Pointer to the faulty, missing or extra value in the data. */
  path?: string;
  /** A JSON Pointer to the action in the project file. */
  at?: string;
  /** In the text given to `runJson`, counted from 1. */
  line?: number;
  column?: number;
}

export interface RunOptions {
  /** Takes the text of each Display on console action. The default is `console.error`. */
  log?: (text: string) => void;
}

export interface RunJsonOptions extends RunOptions {
  /** The inputs other than the first, as `run` takes them. */
  inputs?: object;
}

/** A flow keeps nothing between runs, and runs may overlap. Both ways to run it reject with a FlowError. */
export interface Flow {
  /** Takes plain values by input name. Fails rather than round a number. A flow without an output gives null. */
  run(inputs?: object, options?: RunOptions): Promise<PlainJson>;
  /** From the first input's JSON text to the output's, with every digit and the order of keys kept. */
  runJson(text?: string, options?: RunJsonOptions): Promise<string>;
}

export interface Project {
  readonly name: string;
  readonly flowNames: readonly string[];
  /** Errors and warnings, in the order of the file. */
  check(): ProjectProblem[];
  /**
   * The flow of that name, or the first. Throws an InvalidProjectError where the project has errors or no such flow.
   * It evaluates code, which a page's security policy may forbid; an exported module does not.
   */
  compile(flowName?: string): Flow;
}

/** A project cannot be read, or cannot be compiled. */
export class InvalidProjectError extends Error {
  override name = 'InvalidProjectError';
  readonly problems: ProjectProblem[];

  constructor(problems: ProjectProblem[]) {
    super(problems.map(({ message }) => message).join('\n'));
    this.problems = problems;
  }
}

/** An input does not fit its type, the run failed, or its output does not fit. */
export class FlowError extends Error {
  override name = 'FlowError';
  readonly problems: FlowProblem[];
  /** The status of the Fail action that ended the run, if it has one. */
  readonly status: number | undefined;
  /** The body of that action as JSON text, if it has one. */
  readonly bodyJson: string | undefined;

  constructor(problems: FlowProblem[], failure: { status?: number; bodyJson?: string } = {}) {
    super(problems.map(({ message }) => message).join('\n'));
    this.problems = problems;
    this.status = failure.status;
    this.bodyJson = failure.bodyJson;
  }
}
