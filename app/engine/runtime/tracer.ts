import type { Value } from '../json/values.ts';
import type { Type } from '../types/model.ts';

/** The names in scope at some point of a run. */
export interface Frame {
  names: readonly { name: string; type: Type }[];
  /** Their values at the moment of the call, in the same order. */
  read(): Value[];
}

/** What an action stored. Each step of `path` is a key or a list position. */
export interface Write {
  variable: string;
  path: Value[];
  type: Type;
  value: Value;
}

/**
 * What code compiled with tracing reports as it runs. `at` is a JSON Pointer into the project.
 * Values may be changed in place later in the run, so a tracer converts or copies what it keeps.
 */
export interface Tracer {
  /** The flow at `at` has its inputs and starting values, and is about to run its first action. */
  startFlow(at: string, frame: Frame): void;
  /** The action at `at` is about to run. */
  enter(at: string): void;
  /** The action has done its work; or, if it holds others, has chosen a branch or begun a pass. */
  step(at: string, frame: Frame): void;
  /** An expression or mapping gave this value. */
  value(at: string, type: Type, value: Value): void;
  write(at: string, write: Write): void;
  /** The place of a probe was reached. `evaluate` may throw a RunError, which must not escape. */
  probe(index: number, type: Type, evaluate: () => Value): void;
}
