// Arithmetic on columns, as the search for a number builds it up.
import { withOperator } from '../expression/print.ts';
import { isNumeric } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { add, divide, multiply, subtract } from '../runtime/arithmetic.ts';
import { ARITHMETIC_BONUS, ARITHMETIC_COST } from './costs.ts';
import { mentions } from './names.ts';
import type { ExampleColumn } from './table.ts';

/** An expression with its value in the probed row as a float, which is quick to compare. */
export interface Term {
  rough: number;
  cost: number;
  columns: ExampleColumn[];
  write(): string;
  at(row: number): Json | undefined;
}

export const OPERATIONS = [
  {
    operator: '+',
    cost: ARITHMETIC_COST.plus,
    exact: add,
    rough: (left: number, right: number) => left + right,
  },
  {
    operator: '*',
    cost: ARITHMETIC_COST.times,
    exact: multiply,
    rough: (left: number, right: number) => left * right,
  },
  {
    operator: '-',
    cost: ARITHMETIC_COST.minus,
    exact: subtract,
    rough: (left: number, right: number) => left - right,
  },
  {
    operator: '/',
    cost: ARITHMETIC_COST.over,
    exact: divide,
    rough: (left: number, right: number) => left / right,
  },
] as const;

const [PLUS, TIMES, MINUS, OVER] = OPERATIONS;

type Operation = (typeof OPERATIONS)[number];

const isNamed = ({ columns }: Term, words: string[]): boolean =>
  mentions(columns[0]?.names.at(-1) ?? '', words);

export function combine(left: Term, { operator, cost, exact, rough }: Operation, right: Term): Term {
  const isQuantity = operator === '*' && [left, right].some((term) => isNamed(term, ['quantity']));
  return {
    rough: rough(left.rough, right.rough),
    cost:
      left.cost +
      right.cost +
      cost -
      (isQuantity ? ARITHMETIC_BONUS.timesQuantity : ARITHMETIC_BONUS.secondOperand),
    columns: [...left.columns, ...right.columns],
    write: () => withOperator(left.write(), operator, right.write()),
    at(row) {
      const [first, second] = [left.at(row), right.at(row)];
      return isNumeric(first) && isNumeric(second) && (operator !== '/' || second !== 0)
        ? exact(first, second)
        : undefined;
    },
  };
}

export const areApart = (left: Term, right: Term): boolean =>
  right.columns.every((column) => !left.columns.includes(column));

const fixed = (value: number): Term => ({
  rough: value,
  cost: ARITHMETIC_COST.fixedOperand,
  columns: [],
  write: () => String(value),
  at: () => value,
});

const RATE_WORDS = ['rate', 'percent', 'percentage', 'pct', 'tax', 'vat', 'discount', 'markup', 'margin'];

/** Amounts, and products of two, raised or lowered by a rate that is a fraction or a percentage. */
export function withRates(terms: readonly Term[]): Term[] {
  const factors = terms
    .filter((term) => isNamed(term, RATE_WORDS) && term.rough > 0 && term.rough < 100)
    .map((rate) => (rate.rough < 1 ? rate : combine(rate, OVER, fixed(100))))
    .flatMap((rate) => [combine(fixed(1), PLUS, rate), combine(fixed(1), MINUS, rate)]);
  if (factors.length === 0) return [];
  const products = terms.flatMap((left, index) =>
    terms.slice(index + 1).map((right) => combine(left, TIMES, right)),
  );
  return [...terms, ...products].flatMap((amount) =>
    factors.filter((factor) => areApart(amount, factor)).map((factor) => combine(amount, TIMES, factor)),
  );
}

/** The sums of `count` terms, with any signs but the first, whose rough value is wanted. */
export function signedSums(
  terms: readonly Term[],
  count: number,
  isWanted: (rough: number) => boolean,
): Term[] {
  const found: Term[] = [];
  const extend = (added: Term[], taken: Term[], total: number, from: number): void => {
    if (added.length + taken.length < count) {
      for (const [offset, term] of terms.slice(from).entries()) {
        extend([...added, term], taken, total + term.rough, from + offset + 1);
        extend(added, [...taken, term], total - term.rough, from + offset + 1);
      }
    } else if (added.length > 0 && isWanted(total)) {
      const sum = added.reduce((left, right) => combine(left, PLUS, right));
      found.push(taken.reduce((left, right) => combine(left, MINUS, right), sum));
    }
  };
  extend([], [], 0, 0);
  return found;
}
