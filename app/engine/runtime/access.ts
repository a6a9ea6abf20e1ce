// Reading and writing inside lists, Dictionaries and Json where the place is known only at run time.
import { raise } from '../json/errors.ts';
import { excerpt } from '../json/json-write.ts';
import { isNumeric, type Numeric, numberText } from '../json/numbers.ts';
import type { Json, Value } from '../json/values.ts';

export const itemAt = (list: Value[] | null, index: Numeric | null): Value =>
  list !== null && typeof index === 'number' ? (list[index] ?? null) : null;

export const entryAt = (entries: Map<string, Value> | null | undefined, key: string | null): Value =>
  key === null ? null : (entries?.get(key) ?? null);

export function jsonAt(json: Json, step: Json): Value {
  if (json instanceof Map) return typeof step === 'string' ? entryAt(json, step) : null;
  return Array.isArray(json) && isNumeric(step) ? itemAt(json, step) : null;
}

export function setItem(list: Value[], index: Numeric | null, value: Value): void {
  if (typeof index !== 'number' || !Number.isInteger(index) || index < 0 || index >= list.length) {
    const position = index === null ? 'null' : numberText(index);
    const extent = list.length === 0 ? 'is empty' : `has positions 0 to ${list.length - 1}`;
    raise(
      'bad-index',
      `Position ${position} cannot be set: the list ${extent}. Use Add item to List to make it longer.`,
    );
  }
  list[index] = value;
}

export function setEntry(entries: Map<string, Value>, key: string | null, value: Value): void {
  if (key === null) raise('bad-index', 'An entry cannot be set, because its key is null.');
  entries.set(key, value);
}

/** A declared key has a type of its own, so it cannot be written as an extra one. */
export function setExtra(
  extras: Map<string, Value>,
  key: string | null,
  value: Value,
  declared: ReadonlyMap<string, unknown>,
): void {
  if (key !== null && declared.has(key)) {
    raise('bad-index', `${excerpt(key)} is a key of the type itself, so it cannot be set as an extra key.`);
  }
  setEntry(extras, key, value);
}

export function setInJson(json: Json, step: string | Numeric | null, value: Json): void {
  if (json instanceof Map && !isNumeric(step)) setEntry(json, step, value);
  else if (Array.isArray(json) && typeof step !== 'string') setItem(json, step, value);
  else raise('bad-index', `${excerpt(step)} cannot be set inside ${excerpt(json)}.`);
}
