// Steps that the search can put after a value. Each runs the language's own function, so the two cannot disagree.
import { asReceiver, withOperator } from '../expression/print.ts';
import { findFunction } from '../functions/catalog.ts';
import { RunError } from '../json/errors.ts';
import { jsonText } from '../json/json-write.ts';
import { type Numeric, numberText } from '../json/numbers.ts';
import { DEFAULT_OPTIONS } from '../json/options.ts';
import type { Json, Value } from '../json/values.ts';
import { divide, multiply } from '../runtime/arithmetic.ts';
import { listOf, STRING, type Type } from '../types/model.ts';

export interface Transform {
  /** How much less likely it makes a mapping. All costs in the search share one scale: a plain key is about 1. */
  cost: number;
  /** The expression with the step after it. */
  write(text: string): string;
  /** Never given null. It may throw a RunError. */
  run(value: Value): Value;
}

export const AS_IS: Transform = { cost: 0, write: (text) => text, run: (value) => value };

/** Only arithmetic needs parentheses here, and to look for that is much quicker than to parse. */
const receiverOf = (text: string): string => (/ [-+*/] /.test(text) ? asReceiver(text) : text);

/** A function of the language, to be called with its receiver and then its arguments. */
export function callerOf(receiver: Type, name: string): (...all: Value[]) => Value {
  const definition = findFunction(name, receiver);
  if (!definition) throw new RangeError(`There is no function ${name}.`);
  return definition.implement({ receiver, args: [], options: DEFAULT_OPTIONS }) as (...all: Value[]) => Value;
}

export function callStep(receiver: Type, name: string, cost: number, ...args: Json[]): Transform {
  const run = callerOf(receiver, name);
  const call = `.${name}(${args.map((arg) => jsonText(arg)).join(', ')})`;
  return {
    cost,
    write: (text) => receiverOf(text) + call,
    run: (value) => run(value, ...args),
  };
}

const MOST_REMEMBERED = 5000;
const textSteps = new Map<string, Transform>();

/** The same few steps are asked for again for every text, so they are kept. */
export function textStep(name: string, cost: number, ...args: (string | number)[]): Transform {
  if (textSteps.size > MOST_REMEMBERED) textSteps.clear();
  const id = [name, cost, ...args].join('\u0000');
  const step = textSteps.get(id) ?? callStep(STRING, name, cost, ...args);
  textSteps.set(id, step);
  return step;
}

/** The item at a position of a list of texts; -1 is the last. */
export function itemStep(position: number, cost: number): Transform {
  if (position <= 0) return callStep(listOf(STRING), position === 0 ? 'first' : 'last', cost);
  return {
    cost,
    write: (text) => `${receiverOf(text)}[${position}]`,
    run: (list) => (list as Value[])[position] ?? null,
  };
}

export const scaleStep = (operator: '*' | '/', factor: Numeric, cost: number): Transform => ({
  cost,
  write: (text) => withOperator(text, operator, numberText(factor)),
  run: (value) => (operator === '*' ? multiply : divide)(value as Numeric, factor),
});

export const chain = (...steps: Transform[]): Transform => ({
  cost: steps.reduce((sum, { cost }) => sum + cost, 0),
  write: (text) => steps.reduce((written, step) => step.write(written), text),
  run: (value) => steps.reduce<Value>((result, step) => (result === null ? null : step.run(result)), value),
});

/** What the step gives: null for null, and undefined where it fails. */
export function attempt(step: Transform, value: Value): Value | undefined {
  try {
    return value === null ? null : step.run(value);
  } catch (error) {
    if (error instanceof RunError) return undefined;
    throw error;
  }
}
