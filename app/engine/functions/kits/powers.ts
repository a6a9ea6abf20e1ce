// Powers and roots. A result is exact wherever a number can hold it, and is otherwise rounded as a quotient is.
import Big from 'big.js';
import { Decimal as Real } from 'decimal.js';
import { raise } from '../../json/errors.ts';
import { LIMITS } from '../../json/limits.ts';
import { fromBig, isWhole, type Numeric, numberText, toBig } from '../../json/numbers.ts';
import { approximate } from '../../runtime/arithmetic.ts';

/** A result that leaves some of these unused has ended. */
const SPARE_DIGITS = 60;
const UNUSED_DIGITS = 20;
/** The work of a logarithm grows fast with its digits, so a longer base is rounded. */
const MOST_BASE_DIGITS = 100;

/** A constructor of its own, because decimal.js keeps the precision on the constructor. */
const Operand = Real.clone();

/** Its next operation has this many digits. */
const real = (value: Numeric, precision: number): Real => new (Operand.set({ precision }))(numberText(value));

function bigOf(result: Real): Big {
  if (!result.isFinite() || result.isZero())
    raise('limit', `A number has an exponent beyond ±${LIMITS.numberExponent}, which is the limit.`);
  return new Big(result.toExponential());
}

/** How many significant digits a whole power has at most, give or take one. */
function digitsOfPower(base: Big, exponent: Numeric): number {
  const leading = Number(`${base.c[0]}.${base.c.slice(1, 17).join('')}`);
  const perFactor = Math.log10(leading) + base.c.length - 1;
  return perFactor === 0 ? 1 : perFactor * Math.abs(Number(numberText(exponent)));
}

export function pow(base: Numeric, exponent: Numeric): Numeric {
  const [big, power] = [toBig(base), numberText(exponent)];
  if (exponent === 0) return 1;
  if (base === 0) return power.startsWith('-') ? raise('division-by-zero', '0 has no negative power.') : 0;
  const isWholePower = isWhole(exponent);
  if (big.s < 0 && !isWholePower)
    raise('conversion-failed', `${numberText(base)} is negative, so it has only whole powers, not ${power}.`);

  if (isWholePower && !power.startsWith('-')) {
    const digits = digitsOfPower(big, exponent);
    if (digits < LIMITS.numberDigits) return fromBig(bigOf(real(base, Math.ceil(digits) + 2).pow(power)));
    if (isWhole(base))
      raise('limit', `The power has more than ${LIMITS.numberDigits} digits, which is the limit.`);
  }
  const baseDigits = Math.min(big.c.length, MOST_BASE_DIGITS);
  const result = bigOf(real(base, baseDigits + SPARE_DIGITS).pow(power));
  const hasEnded = result.c.length <= baseDigits + SPARE_DIGITS - UNUSED_DIGITS;
  return hasEnded ? fromBig(result) : approximate(result, baseDigits);
}

export function sqrt(value: Numeric): Numeric {
  const big = toBig(value);
  if (value === 0) return 0;
  if (big.s < 0) raise('conversion-failed', `${numberText(value)} is negative, so it has no square root.`);
  const root = bigOf(real(value, big.c.length + SPARE_DIGITS).sqrt());
  return root.times(root).eq(big) ? fromBig(root) : approximate(root, big.c.length);
}
