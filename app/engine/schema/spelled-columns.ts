// Columns of numbers and dates as a spreadsheet writes them, such as `1.059,90` and `31.03.2025`.
import { dateReadings } from '../formats/date-spellings.ts';
import { numberReadings } from '../formats/number-spellings.ts';
import { equals } from '../json/equality.ts';
import type { Json } from '../json/values.ts';

/** What a text means in each of the two ways of writing: point or comma, day first or month first. */
type Readings = [Json | undefined, Json | undefined];

export type Speller = (text: string) => Readings;

/** Leading zeros mark a code, such as a postcode, which a number would spoil. */
const NUMBER_LOOK = /^[-\u2212]?(?!0\d)\d[\d.,'’ \u00a0\u202f\u2009]{0,99}$/;

export const spellNumber: Speller = (text) => {
  if (!NUMBER_LOOK.test(text)) return [undefined, undefined];
  const readings = numberReadings(text);
  return [readings['.'], readings[',']];
};

function dateSpeller({ hasTime }: { hasTime: boolean }): Speller {
  const kept = (iso: string | undefined): string | undefined =>
    iso?.includes('T') === hasTime ? iso : undefined;
  return (text) => {
    const { dayFirst, monthFirst } = dateReadings(text);
    return [kept(dayFirst), kept(monthFirst)];
  };
}

export const spellDate = dateSpeller({ hasTime: false });
export const spellDateTime = dateSpeller({ hasTime: true });

/** Which ways can read a text, and where both can, whether they agree. */
export function waysOf([first, second]: Readings): 'none' | 'first' | 'second' | 'same' | 'ambiguous' {
  if (first === undefined) return second === undefined ? 'none' : 'second';
  if (second === undefined) return 'first';
  return equals(first, second) ? 'same' : 'ambiguous';
}

/** Reads the texts of a column, provided that together they leave no doubt about what each means. */
export function columnReader(texts: readonly string[], spell: Speller): ((text: string) => Json) | undefined {
  const ways = new Set<string>();
  for (const text of texts) {
    if (ways.add(waysOf(spell(text))).has('none')) return undefined;
  }
  const isSettled = ways.has('first') !== ways.has('second');
  if (!isSettled && [...ways].some((way) => way !== 'same')) return undefined;
  return (text) => spell(text)[ways.has('second') ? 1 : 0] ?? text;
}
