// Whether the examples bear an explanation out, or chance could have made it fit.
//
// Evidence is counted in decimal digits: a value of 3 would be hit by about one guess in a thousand. The dearer an
// explanation is, the more others like it were tried, and the more evidence it needs.
import { isNumeric, numberText } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { type Candidate, type Goal, type Task, variety } from './candidates.ts';
import type { Doubt } from './doubts.ts';
import { leafTexts } from './likeness.ts';
import { isHinted, mentions, nameBonus } from './names.ts';
import { keysIn } from './table.ts';

const EVIDENCE = {
  /** One choice of two: a Boolean, or a row that repeats another's value where it could have differed. */
  coin: 0.3,
  /** Round numbers are common. */
  trailingZero: 0.5,
  character: 0.8,
  /** Values that change in step with their source say more than the same values alone. */
  factorIfVaried: 2,
};
const NEEDED = { base: 1.2, perCost: 0.9 };
/** A name bonus from which names agree, and one below which they have nothing in common. */
const AGREEING_BONUS = 0.9;
const LEAST_BONUS = 0.25;
/** Agreeing names are evidence enough for an explanation that is no dearer. */
const DEAREST_BY_NAME = 1.5;
/** A Boolean or one digit. */
const MOST_COMMON_EVIDENCE = 1;

function evidenceOf(value: Json): number {
  if (typeof value === 'string') return value.length * EVIDENCE.character;
  if (typeof value === 'boolean') return EVIDENCE.coin;
  if (value === null) return 0;
  if (!isNumeric(value)) return [...value.values()].reduce<number>((sum, own) => sum + evidenceOf(own), 0);
  const digits = numberText(value).replace(/^[-0.]+|\D/g, '');
  const significant = digits.replace(/0+$/, '').length;
  return significant + (digits.length - significant) * EVIDENCE.trailingZero;
}

function evidenceIn(values: readonly Json[]): number {
  const distinct = [...new Set(values)];
  const own = distinct.reduce<number>((sum, value) => sum + evidenceOf(value), 0);
  if (distinct.length === 1) return own;
  return (own + (values.length - distinct.length) * EVIDENCE.coin) * EVIDENCE.factorIfVaried;
}

/** Whether these values are too rare to fit an explanation of this cost by chance. */
export const bearsOut = (values: readonly Json[], cost: number): boolean =>
  evidenceIn(values) >= NEEDED.base + NEEDED.perCost * Math.max(cost, 0);

const bonusOf = ({ path }: Goal, { columns }: Candidate): number =>
  Math.max(0, ...columns.map((column) => nameBonus(path.slice(-1), column)));

export const namesAgree = (goal: Goal, candidate: Candidate): boolean =>
  candidate.isNamed === true || bonusOf(goal, candidate) >= AGREEING_BONUS;

/** A quotient that came out short in the examples will not always do so. */
function doubtAboutRounding({ values }: Goal, { text }: Candidate): Doubt | undefined {
  const isQuotient = /\.average\(| \/ \D/.test(text) && !/\.(round|floor|ceil)\(/.test(text);
  return isQuotient && values.every((value) => isNumeric(value) && !/\.\d{3}/.test(numberText(value)))
    ? 'rounding'
    : undefined;
}

export function doubtAbout(goal: Goal, candidate: Candidate): Doubt | undefined {
  // A key that is named `firstItem` says itself that the position is meant.
  const doubted = candidate.columns.find(
    (column) => column.doubt && !(column.doubt === 'position' && isHinted(goal.path, column)),
  );
  const isShown =
    bearsOut(goal.values, candidate.cost) ||
    (candidate.cost < DEAREST_BY_NAME && namesAgree(goal, candidate));
  return candidate.doubt ?? doubted?.doubt ?? (isShown ? doubtAboutRounding(goal, candidate) : 'chance');
}

/** One common value that no name ties to its source is more likely fixed. */
export const isMereChance = (goal: Goal, candidate: Candidate): boolean =>
  variety(goal) === 1 &&
  evidenceIn(goal.values) <= MOST_COMMON_EVIDENCE &&
  !/^\p{L}$/u.test(String(goal.values[0])) &&
  goal.values[0] !== null &&
  !candidate.isNamed &&
  bonusOf(goal, candidate) < LEAST_BONUS &&
  // A count of several things is seldom the same as a setting.
  !(candidate.text.endsWith('.count()') && goal.values[0] !== 0 && goal.values[0] !== 1);

/** Keys that say what sort of document this is, or how to treat it. */
const SETTING_WORDS = ['version', 'schema', 'source', 'format', 'method', 'encoding', 'channel'];
/** A date, a time, an id, an amount or an address. */
const LOOKS_LIKE_DATA = /\d\D?\d|@|^[\w+/=-]{24,}$/;
const INITIALS = /^\p{Lu}\.?\p{Lu}\.?$/u;
const SHORTEST_SHARED_WORD = 3;

/** Whether a value that nothing explains may yet depend on the input, in a way that the search does not know. */
export function looksComputed({ values, path, table, known, knownWords }: Task): boolean {
  const [value = null] = values;
  const hasNamesake = keysIn(table).some(
    ({ names }) => nameBonus(path.slice(-1), { names: names.slice(-1) }) > 0,
  );
  if (hasNamesake) return true;
  if (mentions(path.at(-1) ?? '', SETTING_WORDS) && !known.has(String(value).toLowerCase())) return false;
  // One row cannot tell a fixed number or Boolean from the outcome of a test or a count.
  if (typeof value !== 'string' && value !== null && table.size === 1) return true;
  return leafTexts(value).some(
    (text) =>
      (table.size === 1 && (LOOKS_LIKE_DATA.test(text) || INITIALS.test(String(value)))) ||
      knownWords.has(text) ||
      wordsOfText(text).some((word) => word.length >= SHORTEST_SHARED_WORD && knownWords.has(word)),
  );
}

export const wordsOfText = (text: string): string[] => text.match(/\p{L}+|\d+/gu) ?? [];
