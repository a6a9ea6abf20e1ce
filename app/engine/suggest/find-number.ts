// Explains a number: converted, scaled or rounded, or worked out from two or three others.
import { withCall } from '../expression/print.ts';
import { equals } from '../json/equality.ts';
import { isNumeric, type Numeric, numberFromText, numberText } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { NUMBER } from '../types/model.ts';
import { type Candidate, type Goal, sourcesFor, variety } from './candidates.ts';
import { ARITHMETIC_BONUS, byCost, CANDIDATE_COST } from './costs.ts';
import { findSpans } from './date-spans.ts';
import { dateReaders, EARLIEST_SECONDS, TO_EPOCH } from './date-transforms.ts';
import { EFFORT } from './effort.ts';
import { piecesFor } from './find-text.ts';
import { fittedTransforms, type Point } from './fitted-transforms.ts';
import { mentions, nameBonus } from './names.ts';
import { asNumbers, numberReaders } from './number-columns.ts';
import { NUMBER_COST } from './transform-costs.ts';
import { AS_IS, attempt, callTransform, chain, scaleTransform, type Transform } from './transforms.ts';
import { type ExampleColumn, keysIn, kindOf, rowNumbersOf } from './table.ts';
import { areApart, combine, OPERATIONS, signedSums, type Term, withRates } from './terms.ts';

const ONE_WAY_OPERATIONS = OPERATIONS.slice(2);

const ROUNDINGS = [
  callTransform(NUMBER, 'round', NUMBER_COST.round),
  ...[2, 1, 3].map((digits, rank) =>
    callTransform(NUMBER, 'round', NUMBER_COST.round + rank * NUMBER_COST.perRarerDecimals, digits),
  ),
  callTransform(NUMBER, 'floor', NUMBER_COST.floor),
  callTransform(NUMBER, 'ceil', NUMBER_COST.ceil),
];
const POWERS = [100, 1000, 10, 1e6, 1e4, 1e5, 1e9, 1e8];
const MOST_PAIRED = 90;
const MOST_IN_THREES = 12;
const MOST_ADDENDS = 8;
/** How many chance fits a kind of search may be expected to find before it is not believed. */
const TOLERATED_CHANCE = 8;
/** About how many chances to fit one term gives, in each kind of search. */
const CHANCES = {
  pair: 3,
  three: 4,
  scaled: 4,
  rounded: 30,
};
/** The cube of how many terms are tried in threes is at most this share of the goal's rarity. */
const RARITY_SHARE_FOR_THREES = 0.7;
/** Even the likeliest term counts as one try among this share of all terms. */
const LEAST_SHARE_TRIED = 0.25;
/** A term with a larger name bonus is no chance fit, however many others were tried. */
const TELLING_BONUS = 0.7;
/** How much of the name bonus counts in the order of terms. An operand is seldom named like its result. */
const NAME_SHARE_IN_ORDER = 0.5;
/** An input with so few numbers has them all paired and added, however common the goal is. */
const FEW_NUMBERS = 6;
const LEAST_IN_THREES = 4;
const MOST_POINTS = 4;
const MOST_FITTED_ROUNDINGS = 3;
const MOST_ROWS_FOR_DECIMALS = 500;

/** The most that a candidate may cost. A longer number fits by chance less often, so it allows more. */
const BELIEVED = {
  /** Where all rows have the same value. */
  loneNumber: 1.2,
  loneNumberPerCharacter: 1.9,
  /** A number that is cut from a text. */
  inText: 2.4,
  rareInText: 3,
  rareInTextPerDigit: 0.5,
};
/** The rarities of two digits and of four. */
const RARE = 100;
const VERY_RARE = 1e4;

/** A candidate this cheap spares the next, more far-fetched kind of search. */
const SPARES = {
  pairs: 0.5,
  texts: 1.5,
  /** A dearer fit is trusted where chance is unlikely. */
  textsIfVeryRare: 3.5,
  threes: 5,
};

const roughly = (value: Json): number => (isNumeric(value) ? Number(numberText(value)) : NaN);
const isNear = (left: number, right: number): boolean => Math.abs(left - right) <= Math.abs(right) * 1e-9;

class NumberSearch {
  readonly found: Candidate[] = [];
  readonly #probe: number;
  readonly #wanted: number;
  /** About how many numbers a random one would have to be picked from to match the goal. */
  readonly #rarity: number;
  /** The value of the goal's last decimal place. */
  readonly #lastPlace: number;

