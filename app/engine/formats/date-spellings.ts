// Dates as spreadsheets write them, turned into ISO 8601.
import { validDate } from '../runtime/calendar.ts';
import { monthNumberOf } from '../runtime/date-names.ts';
import { parseDate, twoDigits } from '../runtime/dates.ts';

export type DateOrder = 'dayFirst' | 'monthFirst';

/** What a text means in each order. They are the same where the order does not matter. */
export type DateReadings = Record<DateOrder, string | undefined>;

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const YEAR_FIRST = /^(\d{4})([-/.]) ?(\d\d?)\2 ?(\d\d?)(?!\d)\.?/;
const YEAR_FIRST_IN_SIGNS = /^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]/;
export const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?!\d)/;
const NAME_SECOND =
  /^(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de |of )?(\p{L}[\p{L}\p{M}]{1,14})\.?,?[-/ ]?(?:de )?(\d{4})(?!\d)/iu;
const NAME_FIRST = /^(\p{L}[\p{L}\p{M}]{1,14})\.?[- ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ])(\d{4})(?!\d)/iu;
const NAME_AFTER_YEAR = /^(\d{4})\.?[- ](\p{L}[\p{L}\p{M}]{1,14})\.?[- ](\d\d?)(?!\d)\.?/u;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)(?:day|s|sday|nesday|r|rs|rsday|urday)?\.?,? +/i;
const TIME =
  /^(?:T|,? +(?:at )?)(\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?)(?:\s?([ap])\.?m\.?)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;

/** What follows a day, as ISO 8601 writes it after one. Undefined where that is no time. */
export function isoTime(text: string): string | undefined {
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

function monthOf(text: string, locale: string): number {
  if (/^\d/.test(text)) return Number(text);
  const start = text.length < 3 ? undefined : text.toLowerCase();
  return monthNumberOf(text, locale) ?? MONTHS.findIndex((name) => start && name.startsWith(start)) + 1;
}

/** The numbers are those of the groups that hold the year, the month and the day. */
function isoText(match: RegExpExecArray, [year, month, day]: Groups, locale = ''): string | undefined {
  const date = `${match[year]}-${twoDigits(monthOf(match[month] ?? '', locale))}-${twoDigits(Number(match[day]))}`;
  const time = isoTime(match.input.slice(match[0].length));
  return parseDate(date) && time !== undefined ? date + time : undefined;
}

type Groups = readonly [year: number, month: number, day: number];

const UNORDERED: [RegExp, Groups][] = [
  [YEAR_FIRST, [1, 3, 4]],
  [NAME_SECOND, [3, 2, 1]],
  [NAME_FIRST, [3, 1, 2]],
  [NAME_AFTER_YEAR, [1, 2, 3]],
  [YEAR_FIRST_IN_SIGNS, [1, 2, 3]],
];

function readUnordered(text: string, locale: string): string | undefined {
  for (const [spelling, groups] of UNORDERED) {
    const match = spelling.exec(text);
    if (match) return isoText(match, groups, locale);
  }
  return undefined;
}

/** Why a text that is written like a date is none, such as "February has no day 31". */
export function missingDay(text: string, order: DateOrder | undefined): string | undefined {
  const [, first, , second, year] = (YEAR_LAST.exec(text) ?? []).map(Number);
  if (first === undefined || second === undefined || year === undefined) return undefined;
  const isMonthFirst = order === undefined ? second > 12 && first <= 12 : order === 'monthFirst';
  const [day, month] = isMonthFirst ? [second, first] : [first, second];
  const name = MONTHS[month - 1]?.replace(/^./, (letter) => letter.toUpperCase());
  if (name === undefined) return `There is no month ${month}.`;
  return validDate(year, month, day) ? undefined : `${name} ${year} has no day ${day}.`;
}

/** A year must have four digits. A month's name is English, or in the language of `locale`. */
export function dateReadings(text: string, locale = ''): DateReadings {
  const match = YEAR_LAST.exec(text);
  if (match) return { dayFirst: isoText(match, [4, 3, 1]), monthFirst: isoText(match, [4, 1, 3]) };
  const only = readUnordered(text.replace(WEEKDAY, ''), locale);
  return { dayFirst: only, monthFirst: only };
}
