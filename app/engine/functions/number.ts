import Big from 'big.js';
import { raise } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import { compareNumbers, fromBig, type Numeric, toBig } from '../json/numbers.ts';
import { negate } from '../runtime/arithmetic.ts';
import { INTEGER, NUMBER, resolve, STRING, type Type } from '../types/model.ts';
import { wholeArgument } from './arguments.ts';
import { type FunctionDefinition, receiverOf, valueParameter } from './definition.ts';

const NUMBERS = receiverOf('Numerical or Integer', 'number', 'integer');

/** Integer or Numerical, without the constraints that a result need not meet. */
export const plainNumberType = (type: Type): Type => (resolve(type).kind === 'integer' ? INTEGER : NUMBER);

function rounded(value: Numeric, digits: Numeric): Big {
  const places = wholeArgument(digits, 'The number of digits');
  if (Math.abs(places) > LIMITS.numberDigits) {
    raise('limit', `A number cannot have more than ${LIMITS.numberDigits} digits, which is the limit.`);
  }
  return toBig(value).round(places, Big.roundHalfUp);
}

function toWhole(value: Numeric, direction: 'floor' | 'ceil'): Numeric {
  if (typeof value === 'number') return Math[direction](value) + 0;
  const big = toBig(value);
  const isOutward = big.s > 0 === (direction === 'ceil');
  return fromBig(big.round(0, isOutward ? Big.roundUp : Big.roundDown));
}

export const NUMBER_FUNCTIONS: FunctionDefinition[] = [
  {
    name: 'round',
    title: 'Round',
    family: 'Number',
    help: 'Rounds to a whole number, or to a number of decimals. Halves go away from zero.',
    example: { expression: '1.005.round(2)', result: '1.01' },
    receiver: NUMBERS,
    parameters: [valueParameter('digits', NUMBER, '2', { optional: true })],
    result: ({ receiver, args }) => (args.length === 0 ? INTEGER : plainNumberType(receiver)),
    implement:
      () =>
      (value: Numeric, digits: Numeric = 0) =>
        fromBig(rounded(value, digits)),
  },
  {
    name: 'floor',
    title: 'Round down',
    family: 'Number',
    help: 'The nearest whole number that is not greater.',
    example: { expression: '2.7.floor()', result: '2' },
    receiver: NUMBERS,
    parameters: [],
    result: () => INTEGER,
    implement: () => (value: Numeric) => toWhole(value, 'floor'),
  },
  {
    name: 'ceil',
    title: 'Round up',
    family: 'Number',
    help: 'The nearest whole number that is not smaller.',
    example: { expression: '2.1.ceil()', result: '3' },
    receiver: NUMBERS,
    parameters: [],
    result: () => INTEGER,
    implement: () => (value: Numeric) => toWhole(value, 'ceil'),
  },
  {
    name: 'abs',
    title: 'Without its sign',
    family: 'Number',
    help: 'The distance from zero.',
    example: { expression: '(-4.5).abs()', result: '4.5' },
    receiver: NUMBERS,
    parameters: [],
    result: ({ receiver }) => plainNumberType(receiver),
    implement: () => (value: Numeric) => (compareNumbers(value, 0) < 0 ? negate(value) : value),
  },
  {
    name: 'toFixed',
    title: 'Text with fixed decimals',
    family: 'Number',
    help: 'Writes the number as text with exactly this many decimals, rounded if need be.',
    example: { expression: '7.5.toFixed(2)', result: '"7.50"' },
    receiver: NUMBERS,
    parameters: [valueParameter('digits', NUMBER, '2')],
    result: () => STRING,
    implement: () => (value: Numeric, digits: Numeric) =>
      rounded(value, digits).toFixed(Math.max(Number(digits), 0)),
  },
];
