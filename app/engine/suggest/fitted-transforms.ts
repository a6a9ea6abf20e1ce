// Transforms with a fixed amount in them that comes from the examples: a rate, an offset, a change of units.
import { withOperator } from '../expression/print.ts';
import type { Numeric } from '../json/numbers.ts';
import { add } from '../runtime/arithmetic.ts';
import { NUMBER_COST } from './transform-costs.ts';
import { chain, scaleTransform, type Transform } from './transforms.ts';

/** A source's value and the wanted one, as floats. */
export type Point = readonly [from: number, to: number];

const UNIT_FACTORS = [
  2, 12, 24, 60, 3600, 1024, 1_048_576, 3.6, 2.54, 0.3048, 1.609, 1.60934, 2.20462, 0.453592,
];
const TAX_PERCENTS = [5, 7, 8, 10, 15, 16, 19, 20, 21, 22, 23, 25];
const DIGITS_OF_A_RATE = 4;
const DIGITS_OF_AN_OFFSET = 6;

const offsetTransform = (amount: number, cost: number): Transform => ({
  cost,
  write: (text) => withOperator(text, amount < 0 ? '-' : '+', String(Math.abs(amount))),
  run: (value) => add(value as Numeric, amount),
});

interface Conversion {
  rough(from: number): number;
  transform: Transform;
}

const times = (factor: number): Conversion => ({
  rough: (from) => from * factor,
  transform: scaleTransform('*', factor, NUMBER_COST.rate),
});
const over = (divisor: number): Conversion => ({
  rough: (from) => from / divisor,
  transform: scaleTransform('/', divisor, NUMBER_COST.rate),
});

/** One value fits some rate whatever it is, so only these well-known ones are tried on it. */
const CONVERSIONS: Conversion[] = [
  ...UNIT_FACTORS.flatMap((factor) => [times(factor), over(factor)]),
  ...TAX_PERCENTS.flatMap((percent) =>
    [percent, 100 + percent, 100 - percent].map((own) => times(own / 100)),
  ),
  { rough: (from) => from * 1.8 + 32, transform: chain(times(1.8).transform, offsetTransform(32, 0)) },
  { rough: (from) => (from - 32) / 1.8, transform: chain(offsetTransform(-32, 0), over(1.8).transform) },
  { rough: (from) => from - 273.15, transform: offsetTransform(-273.15, NUMBER_COST.rate) },
];

const rounded = (number: number, digits: number): number => Number(number.toPrecision(digits));
const isWritable = (number: number): boolean => /^-?[\d.]+$/.test(String(number)) && number !== 0;

/**
 * What may turn the first of each point into the second, to within `tolerance`. The points have different results.
 * Each fitted amount needs two points more to bear it out.
 */
export function fittedTransforms(points: readonly Point[], tolerance: number): Transform[] {
  const [[from, to] = [0, 0], [otherFrom, otherTo] = [0, 0]] = points;
  const fitted = (amounts: number, transform: Transform): Transform[] => {
    if (points.length <= amounts) return [];
    return [points.length > amounts + 1 ? transform : { ...transform, doubt: 'fitted' }];
  };
  const known = CONVERSIONS.filter(({ rough }) => from !== 1 && Math.abs(rough(from) - to) < tolerance).map(
    ({ transform }): Transform => (points.length > 1 ? transform : { ...transform, doubt: 'fitted' }),
  );
  const rate = rounded(to / from, DIGITS_OF_A_RATE);
  const offset = rounded(to - from, DIGITS_OF_AN_OFFSET);
  const slope = rounded((otherTo - to) / (otherFrom - from), DIGITS_OF_A_RATE);
  const start = rounded(to - slope * from, DIGITS_OF_AN_OFFSET);
  return [
    ...known,
    ...(isWritable(rate) && rate !== 1 ? fitted(1, scaleTransform('*', rate, NUMBER_COST.freeRate)) : []),
    ...(isWritable(offset) ? fitted(1, offsetTransform(offset, NUMBER_COST.rate)) : []),
    ...(isWritable(slope) && isWritable(start) && slope !== 1
      ? fitted(
          2,
          chain(scaleTransform('*', slope, NUMBER_COST.freeRate), offsetTransform(start, NUMBER_COST.scaled)),
        )
      : []),
  ];
}
