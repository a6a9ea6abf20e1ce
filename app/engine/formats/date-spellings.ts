// Dates as spreadsheets write them, turned into ISO 8601.
import { parseDate, twoDigits } from '../runtime/dates.ts';

export type DateOrder = 'dayFirst' | 'monthFirst';

/** What a text means in each order. They are the same where the order does not matter. */
export type DateReadings = Record<DateOrder, string | undefined>;

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?!\d)/;
const NAME_SECOND = /^(\d\d?)[- ]([a-z]{3,9})\.?[- ](\d{4})(?!\d)/i;
const NAME_FIRST = /^([a-z]{3,9})\.? (\d\d?),? (\d{4})(?!\d)/i;
const TIME =
  /^(?:T|,? +)(\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?)(?:\s?([ap])m)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;

function isoTime(text: string): string | undefined {
  if (text === '') return '';
  const [, hours, rest, half, offset = ''] = TIME.exec(text) ?? [];
  if (hours === undefined) return undefined;
  let hour = Number(hours);
  if (half) {
    if (hour < 1 || hour > 12) return undefined;
    hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  }
  return `T${twoDigits(hour)}${rest}${/^[a-z]/i.test(offset) ? 'Z' : offset}`;
}

function isoText(
  match: RegExpExecArray,
  [year, month = '', day]: (string | undefined)[],
): string | undefined {
  const monthNumber = Number(month) || MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  const date = `${year}-${twoDigits(monthNumber)}-${twoDigits(Number(day))}`;
  const time = isoTime(match.input.slice(match[0].length));
  return parseDate(date) && time !== undefined ? date + time : undefined;
}

function readUnordered(text: string): string | undefined {
  let match = YEAR_FIRST.exec(text);
  if (match) return isoText(match, [match[1], match[3], match[4]]);
  match = NAME_SECOND.exec(text);
  if (match) return isoText(match, [match[3], match[2], match[1]]);
  match = NAME_FIRST.exec(text);
  return match ? isoText(match, [match[3], match[1], match[2]]) : undefined;
}

/** A year must have four digits, and a month's name must be English. */
export function dateReadings(text: string): DateReadings {
  const match = YEAR_LAST.exec(text);
  if (!match) {
    const only = readUnordered(text);
    return { dayFirst: only, monthFirst: only };
  }
  const [, first, , second, year] = match;
  return {
    dayFirst: isoText(match, [year, second, first]),
    monthFirst: isoText(match, [year, first, second]),
  };
}
