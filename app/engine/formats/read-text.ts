import { RunError } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import type { Options } from '../json/options.ts';
import type { Json, Value } from '../json/values.ts';
import { problemOf } from '../runtime/faults.ts';
import { readValue } from '../runtime/read.ts';
import { admitsNull, resolve, type Type } from '../types/model.ts';
import { Unreadable, TextReader } from './text-values.ts';

/**
 * Reads one piece of text, such as an argument or a parameter, as its type: `5` is a number only for a number type.
 * A list or an object is written as JSON. Json is parsed where it is JSON, and is otherwise that text.
 */
export function readText(text: string, type: Type, options: Options): { json: Json; value: Value } {
  const json = resolve(type).kind === 'json' ? jsonOrText(text) : new TextReader(options).read(type, text);
  if (!(json instanceof Unreadable)) return { json, value: readValue(type, json, options) };
  if (admitsNull(type) && (text === '' || text === 'null')) return { json: null, value: null };
  throw new RunError([problemOf({ ...json.complaint, steps: [] })]);
}

function jsonOrText(text: string): Json {
  try {
    return parseJson(text);
  } catch (error) {
    if (error instanceof RunError && error.problems[0].code === 'invalid-json') return text;
    throw error;
  }
}
