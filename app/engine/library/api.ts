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
  /** The key that a mapping was computing. */
  key?: string;
  /** In the text or the file that was given, counted from 1. */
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

export type FileFormat = 'json' | 'jsonl' | 'csv' | 'xlsx' | 'xml';

export interface InputFile {
  bytes: Uint8Array;
  /** Its extension names the format where `format` does not. After that the variable's `file` does; else it is JSON. */
  name?: string;
  format?: FileFormat;
}

export interface RunFileOptions extends RunOptions {
  /** The `format` and the `name` of the first input's file. */
  from?: FileFormat;
  fileName?: string;
  /** The same for the result. */
  to?: FileFormat;
  outputName?: string;
  /** Indents JSON and XML. */
  pretty?: boolean;
  /** Further inputs that are files, by name. */
  files?: { [input: string]: InputFile };
  /** The other inputs, as `run` takes them. */
  inputs?: object;
  /** Where the first input is a list: how many of its items may be set aside for not fitting. The default is 0. */
  maxRejects?: number;
}

export interface FileResult {
  /** Empty for a flow without an output. */
  bytes: Uint8Array;
  /** What was assumed, skipped or changed on the way in or out. */
  notices: string[];
  /** The items that were set aside, each as it stood in the file. */
  rejects: { line: number; recordJson: string; problems: FlowProblem[] }[];
}

/** A flow keeps nothing between runs, and runs may overlap. Every way to run it rejects with a FlowError. */
export interface Flow {
  /** Takes plain values by input name. Fails rather than round a number. A flow without an output gives null. */
  run(inputs?: object, options?: RunOptions): Promise<PlainJson>;
  /** From the first input's JSON text to the output's, with every digit and the order of keys kept. */
  runJson(text?: string, options?: RunJsonOptions): Promise<string>;
  /** From the first input's file to the output's, in any format. */
  runFile(bytes?: Uint8Array, options?: RunFileOptions): Promise<FileResult>;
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