  constructor(readonly goal: Goal) {
    const texts = goal.values.map((value) => numberText(value as Numeric));
    const digits = (text: string): number => text.replace(/\D|^[-0.]+|0+$/g, '').length;
    this.#probe = texts.reduce(
      (best, text, row) => (digits(text) > digits(texts[best] ?? '') ? row : best),
      0,
    );
    this.#wanted = roughly(goal.values[this.#probe] ?? null);
    this.#rarity = 10 ** [...new Set(texts)].reduce((sum, text) => sum + digits(text), 0);
    this.#lastPlace =
      10 **
      -Math.max(...texts.slice(0, MOST_ROWS_FOR_DECIMALS).map((text) => text.split('.')[1]?.length ?? 0));
  }

  #termOf(column: ExampleColumn): Term {
    return {
      rough: roughly(column.at(this.#probe)),
      cost: column.cost,
      columns: [column],
      write: () => column.text,
      at: column.at,
    };
  }

  #isBelievable(tries: number): boolean {
    return tries / this.#rarity < TOLERATED_CHANCE;
  }

  #keep(term: Term, transform: Transform): boolean {
    const { table, values, path } = this.goal;
    const fits = (row: number): boolean =>
      equals(attempt(transform, term.at(row) ?? null) ?? null, values[row] ?? null);
    this.goal.effort.spend(EFFORT.checkedTerm);
    if (!fits(this.#probe) || !rowNumbersOf(table).every(fits)) return false;
    const bonus = Math.max(...term.columns.map((column) => nameBonus(path, column))) / term.columns.length;
    const isTotal =
      term.columns.length > 1 && mentions(path.at(-1) ?? '', ['total', 'subtotal', 'sum', 'amount']);
    const cost = term.cost + transform.cost - bonus - (isTotal ? ARITHMETIC_BONUS.namedTotal : 0);
    // One short number is at the end of many a long way by chance.
    const length = String(Math.abs(this.#wanted)).length;
    if (variety(this.goal) === 1 && cost > BELIEVED.loneNumber + BELIEVED.loneNumberPerCharacter * length)
      return false;
    this.found.push({
      text: transform.write(term.write()),
      cost,
      columns: term.columns,
      doubt: transform.doubt,
    });
    return true;
  }

  /** Tries the term as it is, and, as far as `tries` such terms make that believable, rounded and scaled. */
  #try(term: Term, tries: number): void {
    if (isNear(term.rough, this.#wanted)) return void this.#keep(term, AS_IS);
    const isRounded = (rough: number): boolean => Math.abs(rough - this.#wanted) < this.#lastPlace;
    const canRound = this.#isBelievable(tries * CHANCES.rounded);
    if (canRound && isRounded(term.rough)) ROUNDINGS.forEach((transform) => this.#keep(term, transform));
    if (this.#wanted === 0 || !this.#isBelievable(tries * CHANCES.scaled)) return;
    const ratio = Math.abs(term.rough / this.#wanted);
    const rank = POWERS.indexOf(10 ** Math.abs(Math.round(Math.log10(ratio))));
    const power = POWERS[rank];
    if (power === undefined) return;
    const scaled = ratio > 1 ? term.rough / power : term.rough * power;
    const scaling = scaleTransform(
      ratio > 1 ? '/' : '*',
      power,
      NUMBER_COST.scaled + rank * NUMBER_COST.perRarerPower,
    );
    if (isNear(scaled, this.#wanted)) this.#keep(term, scaling);
    else if (canRound && isRounded(scaled))
      ROUNDINGS.forEach((transform) => this.#keep(term, chain(scaling, transform)));
  }

  #singles(terms: Term[]): void {
    for (const [rank, term] of terms.entries()) {
      const isNamed = term.columns.some((column) => nameBonus(this.goal.path, column) > TELLING_BONUS);
      this.#try(term, isNamed ? 0 : Math.max(rank + 1, terms.length * LEAST_SHARE_TRIED));
      if (!isNear(-term.rough, this.#wanted) || this.#wanted === 0) continue;
      this.#keep(term, callTransform(NUMBER, 'abs', NUMBER_COST.abs));
      this.#keep(term, scaleTransform('*', -1, NUMBER_COST.negated));
    }
  }

  /** A fixed rate or offset, such as a tax or a change of units. */
  #fitted(terms: Term[]): void {
    const { values } = this.goal;
    const rows = [...new Map([this.#probe, ...values.keys()].map((row) => [values[row], row])).values()];
    if (rows.length === 1 && this.#rarity < RARE) return;
    const roundings = this.#rarity > RARE ? ROUNDINGS.slice(0, MOST_FITTED_ROUNDINGS) : [];
    for (const term of terms.slice(0, rows.length === 1 ? FEW_NUMBERS : undefined)) {
      const points = rows
        .slice(0, MOST_POINTS)
        .map((row): Point => [roughly(term.at(row) ?? null), roughly(values[row] ?? null)]);
      for (const fitted of fittedTransforms(points, this.#lastPlace))
        [AS_IS, ...roundings].find((rounding) => this.#keep(term, chain(fitted, rounding)));
    }
  }

  #fromTexts(): void {
    const { goal } = this;
    const spells = (text: string, row: number): boolean =>
      equals(numberFromText(text) ?? null, goal.values[row] ?? null);
    const wanted = numberText(goal.values[this.#probe] as Numeric);
    for (const piece of piecesFor(goal, this.#probe, wanted, spells)) {
      const isLikely =
        piece.cost < BELIEVED.inText ||
        (this.#rarity >= RARE &&
          piece.cost < BELIEVED.rareInText + Math.log10(this.#rarity) * BELIEVED.rareInTextPerDigit);
      const isOfText =
        piece.columns.every((column) => kindOf(column) === 'string' && !column.isJoin) ||
        piece.text.includes('.format(');
      const isChanceZero = wanted === '0' && nameBonus(goal.path, piece.columns[0] ?? { names: [] }) === 0;
      if (isLikely && isOfText && !isChanceZero)
        this.found.push({
          ...piece,
          text: withCall(piece.text, 'toNumerical'),
          cost: piece.cost + CANDIDATE_COST.numberFromText,
        });
    }
    for (const column of goal.near ?? keysIn(goal.table)) {
      for (const reader of numberReaders(column.at(this.#probe), goal.path))
        this.#keep(this.#termOf(column), reader);
    }
    for (const column of this.#wanted > EARLIEST_SECONDS ? sourcesFor(goal) : []) {
      for (const reader of kindOf(column) === 'string' ? dateReaders(column.at(this.#probe)) : []) {
        for (const transform of TO_EPOCH) this.#keep(this.#termOf(column), chain(reader, transform));
      }
    }
  }

  /** Whether some rounding or power of ten could make the goal of this. It spares making a term for each pair. */
  #isPromising(rough: number): boolean {
    if (isNear(rough, this.#wanted) || Math.abs(rough - this.#wanted) < this.#lastPlace) return true;
    const power = 10 ** Math.round(Math.log10(Math.abs(rough / this.#wanted)));
    return Math.abs(rough / power - this.#wanted) < this.#lastPlace;
  }

  /** Each sum, product, difference and quotient whose rough value is wanted. */
  #pairs(lefts: Term[], rights: Term[], isWanted = (rough: number) => this.#isPromising(rough)): Term[] {
    this.goal.effort.spend(lefts.length * rights.length);
    const terms: Term[] = [];
    for (const [index, left] of lefts.entries()) {
      for (const [position, right] of rights.entries()) {
        const isRepeat = lefts === rights && position < index;
        for (const operation of isRepeat ? ONE_WAY_OPERATIONS : OPERATIONS) {
          if (!isWanted(operation.rough(left.rough, right.rough))) continue;
          if (areApart(left, right)) terms.push(combine(left, operation, right));
        }
      }
    }
    return terms;
  }

  run(): void {
    const { table, path } = this.goal;
    const relevance = (term: Term): number =>
      term.cost - NAME_SHARE_IN_ORDER * nameBonus(path, term.columns[0] ?? { names: [] });
    const terms = asNumbers(table, sourcesFor(this.goal))
      .map((column) => this.#termOf(column))
      .filter(({ rough }) => !Number.isNaN(rough))
      .map((term) => ({ term, cost: relevance(term) }));
    const ordered = byCost(terms).map(({ term }) => term);
    this.#singles(ordered);
    if (this.found.some(({ cost }) => cost < SPARES.pairs) || (this.goal.near && this.found.length > 0))
      return;

    const affordable = Math.floor(Math.sqrt((this.#rarity * TOLERATED_CHANCE) / CHANCES.pair));
    const isSmallInput = keysIn(table).filter((column) => kindOf(column) === 'number').length <= FEW_NUMBERS;
    const paired = ordered.slice(
      0,
      Math.min(Math.max(affordable, isSmallInput ? FEW_NUMBERS : 0), MOST_PAIRED),
    );
    for (const term of this.#pairs(paired, paired)) this.#try(term, paired.length ** 2 * CHANCES.pair);
    if (
      this.found.every(
        ({ cost }) => cost > (this.#rarity < VERY_RARE ? SPARES.texts : SPARES.textsIfVeryRare),
      )
    )
      this.#fromTexts();
    if (this.found.some(({ cost }) => cost < SPARES.threes) || this.goal.effort.isSpent) return;

    this.#fitted(paired);
    const believable = Math.floor(Math.cbrt(this.#rarity * RARITY_SHARE_FOR_THREES));
    const few = ordered.slice(
      0,
      Math.min(Math.max(believable, isSmallInput ? LEAST_IN_THREES : 0), MOST_IN_THREES),
    );
    for (const term of withRates(few)) this.#try(term, few.length ** 2);
    const twos = this.#pairs(few, few, Number.isFinite);
    for (const term of [...this.#pairs(twos, few), ...this.#pairs(few, twos)])
      this.#try(term, twos.length * few.length * CHANCES.three);

    const addends = ordered.slice(
      0,
      Math.max(Math.min(few.length, MOST_ADDENDS), isSmallInput ? FEW_NUMBERS : 0),
    );
    for (const count of [3, 4, 5]) {
      if (this.found.length > 0) return;
      this.goal.effort.spend(3 ** addends.length);
      for (const term of signedSums(addends, count, (rough) => isNear(rough, this.#wanted)))
        this.#keep(term, AS_IS);
    }
  }
}

/** The goal's values are all numbers. */
export function findNumber(goal: Goal): Candidate[] {
  const search = new NumberSearch(goal);
  search.run();
  return [...search.found, ...findSpans(goal)];
}
