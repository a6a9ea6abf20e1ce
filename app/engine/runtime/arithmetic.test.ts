import Reference from 'decimal.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compareNumbers, numberText, parseNumber } from '../json/numbers.ts';
import { add, divide, multiply, remainder, subtract } from './arithmetic.ts';

const Exact = Reference.clone({ precision: 400 });

/** Short decimals take the quick way, long ones the slow way, and those near 15 digits test the border. */
const decimal = fc
  .tuple(
    fc.constantFrom(3n, 8n, 15n, 16n, 30n).chain((digits) => fc.bigInt(-(10n ** digits), 10n ** digits)),
    fc.integer({ min: -12, max: 2 }),
  )
  .map(([digits, exponent]) => new Exact(`${digits}e${exponent}`).toFixed());

const ours = (operate, left, right) => new Exact(numberText(operate(parseNumber(left), parseNumber(right))));

it.each([
  ['plus', add],
  ['minus', subtract],
  ['times', multiply],
  ['mod', remainder],
])('agrees with decimal.js on %s', (name, operate) => {
  fc.assert(
    fc.property(decimal, decimal, (left, right) => {
      fc.pre(name !== 'mod' || right !== '0');
      expect(ours(operate, left, right).toFixed()).toBe(new Exact(left)[name](right).toFixed());
    }),
    { numRuns: 1000 },
  );
});

it('divides exactly where the quotient ends, and to 15 digits where it does not', () => {
  fc.assert(
    fc.property(decimal, decimal, (left, right) => {
      fc.pre(right !== '0');
      const quotient = new Exact(left).div(right);
      const tolerance = quotient.precision() < 200 ? 0 : quotient.abs().times('1e-14');
      expect(ours(divide, left, right).minus(quotient).abs().lte(tolerance)).toBe(true);
    }),
    { numRuns: 1000 },
  );
});

it('orders numbers as decimal.js does', () => {
  fc.assert(
    fc.property(decimal, decimal, (left, right) => {
      expect(compareNumbers(parseNumber(left), parseNumber(right))).toBe(new Exact(left).cmp(right));
    }),
  );
});
