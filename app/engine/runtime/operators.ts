import { compareValues } from '../json/equality.ts';
import { compareNumbers, isNumeric } from '../json/numbers.ts';
import type { Value } from '../json/values.ts';

export const joinTexts = (left: string | null, right: string | null): string | null =>
  left === null || right === null ? null : left + right;

/** Below, at or above zero as `left` is before, equal to or after `right`. Null gives NaN, so every test is false. */
export function order(left: Value, right: Value): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  return left === null || right === null ? NaN : compareValues(left, right);
}

/** As `order`, for Json: only two numbers or two texts have an order. */
export function orderJson(left: Value, right: Value): number {
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, right);
  return typeof left === 'string' && typeof right === 'string' ? compareValues(left, right) : NaN;
}
