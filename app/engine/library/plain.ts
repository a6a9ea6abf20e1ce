// Between a caller's plain values and exact Json. What would change on the way is refused.
import { raiseAll } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import { isNumeric, parseNumber, withoutFraction } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { type Complaint, FaultList, type DataKey, problemOf, TOO_DEEP } from '../runtime/faults.ts';
import type { PlainJson } from './api.ts';

/** Such as `Object`, `Map` or `Date`, also for a value from another realm. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

export const isPlainObject = (value: unknown): value is Record<string, unknown> => tagOf(value) === 'Object';

function notJson(value: unknown): Complaint {
  const tag = tagOf(value);
  const found = ['Number', 'Undefined', 'Date'].includes(tag) ? String(value) : `a JavaScript ${tag}`;
  return { code: 'wrong-type', text: `needs a value that JSON can hold, but it is ${found}.` };
}

function simpleJson(value: unknown): Json | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  // Adding zero turns -0 into 0.
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : undefined;
  if (typeof value === 'bigint') return parseNumber(String(value));
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value.toISOString() : undefined;
}

/** A key that holds undefined is absent, a bigint is its number and a Date its ISO 8601 text. */
export function fromPlain(root: unknown): Json {
  const list = new FaultList();

  function readAt(step: DataKey, value: unknown): Json {
    list.steps.push(step);
    const json = read(value);
    list.steps.pop();
    return json;
  }

  function read(value: unknown): Json {
    const simple = simpleJson(value);
    if (simple !== undefined) return simple;
    // At once, since a value that holds itself has no end.
    if (list.steps.length >= LIMITS.nesting) raiseAll([problemOf({ ...TOO_DEEP, steps: list.steps })]);
    if (Array.isArray(value)) return Array.from(value, (item, index) => readAt(index, item));
    if (!isPlainObject(value)) {
      list.add(notJson(value));
      return null;
    }
    const members = new Map<string, Json>();
    for (const key of Object.keys(value)) {
      const member = value[key];
      if (member !== undefined) members.set(key, readAt(key, member));
    }
    return members;
  }

  const json = read(root);
  raiseAll(list.problems());
  return json;
}

const wouldRound = (digits: string): Complaint => ({
  code: 'conversion-failed',
  text: `is ${digits}, which a JavaScript number cannot hold exactly. Use runJson, or round it in the flow.`,
});

export function toPlain(root: Json): PlainJson {
  const list = new FaultList();

  function writeAt(step: DataKey, json: Json): PlainJson {
    list.steps.push(step);
    const plain = write(json);
    list.steps.pop();
    return plain;
  }

  function write(json: Json): PlainJson {
    if (Array.isArray(json)) return json.map((item, index) => writeAt(index, item));
    // Unlike an assignment, `fromEntries` makes `__proto__` a key like any other.
    if (json instanceof Map)
      return Object.fromEntries(Array.from(json, ([key, member]) => [key, writeAt(key, member)]));
    if (!isNumeric(json)) return json;
    const number = withoutFraction(json);
    if (typeof number === 'number') return number;
    list.add(wouldRound(number.text));
    return null;
  }

  const plain = write(root);
  raiseAll(list.problems());
  return plain;
}
