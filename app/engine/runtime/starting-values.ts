import { RunError } from '../json/errors.ts';
import type { Options } from '../json/options.ts';
import { EXTRAS_SLOT, slotOf, type Struct, type Value } from '../json/values.ts';
import { admitsNull, defaultOf, keptExtras, type ResolvedType, resolve, type Type } from '../types/model.ts';
import { readValue } from './read.ts';

/** The type's `default` as a value. Undefined where it has none, or one that does not fit, which the check reports. */
export function defaultValue(type: Type, options: Options): Value | undefined {
  const json = defaultOf(type);
  try {
    return json === undefined ? undefined : readValue(type, json, options);
  } catch (error) {
    if (error instanceof RunError) return undefined;
    throw error;
  }
}

function start(type: Type, options: Options, enclosing: readonly ResolvedType[]): Value {
  const preset = defaultValue(type, options);
  if (preset !== undefined) return preset;
  return admitsNull(type) ? null : empty(resolve(type), options, enclosing);
}

function empty(type: ResolvedType, options: Options, enclosing: readonly ResolvedType[]): Value {
  if (type.kind === 'list') return [];
  if (type.kind === 'dictionary') return new Map();
  // An object that requires itself has no end, so the inner one starts as not set.
  if (type.kind !== 'object' || enclosing.includes(type)) return null;
  const struct: Struct = {};
  for (const [key, field] of type.fields) {
    struct[slotOf(key)] = field.required
      ? start(field.type, options, [...enclosing, type])
      : defaultValue(field.type, options);
  }
  if (keptExtras(type)) struct[EXTRAS_SLOT] = new Map();
  return struct;
}

/** What a variable of this type holds before any action sets it. */
export const startingValue = (type: Type, options: Options): Value => start(type, options, []);

/** What an absent object, list or Dictionary becomes when an action writes through it. */
export const startedContainer = (type: Type, options: Options): Value =>
  defaultValue(type, options) ?? empty(resolve(type), options, []);
