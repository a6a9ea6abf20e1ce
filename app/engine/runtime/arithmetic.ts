// Exact decimal arithmetic. Short operands are scaled to whole JavaScript numbers; big.js does the rest.
// Every operator gives null for a null operand.
import Big from 'big.js';
import { raise } from '../json/errors.ts';
import { fromBig, type Numeric, SAFE_DIGITS, toBig } from '../json/numbers.ts';

type Operand = Numeric | null;

const SCALED_LIMIT = 10 ** SAFE_DIGITS;
const LARGEST_SCALE = 1e8;

/** The least power of ten that makes the number whole within the safe digits, or 0 if there is none. */
export function scaleOf(value: number): number {
  if ((value | 0) === value) return 1;
  for (let scale = 1; scale <= LARGEST_SCALE; scale *= 10) {
    const scaled = Math.round(value * scale);
    if (scaled / scale === value) return Math.abs(scaled) < SCALED_LIMIT ? scale : 0;
  }
  return 0;
}

function addNumbers(left: Numeric, right: Numeric): Numeric {
  if (typeof left === 'number' && typeof right === 'number') {
    const leftScale = scaleOf(left);
    const rightScale = scaleOf(right);
    if (leftScale !== 0 && rightScale !== 0) {
      const scale = Math.max(leftScale, rightScale);
      const scaledLeft = Math.round(left * scale);
      const scaledRight = Math.round(right * scale);
      if (Math.abs(scaledLeft) + Math.abs(scaledRight) < SCALED_LIMIT)
        return (scaledLeft + scaledRight) / scale;
    }
  }
  return fromBig(toBig(left).plus(toBig(right)));
}

function multiplyNumbers(left: Numeric, right: Numeric): Numeric {
  if (typeof left === 'number' && typeof right === 'number') {
    const leftScale = scaleOf(left);
    const rightScale = scaleOf(right);
    if (leftScale !== 0 && rightScale !== 0) {
      const product = Math.round(left * leftScale) * Math.round(right * rightScale);
      if (Math.abs(product) < SCALED_LIMIT) return product / (leftScale * rightScale) + 0;
    }
  }
  return fromBig(toBig(left).times(toBig(right)));
}

/** A constructor of its own, because big.js keeps the precision of division on the constructor. */
const Divider = Big();

/**
 * Rounds a result that does not end. It keeps 15 digits or more: as many as the operand has, and six decimals at
 * least. Where 16 would do, it is cut to what a JavaScript number holds.
 */
export function approximate(result: Big, operandDigits: number): Numeric {
  const digits = Math.max(operandDigits, Math.min(result.e, 40) + 7);
  if (digits > SAFE_DIGITS) return fromBig(result.prec(digits));
  const longer = fromBig(result.prec(SAFE_DIGITS + 1));
  return typeof longer === 'number' ? longer : fromBig(result.prec(SAFE_DIGITS));
}

/** A quotient that ends is exact. */
function divideBig(dividend: Big, divisor: Big): Numeric {
  const exponent = dividend.e - divisor.e;
  // A divisor of n digits has fewer than 4n factors of 2 or 5, and each adds at most one digit.
  Divider.DP = dividend.c.length + 4 * divisor.c.length + Math.max(exponent, 0) + SAFE_DIGITS + 6;
  const quotient = new Divider(dividend).times(`1e${-exponent}`).div(divisor).times(`1e${exponent}`);
  return quotient.times(divisor).eq(dividend) ? fromBig(quotient) : approximate(quotient, dividend.c.length);
}

function refuseZero(divisor: Numeric): void {
  if (divisor === 0) raise('division-by-zero', 'A number cannot be divided by 0. Test the divisor first.');
}

export function negate(value: Operand): Operand {
  if (value === null) return null;
  return typeof value === 'number' ? 0 - value : fromBig(toBig(value).neg());
}

export const add = (left: Operand, right: Operand): Operand =>
  left === null || right === null ? null : addNumbers(left, right);

export const subtract = (left: Operand, right: Operand): Operand => add(left, negate(right));

export const multiply = (left: Operand, right: Operand): Operand =>
  left === null || right === null ? null : multiplyNumbers(left, right);

export function divide(left: Operand, right: Operand): Operand {
  if (left === null || right === null) return null;
  refuseZero(right);
  if (typeof left === 'number' && typeof right === 'number') {
    const quotient = left / right + 0;
    if (scaleOf(quotient) !== 0 && multiplyNumbers(quotient, right) === left) return quotient;
  }
  return divideBig(toBig(left), toBig(right));
}

/** The remainder has the sign of the dividend, as in JavaScript. */
export function remainder(left: Operand, right: Operand): Operand {
  if (left === null || right === null) return null;
  refuseZero(right);
  const isSafe = (value: Numeric): value is number => Number.isSafeInteger(value);
  return isSafe(left) && isSafe(right) ? (left % right) + 0 : fromBig(toBig(left).mod(toBig(right)));
}
