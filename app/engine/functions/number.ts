import Big from 'big.js';
import { raise } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import { compareNumbers, fromBig, type Numeric, toBig } from '../json/numbers.ts';
import { add, negate, subtract } from '../runtime/arithmetic.ts';
import { formatNumber, numberPatternFault } from '../runtime/number-patterns.ts';
import { INTEGER, listOf, NUMBER, resolve, STRING, type Type } from '../types/model.ts';
import { LOCALE, wholeArgument } from './arguments.ts';
import { type FunctionDefinition, quoted, receiverOf, valueParameter } from './definition.ts';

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

const MOST_COUNTED = 10_000_000;

function upTo(first: Numeric, last: Numeric): Numeric[] {
  wholeArgument(first, 'The first number');
  wholeArgument(last, 'The last number');
  const length = Math.max(wholeArgument(subtract(last, first) ?? 0, 'The count') + 1, 0);
  if (length > MOST_COUNTED)
    raise('limit', `upTo() gives at most ${MOST_COUNTED.toLocaleString('en')} numbers, which is the limit.`);
  return Array.from({ length }, (_, index) => add(first, index) ?? 0);
}

const NUMBER_PATTERN = valueParameter('pattern', STRING, '"#,##0.00"', {
  choices: quoted(['#,##0.00', '#,##0', '0.00', '0.##', '00000', '0.0%', '$#,##0.00', '#,##0.00;(#,##0.00)']),
  faultOf: numberPatternFault,
  faultCode: 'invalid-pattern',
});

export const NUMBER_FUNCTIONS: FunctionDefinition[] = [
  {
    name: 'round',
    searchWords: ['decimals'],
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
    searchWords: ['INT', 'ROUNDDOWN'],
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
    searchWords: ['CEILING', 'ROUNDUP'],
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
    searchWords: ['absolute'],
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
    searchWords: ['decimal places'],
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
  {
    name: 'format',
    searchWords: ['TEXT', 'formatNumber', 'currency', 'thousands', 'percent'],
    title: 'Format as text',
    family: 'Number',
    help: 'Writes the number by a pattern, rounded if need be, with the marks of a locale.',
    example: { expression: '1234.5.format("#,##0.00", "de")', result: '"1.234,50"' },
    receiver: NUMBERS,
    parameters: [NUMBER_PATTERN, LOCALE],
    result: () => STRING,
    implement:
      ({ options }) =>
      (value: Numeric, pattern: string, locale = options.locale) =>
        formatNumber(value, pattern, locale),
  },
  {
    name: 'pow',
    aliases: ['power'],
    searchWords: ['^', 'exponent', 'squared'],
    title: 'To the power of',
    family: 'Number',
    help: 'Raises the number to a power. A result that does not end is rounded as a quotient is, and so is a fraction of over 1,000 digits.',
    example: { expression: '1.1.pow(2)', result: '1.21' },
    receiver: NUMBERS,
    parameters: [valueParameter('exponent', NUMBER, '2')],
    result: () => NUMBER,
    kit: () => 'powers',
    implement: (_, { powers }) => powers.pow,
  },
  {
    name: 'sqrt',
    title: 'Square root',
    family: 'Number',
    help: 'The root, exact where it ends, and otherwise rounded as a quotient is.',
    caution: 'Fails for a negative number.',
    example: { expression: '1.21.sqrt()', result: '1.1' },
    receiver: NUMBERS,
    parameters: [],
    result: () => NUMBER,
    kit: () => 'powers',
    implement: (_, { powers }) => powers.sqrt,
  },
  {
    name: 'upTo',
    aliases: ['range'],
    searchWords: ['SEQUENCE', 'series', 'repeat'],
    title: 'Count up to',
    family: 'Number',
    help: 'A list of the whole numbers from this one to the last, both included. It is empty if the last is smaller.',
    example: { expression: '1.upTo(3)', result: '[1,2,3]' },
    receiver: NUMBERS,
    parameters: [valueParameter('last', NUMBER, '10')],
    result: () => listOf(INTEGER),
    implement: () => upTo,
  },
];
