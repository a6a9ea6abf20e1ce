import Big from 'big.js';
import { raise } from './errors.ts';
import { LIMITS } from './limits.ts';

/**
 * A number that no JavaScript number stands for, held as the text that is written for it.
 * The one exception is `withFraction`, whose `5.0` occurs only inside Json values.
 */
export class Decimal {
  constructor(readonly text: string) {}
}

/** An exact decimal. A JavaScript number means the decimal that `String` prints for it, so 0.1 is one tenth. */
export type Numeric = number | Decimal;

const SMALLEST_PLAIN_EXPONENT = -20;
const LARGEST_PLAIN_EXPONENT = 40;
/** Every decimal of this many digits survives the trip through a JavaScript number. */
export const SAFE_DIGITS = 15;
const LONG_WHOLE_NUMBER = /^-?[1-9]\d{15,19}$/;
/** JavaScript prints at most 17 digits before it pads with zeros. Most 64-bit ids have more. */
const TOO_PRECISE_WHOLE_NUMBER = /^-?[1-9]\d{16,18}[1-9]0?$/;
const DIGITS_ONLY = /^-?\d+$/;
const DECIMAL_TEXT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

export const isNumeric = (value: unknown): value is Numeric =>
  typeof value === 'number' || value instanceof Decimal;

export const toBig = (value: Numeric): Big => new Big(typeof value === 'number' ? value : value.text);

function spell(big: Big): string {
  const isPlain = big.e >= SMALLEST_PLAIN_EXPONENT && big.e <= LARGEST_PLAIN_EXPONENT;
  return isPlain ? big.toFixed() : big.toExponential();
}

/** Gives a JavaScript number whenever that is exact. Throws `limit` past the size that numbers may have. */
export function fromBig(big: Big): Numeric {
  if (big.c.length > LIMITS.numberDigits) {
    raise('limit', `A number has more than ${LIMITS.numberDigits} digits, which is the limit.`);
  }
  if (Math.abs(big.e) > LIMITS.numberExponent) {
    raise('limit', `A number has an exponent beyond ±${LIMITS.numberExponent}, which is the limit.`);
  }
  const text = spell(big);
  const nearest = Number(text);
  return Number.isFinite(nearest) && big.eq(nearest) ? nearest + 0 : new Decimal(text);
}

/** The caller must have checked that `text` is a JSON number. */
export function parseNumber(text: string): Numeric {
  if (text.length <= SAFE_DIGITS && !text.includes('e') && !text.includes('E')) return Number(text) + 0;
  if (TOO_PRECISE_WHOLE_NUMBER.test(text)) return new Decimal(text);
  const nearest = Number(text);
  if (String(nearest) === text) return nearest;
  return LONG_WHOLE_NUMBER.test(text) ? new Decimal(text) : fromBig(new Big(text));
}

/** Reads a decimal as people write it (`+5`, `007`, `.5`, `1e3`); anything else gives undefined. */
export function numberFromText(text: string): Numeric | undefined {
  return DECIMAL_TEXT.test(text) ? parseNumber(text.startsWith('+') ? text.slice(1) : text) : undefined;
}

export function numberText(value: Numeric): string {
  if (typeof value !== 'number') return value.text;
  const text = String(value);
  return text.includes('e') ? spell(new Big(text)) : text;
}

export function isWhole(value: Numeric): boolean {
  if (typeof value === 'number') return Number.isInteger(value);
  if (DIGITS_ONLY.test(value.text)) return true;
  const big = toBig(value);
  return big.c.length <= big.e + 1;
}

/** Spells a whole number as `5.0`, for the option `alwaysWriteFraction`. */
export function withFraction(value: Numeric): Numeric {
  const text = numberText(value);
  return DIGITS_ONLY.test(text) ? new Decimal(`${text}.0`) : value;
}

/** Undoes `withFraction`. A number must pass through here on its way from Json into a typed value. */
export const withoutFraction = (value: Numeric): Numeric =>
  typeof value !== 'number' && value.text.endsWith('.0') ? parseNumber(value.text) : value;

export function compareNumbers(left: Numeric, right: Numeric): number {
  if (typeof left === 'number' && typeof right === 'number') return Math.sign(left - right);
  return toBig(left).cmp(toBig(right));
}
