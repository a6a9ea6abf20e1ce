// Languages and regions, as the platform's `Intl` knows them. The empty locale stands for none: English names, a
// decimal point, and text in the order of its code points.
import { compareValues } from '../json/equality.ts';
import { raise } from '../json/errors.ts';
import type { Value } from '../json/values.ts';

const CACHED_LOCALES = 200;

/** True for a BCP 47 tag that `Intl` has data for. Any other would silently be taken for the machine's own. */
export function isLocale(tag: string): boolean {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

export const localeFault = (tag: string): string | undefined =>
  tag === '' || isLocale(tag) ? undefined : `"${tag}" is not a locale. Name one like "de" or "en-GB".`;

/** Works something out once for each locale, as asking `Intl` is slow. Throws `conversion-failed` for no locale. */
export function byLocale<Facts>(find: (locale: string) => Facts): (locale: string) => Facts {
  const known = new Map<string, Facts>();
  return (locale) => {
    let facts = known.get(locale);
    if (facts === undefined) {
      const fault = localeFault(locale);
      if (fault) raise('conversion-failed', fault);
      if (known.size >= CACHED_LOCALES) known.clear();
      known.set(locale, (facts = find(locale)));
    }
    return facts;
  };
}

/** Below, at or above zero as `left` is before, level with or after `right`. */
export type Compare = (left: Value, right: Value) => number;

/** As `compareValues`, but with texts in the locale's alphabetical order. */
export const comparerFor = byLocale((locale): Compare => {
  if (locale === '') return compareValues;
  const { compare } = new Intl.Collator(locale);
  return (left, right) =>
    typeof left === 'string' && typeof right === 'string' ? compare(left, right) : compareValues(left, right);
});
