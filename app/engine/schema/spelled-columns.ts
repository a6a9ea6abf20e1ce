// Columns of numbers and dates as a spreadsheet writes them, such as `1.059,90` and `31.03.2025`. A sample's column is
// read by the code that reads a run's file, so that the two cannot differ.
import { dateReadings } from '../formats/date-spellings.ts';
import type { FileForm } from '../formats/file-form.ts';
import { amountParts, numberReadings } from '../formats/number-spellings.ts';
import { CellReader } from '../formats/table/cell-reader.ts';
import { BOTH, FileEvidence } from '../formats/table/evidence.ts';
import { Unreadable } from '../formats/text-values.ts';
import { equals } from '../json/equality.ts';
import { DEFAULT_OPTIONS } from '../json/options.ts';
import type { Json } from '../json/values.ts';
import type { Type } from '../types/model.ts';

/** How a sample's file is written: its variable's `file`, and the option `locale`. */
export type SampleForm = FileForm & { locale?: string };

/** What a text means in each of the two ways of writing: point or comma, day first or month first. */
type Readings = [Json | undefined, Json | undefined];

/** Leading zeros mark a code, such as a postcode, which a number would spoil. */
const NUMBER_LOOK = /^-?(?!0\d)\d[\d.,'’ \u00a0\u202f\u2009]{0,99}$/;
const TIME_LOOK = /\d:\d\d/;

export const looksLikeNumber = (text: string): boolean => NUMBER_LOOK.test(amountParts(text).number);
export const looksLikeDay = (text: string): boolean => /\d/.test(text) && !TIME_LOOK.test(text);
export const looksLikeMoment = (text: string): boolean => TIME_LOOK.test(text);

/** Which ways can read a text, and where both can, whether they agree. */
function waysOf([first, second]: Readings): 'none' | 'first' | 'second' | 'same' | 'ambiguous' {
  if (first === undefined) return second === undefined ? 'none' : 'second';
  if (second === undefined) return 'first';
  return equals(first, second) ? 'same' : 'ambiguous';
}

export function numberWaysOf(text: string): ReturnType<typeof waysOf> {
  if (!looksLikeNumber(text)) return 'none';
  const readings = numberReadings(amountParts(text).number);
  return waysOf([readings['.'], readings[',']]);
}

export function dateWaysOf(text: string): ReturnType<typeof waysOf> {
  const { dayFirst, monthFirst } = dateReadings(text);
  return waysOf([dayFirst, monthFirst]);
}

/** Reads the texts of a column as a type, provided that each can be, and that none contradicts another. */
export function columnReader(
  texts: readonly string[],
  type: Type,
  { locale = '', ...form }: SampleForm = {},
): ((text: string) => Json) | undefined {
  const file = new FileEvidence(form.separator, form, () => undefined);
  const reader = new CellReader(type, '', file, { ...DEFAULT_OPTIONS, locale });
  file.lookAhead = () => texts.forEach((text) => reader.weigh(text, false));
  const values = new Map<string, Json>();
  for (const text of texts) {
    const json = values.get(text) ?? reader.read(text);
    if (json instanceof Unreadable) return undefined;
    values.set(text, json);
  }
  if (file.shown.marks === BOTH || file.shown.orders === BOTH) return undefined;
  return (text) => values.get(text) ?? text;
}
