// Numbers as spreadsheets write them: with a decimal point or comma, and with or without groups of digits.
import { numberFromText, type Numeric } from '../json/numbers.ts';

export type DecimalMark = '.' | ',';

/** What a text means where the decimal mark is a point, and where it is a comma. */
export type NumberReadings = Record<DecimalMark, Numeric | undefined>;

const PARTS = {
  '.': /^([+-]?)([^.eE]*)(\.\d*)?([eE][+-]?\d+)?$/,
  ',': /^([+-]?)([^,eE]*)(,\d+)?([eE][+-]?\d+)?$/,
};
/** Groups of three, or India's groups of two before the last three. */
const GROUPED = /^(?:[1-9]\d{0,2}([,.'’ \u00a0\u202f\u2009])(?:\d{3}\1)*|[1-9]\d?,(?:\d\d,)+)\d{3}$/;
const LONGEST_GROUPED = 1500;

function readWith(mark: DecimalMark, text: string): Numeric | undefined {
  const parts = PARTS[mark].exec(text);
  if (!parts) return undefined;
  const [, sign = '', whole = '', fraction = '', exponent = ''] = parts;
  const isGrouped = exponent === '' && whole.length < LONGEST_GROUPED && GROUPED.test(whole);
  const digits = isGrouped ? whole.replace(/\D/g, '') : whole;
  if (/\D/.test(digits)) return undefined;
  return numberFromText(`${sign}${digits}${fraction.replace(',', '.')}${exponent}`);
}

/** Throws `limit` for a number that is too long. */
export function numberReadings(text: string): NumberReadings {
  const signed = text.replace(/^\u2212/, '-');
  return { '.': readWith('.', signed), ',': readWith(',', signed) };
}

/** Codes that are also common words, such as ALL and TOP, are left out. So is the cent, which scales its number. */
const CURRENCY =
  /[A-Z]{0,3}\$|(?!¢)\p{Sc}|(?<!\p{L})(?:EUR|USD|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|RON|BRL|MXN|ZAR|SGD|HKD|KRW|TRY|AED|ILS|RUB|UAH|kr\.?|Fr\.|Rs\.?|zł|Kč|Ft|lei)(?!\p{L})/u;
const NEGATIVE = /^(?:\((.*)\)|[-\u2212\u2013](.*)|(.*)[-\u2212])$/;
const LONGEST_AMOUNT = 100;

/** An amount as accountants write it, such as `($7.25)` or `7,25- €`, taken apart. Any other text comes back whole. */
export function amountParts(text: string): { number: string; currency?: string } {
  if (text.length > LONGEST_AMOUNT || /^[+-]?\d(?:[\d.,]*\d)?$/.test(text)) return { number: text };
  const sign = CURRENCY.exec(text);
  const isInside = sign && /\d/.test(text.slice(0, sign.index)) && /\d/.test(text.slice(sign.index));
  const rest = sign && !isInside ? text.replace(CURRENCY, '').trim() : text;
  const [, bracketed, leading, trailing] = NEGATIVE.exec(rest) ?? [];
  const size = bracketed ?? leading ?? trailing;
  return { number: size === undefined ? rest : `-${size.trim()}`, currency: sign?.[0] };
}
