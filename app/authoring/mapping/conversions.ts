// The conversions that sample values call for: numbers that are held as text, and dates that go into a text.
import { withCall } from '../../engine/expression/index.ts';
import { type Json, numberFromText, type Value } from '../../engine/json/index.ts';
import { attempt, dateFormats, dateReaders, type Transform } from '../../engine/suggest/index.ts';
import { isNumberType } from '../../engine/types/index.ts';
import { isKind } from './drop.ts';
import type { SourceNode } from './sources.ts';

/** Enough values to tell a form by. */
const MOST_VALUES = 20;
/** Where the samples fit more ways than this, the later ones are unlikely. */
const MOST_FORMATS = 3;

const textsIn = (samples: readonly Json[]): string[] =>
  samples.flatMap((sample) => (typeof sample === 'string' && sample.trim() !== '' ? [sample] : []));

/** Texts whose decimal mark is beyond doubt, by the locale that reads them with their grouping and currency. */
const LOCAL_NUMBERS = Object.entries({
  en: /^[\p{Sc}\s-]*(\d+|\d{1,3}(,\d{3})+(?=\.))(\.\d{1,2})?[\p{Sc}\s]*$/u,
  de: /^[\p{Sc}\s-]*(\d+|\d{1,3}(\.\d{3})+(?=,))(,\d{1,2})?[\p{Sc}\s]*$/u,
});

export interface NumberReading {
  converts: boolean;
  write(text: string): string;
}

/** How a source is read as a number: as it is, or converted where it is text that holds nothing but numbers. */
export function numberReading({
  type,
  samples,
}: Pick<SourceNode, 'type' | 'samples'>): NumberReading | undefined {
  if (isNumberType(type)) return { converts: false, write: (text) => text };
  const texts = textsIn(samples);
  if (!isKind(type, 'string') || texts.length === 0) return undefined;
  const converted = (...args: string[]): NumberReading => ({
    converts: true,
    write: (text) => withCall(text, 'toNumerical', ...args),
  });
  if (texts.every((text) => numberFromText(text) !== undefined)) return converted();
  const [locale] = LOCAL_NUMBERS.find(([, form]) => texts.every((text) => form.test(text))) ?? [];
  return locale === undefined ? undefined : converted(`"${locale}"`);
}

/** A choice that converts says so. */
export const titled = (title: string, converts: boolean): string =>
  converts ? `Convert and ${title.charAt(0).toLowerCase()}${title.slice(1)}` : title;

export interface DateFormat {
  /** How it shows the first of the source's values. */
  example: string;
  write(text: string): string;
  /** It turns one of the source's values into one of the target's. */
  isProven: boolean;
}

/** The ways to read all the texts as dates. Digits alone are more likely an id or an amount. */
function readersOf(texts: readonly string[]): Transform[] {
  const [first] = texts;
  if (first === undefined || /^\d{10}$/.test(first)) return [];
  return dateReaders(first).filter((reader) => texts.every((text) => attempt(reader, text) !== undefined));
}

/** The positions, among the ways to write a date, of those that give these very texts. */
function formsOf(texts: readonly string[]): Set<number> {
  const isForm = (format: Transform): boolean => texts.every((text) => attempt(format, text) === text);
  return new Set(
    readersOf(texts).flatMap((reader) =>
      dateFormats(reader).flatMap((format, position) => (isForm(format) ? [position] : [])),
    ),
  );
}

/** A moment whose day cannot be taken for a month, for a source without samples. */
const ANY_MOMENT = '2025-03-14T09:30:00Z';

/**
 * The ways to write a source's dates as the target's examples are written, likeliest first. There are none where the
 * source is no date, or is text that has that form already.
 */
export function formatsLike(source: SourceNode, examples: readonly Json[]): DateFormat[] {
  const isDate = isKind(source.type, 'date') || isKind(source.type, 'dateTime');
  if (!isDate && !isKind(source.type, 'string')) return [];
  const [given, wanted] = [source.samples, examples].map((samples) => textsIn(samples).slice(0, MOST_VALUES));
  if (!given || !wanted) return [];
  const values = isDate && given.length === 0 ? [ANY_MOMENT] : given;
  const readers = readersOf(values).slice(0, isDate ? 1 : undefined);
  const forms = readers.length > 0 ? formsOf(wanted) : new Set<number>();
  const found = readers.flatMap((reader) =>
    dateFormats(isDate ? { ...reader, write: (text) => text } : reader)
      .filter((_, position) => forms.has(position))
      .map((format) => ({
        format,
        results: values.map((value): Value | undefined => attempt(format, value)),
      })),
  );
  if (!isDate && found.some(({ results }) => results.every((result, index) => result === values[index])))
    return [];
  const formats = found.map(({ format, results }) => ({
    example: String(results[0]),
    write: format.write,
    isProven: results.some((result) => wanted.includes(result as string)),
  }));
  return formats
    .toSorted((left, right) => Number(right.isProven) - Number(left.isProven))
    .filter((format, index, all) => all.findIndex(({ example }) => example === format.example) === index)
    .slice(0, MOST_FORMATS);
}
