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
