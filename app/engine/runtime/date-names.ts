// The names of months and weekdays, in English and in the language of a locale.
import { byLocale } from './locales.ts';

export type NameKind = 'month' | 'weekday';
export type NameWidth = 'long' | 'short';

/** January or Monday first. Many languages bend a name that stands in a date: "14 марта", but "март". */
export interface Names {
  inDate: string[];
  alone: string[];
}

const ENGLISH = {
  month: 'January February March April May June July August September October November December'.split(' '),
  weekday: 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' '),
};
/** It begins with a Monday. */
const SAMPLE_YEAR = 2024;

function findNames(locale: string, kind: NameKind, width: NameWidth): Names {
  if (locale === '') {
    const names = ENGLISH[kind].map((name) => (width === 'long' ? name : name.slice(0, 3)));
    return { inDate: names, alone: names };
  }
  const style = { [kind]: width, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' };
  const days = ENGLISH[kind].map((_, index) =>
    kind === 'month' ? Date.UTC(SAMPLE_YEAR, index) : Date.UTC(SAMPLE_YEAR, 0, index + 1),
  );
  const alone = days.map(new Intl.DateTimeFormat(locale, style).format);
  const dated = new Intl.DateTimeFormat(locale, { month: 'long', ...style, day: 'numeric' });
  const inDate = alone.map((name, index) => {
    const part = dated.formatToParts(days[index]).find(({ type }) => type === kind)?.value;
    // Some locales write a date's month as a number, whatever is asked for.
    return part !== undefined && /\p{L}/u.test(part) ? part : name;
  });
  return { inDate, alone };
}

const namesOf = byLocale((locale) => {
  const widths = (kind: NameKind): Record<NameWidth, Names> => ({
    long: findNames(locale, kind, 'long'),
    short: findNames(locale, kind, 'short'),
  });
  return { month: widths('month'), weekday: widths('weekday') };
});

export const dateNames = (locale: string, kind: NameKind, width: NameWidth): Names =>
  namesOf(locale)[kind][width];

/** Every spelling that is read in a locale, in small letters, with its position from 0. Its own win over English. */
const spellingsOf = byLocale((locale) => {
  const spellings = (kind: NameKind): Map<string, number> => {
    const lists = ['', locale]
      .flatMap((tag) => Object.values(namesOf(tag)[kind]))
      .flatMap(({ inDate, alone }) => [inDate, alone]);
    const forms = (name: string): string[] =>
      [name, name.toLocaleUpperCase(locale || 'en')].flatMap((form) => [form, form.replace(/\.$/, '')]);
    return new Map(
      lists.flatMap((names) =>
        names.flatMap((name, index) => forms(name).map((form) => [form.toLowerCase(), index] as const)),
      ),
    );
  };
  return { month: spellings('month'), weekday: spellings('weekday') };
});

export const nameSpellings = (locale: string, kind: NameKind): ReadonlyMap<string, number> =>
  spellingsOf(locale)[kind];

/** From 1 to 12, for a month's long or short name in English or the locale, in any letter case. */
export function monthNumberOf(name: string, locale: string): number | undefined {
  const index = nameSpellings(locale, 'month').get(name.normalize().toLowerCase().replace(/\.$/, ''));
  return index === undefined ? undefined : index + 1;
}
