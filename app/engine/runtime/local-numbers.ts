// Numbers as a locale writes them.
import { numberFromText, type Numeric } from '../json/numbers.ts';
import { byLocale } from './locales.ts';

const partOf = (format: Intl.NumberFormat, type: Intl.NumberFormatPartTypes): string =>
  format.formatToParts(1_234_567.5).find((part) => part.type === type)?.value ?? '';

const moneyFormat = (locale: string, currency: string): Intl.NumberFormat =>
  new Intl.NumberFormat(locale, { style: 'currency', currency, numberingSystem: 'latn' });

export const numberMarksOf = byLocale((locale) => {
  const format = new Intl.NumberFormat(locale || 'en', { numberingSystem: 'latn' });
  return { decimal: partOf(format, 'decimal'), group: partOf(format, 'group') };
});

/** Spaces and apostrophes can only be grouping, whatever the locale. Some group money with a mark of its own. */
const groupMarksOf = byLocale((locale) => {
  const { decimal, group } = numberMarksOf(locale);
  const marks = [group, partOf(moneyFormat(locale, 'EUR'), 'group'), ..." \u00a0\u202f\u2009'’"];
  return marks.filter((mark) => mark !== decimal);
});

/** Each currency's code, and the locale's sign for it, such as `zł`. */
const currenciesOf = byLocale(
  (locale) =>
    new Set(
      Intl.supportedValuesOf('currency').flatMap((code) => [
        code,
        partOf(moneyFormat(locale, code), 'currency').replace(/\.$/, ''),
      ]),
    ),
);

const CURRENCY_SIGN = /^[A-Z]{0,3}\p{Sc}[A-Z]{0,2}$/u;
const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;
const SIGNS = /[-+−()]/g;
/** What may stand around the digits, with `n` for them, and whether that makes the number negative. */
const SIGNED = new Map([
  ['n', false],
  ['+n', false],
  ['-n', true],
  ['n-', true],
  ['(n)', true],
]);
const LONGEST_NUMBER = 2000;
/** Groups of three, or India's groups of two before the last three, with `_` for the mark. */
const WHOLE_PART = /^(?:\d*|[1-9]\d{0,2}(?:_\d{3})+|[1-9]\d?(?:_\d\d)+_\d{3})$/;

function hasOneCurrencyAtMost(sides: string[], locale: string): boolean {
  const [word, other] = sides.map((side) => side.replace(SIGNS, '').trim()).filter(Boolean);
  if (word === undefined) return true;
  return !other && (CURRENCY_SIGN.test(word) || currenciesOf(locale).has(word.replace(/\.$/, '')));
}

function unsigned(digits: string, locale: string): string | undefined {
  const [whole = '', fraction = '', ...more] = digits.split(numberMarksOf(locale).decimal);
  const mark = groupMarksOf(locale).find((candidate) => whole.includes(candidate));
  const isRegular = !whole.includes('_') && WHOLE_PART.test(mark ? whole.replaceAll(mark, '_') : whole);
  return isRegular && more.length === 0 ? `${whole.replace(/\D/g, '')}.${fraction || '0'}` : undefined;
}

/**
 * Reads a number with the locale's marks, a currency, outer spaces, and brackets or a trailing minus for a negative
 * one. Groups must be regular, so that `19.90` is never taken for 1990. Anything else gives undefined.
 */
export function readLocalNumber(written: string, locale: string): Numeric | undefined {
  const { decimal } = numberMarksOf(locale);
  if (written.length > LONGEST_NUMBER) return undefined;
  const text = written.replace(DIRECTION_MARKS, '');
  const [, lead = '', digits, trail = ''] = /^(\D*)(\d(?:.*\d)?)(\D*)$/s.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const startsWithMark = lead.endsWith(decimal) && !/\p{L}.$/u.test(lead);
  const sides = [startsWithMark ? lead.slice(0, -1) : lead, trail];
  const signs = sides.map((side) => side.match(SIGNS)?.join('') ?? '').join('n');
  const isNegative = SIGNED.get(signs.replace('−', '-'));
  const size = unsigned(startsWithMark ? decimal + digits : digits, locale);
  if (size === undefined || isNegative === undefined || !hasOneCurrencyAtMost(sides, locale))
    return undefined;
  return numberFromText(isNegative ? `-${size}` : size);
}
