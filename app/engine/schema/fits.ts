import { RunError } from '../json/errors.ts';
import { DEFAULT_OPTIONS } from '../json/options.ts';
import type { Json } from '../json/values.ts';
import { fitsType, readValue } from '../runtime/read.ts';
import type { Type } from '../types/model.ts';

/** True where the value is of the type as it stands, with no option that bends input to fit. */
export function fits(type: Type, json: Json): boolean {
  try {
    return fitsType(type, json, DEFAULT_OPTIONS);
  } catch (error) {
    if (error instanceof RunError) return false;
    throw error;
  }
}

/** Why a value does not fit, as a sentence; undefined where it does. */
export function misfitOf(type: Type, json: Json): string | undefined {
  try {
    readValue(type, json, DEFAULT_OPTIONS);
    return undefined;
  } catch (error) {
    if (error instanceof RunError) return error.problems[0].message;
    throw error;
  }
}
