// A checked value together with the code that computes it.
import { type Code, js, type Unit } from '../code/index.ts';
import type { Options } from '../json/options.ts';
import type { Json } from '../json/values.ts';
import type { Project } from '../project/model.ts';
import { needsAdapting } from '../runtime/adapt.ts';
import { isSimple, JSON_TYPE, type Type, UNKNOWN } from '../types/model.ts';
import type { Destination } from './destination.ts';

/** What checking needs besides the names in scope. */
export interface Environment {
  project: Project;
  options: Options;
  unit: Unit;
}

export interface Typed {
  type: Type;
  /** Binds as tightly as a call, and never gives undefined. It may give null whatever the type: "not set". */
  code: Code;
  /**
   * How many of the value's top levels it shares with a variable that actions change in place. Whatever keeps
   * the value copies that many, which is all that it takes for values to behave as values.
   */
  changing: number;
  /** The value, where it is written out. */
  literal?: Json;
  /** For a One of that a test has narrowed to one variant: the One of itself. */
  whole?: Typed;
  /** For a One of that a test has narrowed to some of its variants: their positions. */
  variants?: readonly number[];
  /** The variable or key that is read, where nothing is sure to have set it. */
  unset?: Destination;
}

/** Stands for a value that has a problem. */
export const FAULTY: Typed = { type: UNKNOWN, code: js`null`, changing: 0 };

export const fresh = (type: Type, code: Code): Typed => ({ type, code, changing: 0 });

/** A value that may hold parts of these at any depth. */
export const madeFrom = (parts: readonly Typed[], type: Type, code: Code): Typed => ({
  type,
  code,
  changing: !isSimple(type) && parts.some(({ changing }) => changing > 0) ? Infinity : 0,
});

export const oneLevelDown = ({ changing }: Typed): number => Math.max(changing - 1, 0);

/** The value in the form of a type that it is assignable to. */
export function adapted({ unit, options }: Environment, value: Typed, to: Type): Typed {
  const { type: from, code, changing, literal } = value;
  if (to.kind === 'unknown') return value;
  if (from.kind === 'unknown' || !needsAdapting(from, to, options))
    return { type: to, code, changing, literal };
  const adapt = unit.share(
    js`rt.adapter(${unit.constant(from)}, ${unit.constant(to)}, ${unit.constant(options)})`,
  );
  return { type: to, code: js`${adapt}(${code})`, changing };
}

/** The code for a value of any type as Json. */
export const jsonCode = (environment: Environment, value: Typed): Code =>
  adapted(environment, value, JSON_TYPE).code;

/** The code for a value that no later action can change, and whose top `levels` the keeper may change. */
export function keptCode({ type, code, changing }: Typed, levels = 0): Code {
  const copied = Math.max(changing, levels);
  return copied > 0 && !isSimple(type) ? js`rt.copy(${code}, ${copied})` : code;
}
