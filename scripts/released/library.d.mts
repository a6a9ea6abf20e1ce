// What the package `typeloom` has promised. A release adds to this; nothing is changed or taken out.
export type PlainJson =
  | null
  | boolean
  | number
  | string
  | PlainJson[]
  | {
      [key: string]: PlainJson;
    };
export interface ProjectProblem {
  code: string;
  severity: 'error' | 'warning';
  message: string;
  at: string;
  range?: readonly [start: number, end: number];
}
export interface FlowProblem {
  code: string;
  message: string;
  variable?: string;
  path?: string;
  at?: string;
  line?: number;
  column?: number;
}
export interface RunOptions {
  log?: (text: string) => void;
}
export interface RunJsonOptions extends RunOptions {
  inputs?: object;
}
export interface Flow {
  run(inputs?: object, options?: RunOptions): Promise<PlainJson>;
  runJson(text?: string, options?: RunJsonOptions): Promise<string>;
}
export interface Project {
  readonly name: string;
  readonly flowNames: readonly string[];
  check(): ProjectProblem[];
  compile(flowName?: string): Flow;
}
export declare class InvalidProjectError extends Error {
  name: string;
  readonly problems: ProjectProblem[];
  constructor(problems: ProjectProblem[]);
}
export declare class FlowError extends Error {
  name: string;
  readonly problems: FlowProblem[];
  readonly status: number | undefined;
  readonly bodyJson: string | undefined;
  constructor(
    problems: FlowProblem[],
    failure?: {
      status?: number;
      bodyJson?: string;
    },
  );
}
export declare function loadProject(text: string): Project;
