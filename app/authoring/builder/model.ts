// An expression as the value builder draws it: something to start from, and steps applied in order.
// Only the text is stored. A model is read from it, changed, and written back.
import type { ArithmeticOperator, Node } from '../../engine/expression/index.ts';
import type { ComparisonName } from './comparisons.ts';

interface Part {
  /** The node that the part was read from, by which the checker's facts about it are found. */
  node?: Node;
}

interface StartShapes {
  /** A value that is still to be chosen. It is written `()`, so that unfinished work can be stored. */
  gap: object;
  /** A name and the keys that follow it. */
  key: { text: string };
  text: { value: string };
  /** `text` is the number as it is written, with its sign. */
  number: { text: string };
  boolean: { value: boolean };
  null: object;
  /** Such as `GUID.newGUID()`. */
  creator: { text: string };
  list: { items: Chain[] };
  conditions: { join: 'all' | 'any'; rows: Condition[] };
  choice: { test: Chain; whenTrue: Chain; whenFalse: Chain };
  /** What the builder cannot draw. It is written back as it is. */
  code: { text: string };
}

interface StepShapes {
  call: { name: string; args: Argument[] };
  key: { key: string };
  index: { index: Chain };
  operator: { operator: ArithmeticOperator | '??'; operand: Chain };
  /** `table[value]`, where the value so far is the entry's key. */
  lookup: { table: string };
  negate: object;
}

export type StartOf<Kind extends keyof StartShapes> = { kind: Kind } & StartShapes[Kind] & Part;
export type Start = { [Kind in keyof StartShapes]: StartOf<Kind> }[keyof StartShapes];
export type StepOf<Kind extends keyof StepShapes> = { kind: Kind } & StepShapes[Kind] & Part;
export type Step = { [Kind in keyof StepShapes]: StepOf<Kind> }[keyof StepShapes];

export interface Chain {
  start: Start;
  steps: Step[];
}

export interface Argument {
  /** For a lambda, the name by which `value` reads the item. */
  parameter?: string;
  value: Chain;
}

export interface Condition {
  left: Chain;
  comparison: ComparisonName;
  /** Unused by a comparison that needs no second value. */
  right: Chain;
}

export const chainOf = (start: Start, ...steps: Step[]): Chain => ({ start, steps });

export const GAP: Chain = chainOf({ kind: 'gap' });

export const EMPTY_CONDITION: Condition = { left: GAP, comparison: 'isTrue', right: GAP };

export const isGap = ({ start, steps }: Chain): boolean => start.kind === 'gap' && steps.length === 0;

export const withSteps = ({ start, steps }: Chain, ...more: Step[]): Chain =>
  chainOf(start, ...steps, ...more);

/** The chain as far as its first `count` steps. */
export const upTo = ({ start, steps }: Chain, count: number): Chain => ({
  start,
  steps: steps.slice(0, count),
});

/** The node whose value is the whole chain's. */
export const lastNodeOf = ({ start, steps }: Chain): Node | undefined => (steps.at(-1) ?? start).node;

/** The conditions that a chain consists of, if it is nothing more. */
export const groupOf = ({ start, steps }: Chain): StartOf<'conditions'> | undefined =>
  start.kind === 'conditions' && steps.length === 0 ? start : undefined;
