// Transforms that the search can put after a value. Each runs the language's own function, so the two cannot disagree.
import { asReceiver, withOperator } from '../expression/print.ts';
import { findFunction } from '../functions/catalog.ts';
import { KITS } from '../functions/kits/index.ts';
import { RunError } from '../json/errors.ts';
import { jsonText } from '../json/json-write.ts';
import { type Numeric, numberText } from '../json/numbers.ts';
import { DEFAULT_OPTIONS } from '../json/options.ts';
import type { Json, Value } from '../json/values.ts';
import { divide, multiply } from '../runtime/arithmetic.ts';
import { listOf, STRING, type Type } from '../types/model.ts';
import type { Doubt } from './doubts.ts';

export interface Transform {
  /** How much less likely it makes a mapping. `transform-costs.ts` has the values. */
  cost: number;
  /** Why a mapping with it is unsure. */
  doubt?: Doubt;
  /** The expression with the transform after it. */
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
  return definition.implement({ receiver, args: [], options: DEFAULT_OPTIONS }, KITS) as (
    ...all: Value[]
  ) => Value;
}

export function callTransform(receiver: Type, name: string, cost: number, ...args: Json[]): Transform {
  const run = callerOf(receiver, name);
  const call = `.${name}(${args.map((arg) => jsonText(arg)).join(', ')})`;
  return {
    cost,
    write: (text) => receiverOf(text) + call,
    run: (value) => run(value, ...args),
  };
}

const MOST_REMEMBERED = 5000;
const textTransforms = new Map<string, Transform>();

/** The same few transforms are asked for again for every text, so they are kept. */
export function textTransform(name: string, cost: number, ...args: (string | number)[]): Transform {
  if (textTransforms.size > MOST_REMEMBERED) textTransforms.clear();
  const id = [name, cost, ...args].join('\u0000');
  const transform = textTransforms.get(id) ?? callTransform(STRING, name, cost, ...args);
  textTransforms.set(id, transform);
  return transform;
}

/** The item at a position of a list of texts; -1 is the last. */
export function itemTransform(position: number, cost: number): Transform {
  if (position <= 0) return callTransform(listOf(STRING), position === 0 ? 'first' : 'last', cost);
  return {
    cost,
    write: (text) => `${receiverOf(text)}[${position}]`,
    run: (list) => (list as Value[])[position] ?? null,
  };
}

export const scaleTransform = (operator: '*' | '/', factor: Numeric, cost: number): Transform => ({
  cost,
  write: (text) => withOperator(text, operator, numberText(factor)),
  run: (value) => (operator === '*' ? multiply : divide)(value as Numeric, factor),
});

export const chain = (...transforms: Transform[]): Transform => ({
  cost: transforms.reduce((sum, { cost }) => sum + cost, 0),
  doubt: transforms.find(({ doubt }) => doubt)?.doubt,
  write: (text) => transforms.reduce((written, transform) => transform.write(written), text),
  run: (value) =>
    transforms.reduce<Value>((result, transform) => (result === null ? null : transform.run(result)), value),
});

/** What the transform gives: null for null, and undefined where it fails. */
export function attempt(transform: Transform, value: Value): Value | undefined {
  try {
    return value === null ? null : transform.run(value);
  } catch (error) {
    if (error instanceof RunError) return undefined;
    throw error;
  }
}
