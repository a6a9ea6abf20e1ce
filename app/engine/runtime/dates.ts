// Dates to and from ISO 8601 and epoch numbers. The machine's zone and locale are never consulted.
import { raise } from '../json/errors.ts';
import { compareNumbers, type Numeric, numberText, toBig } from '../json/numbers.ts';
import { type CalendarDate, DateTime } from '../json/values.ts';
import { subtract } from './arithmetic.ts';
import {
  dateOfEpochDay,
  epochDayOf,
  isInRange,
  secondOfDay,
  SECONDS_A_DAY,
  validDate,
  wallSecondsOf,
} from './calendar.ts';
import { instantAt, offsetAt, parseOffset } from './zones.ts';

export { isTimeZone } from './zones.ts';

const DATE = /^\d{4}-\d\d-\d\d$/;
const DATE_TIME = /^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?(?:[Zz]| ?[+-]\d\d(?::?\d\d)?)?$/;
const DURATION =
  /^-?P(?=.)(?:\d+Y)?(?:\d+M)?(?:\d+W)?(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+(?:[.,]\d+)?S)?)?$/;
const ZERO = 0x30;

const twoDigitsAt = (text: string, index: number): number =>
  (text.charCodeAt(index) - ZERO) * 10 + text.charCodeAt(index + 1) - ZERO;

const dateAtStart = (text: string): CalendarDate | undefined =>
  validDate(twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2), twoDigitsAt(text, 5), twoDigitsAt(text, 8));

export const twoDigits = (value: number): string => (value < 10 ? `0${value}` : String(value));

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits.charCodeAt(end - 1) === ZERO) end--;
  return digits.slice(0, end);
}

export function raiseOutOfRange(): never {
  return raise('conversion-failed', 'The date would lie outside the years 0000 to 9999.');
}

function atInstant(epochSeconds: number, fraction: string, zone: string): DateTime {
  if (zone === 'UTC') return new DateTime(epochSeconds, fraction, 0);
  return new DateTime(epochSeconds, fraction, offsetAt(zone, epochSeconds), zone);
}

/** The DateTime at which clocks show a time, in a named zone or at an offset in minutes. */
export function atWallTime(wallSeconds: number, fraction: string, zone: string | number): DateTime {
  if (typeof zone === 'number') return new DateTime(wallSeconds - zone * 60, fraction, zone);
  return atInstant(zone === 'UTC' ? wallSeconds : instantAt(zone, wallSeconds), fraction, zone);
}

/** Reads `2025-03-01`. */
export const parseDate = (text: string): CalendarDate | undefined =>
  DATE.test(text) ? dateAtStart(text) : undefined;

/**
 * Reads ISO 8601. A space may stand for `T`, the seconds or the whole time may be left out, and a text without
 * an offset is in `timeZone`.
 */
export function parseDateTime(text: string, timeZone: string): DateTime | undefined {
  if (!DATE_TIME.test(text)) {
    const day = parseDate(text);
    return day && startOfDay(day, timeZone);
  }
  const hasSeconds = text[16] === ':';
  const date = dateAtStart(text);
  const hour = twoDigitsAt(text, 11);
  const minute = twoDigitsAt(text, 14);
  const second = hasSeconds ? twoDigitsAt(text, 17) : 0;
  if (!date || hour > 23 || minute > 59 || second > 59) return undefined;

  let end = hasSeconds ? 19 : 16;
  let fraction = '';
  if (text[end] === '.' || text[end] === ',') {
    const start = ++end;
    while (text.charCodeAt(end) >= ZERO && text.charCodeAt(end) <= ZERO + 9) end++;
    fraction = withoutTrailingZeros(text.slice(start, end));
  }
  const zone = end === text.length ? timeZone : parseOffset(text.slice(end).trimStart());
  if (zone === undefined) return undefined;
  return atWallTime(epochDayOf(date) * SECONDS_A_DAY + hour * 3600 + minute * 60 + second, fraction, zone);
}

export const dateText = ({ year, month, day }: CalendarDate): string =>
  `${String(year).padStart(4, '0')}-${twoDigits(month)}-${twoDigits(day)}`;

/** `+02:00`, and `+00:00` for none. */
export function offsetText(offsetMinutes: number): string {
  const size = Math.abs(offsetMinutes);
  return `${offsetMinutes < 0 ? '-' : '+'}${twoDigits(Math.floor(size / 60))}:${twoDigits(size % 60)}`;
}

export function dateTimeText(value: DateTime): string {
  const seconds = secondOfDay(wallSecondsOf(value));
  const hour = twoDigits(Math.floor(seconds / 3600));
  const minute = twoDigits(Math.floor(seconds / 60) % 60);
  const fraction = value.fraction === '' ? '' : `.${value.fraction}`;
  const offset = value.offsetMinutes === 0 ? 'Z' : offsetText(value.offsetMinutes);
  return `${dateText(dateOf(value))}T${hour}:${minute}:${twoDigits(seconds % 60)}${fraction}${offset}`;
}

/** In UTC. Undefined for a number that is not whole or lies outside the years 0000 to 9999. */
export function dateTimeFromMillis(milliseconds: number): DateTime | undefined {
  const seconds = Math.floor(milliseconds / 1000);
  if (!Number.isInteger(milliseconds) || !isInRange(seconds)) return undefined;
  const fraction = String(milliseconds - seconds * 1000).padStart(3, '0');
  return new DateTime(seconds, withoutTrailingZeros(fraction), 0);
}

/** In UTC, with any fraction kept. Undefined outside the years 0000 to 9999. */
export function dateTimeFromSeconds(seconds: Numeric): DateTime | undefined {
  if (typeof seconds === 'number' && Number.isInteger(seconds)) {
    return isInRange(seconds) ? new DateTime(seconds, '', 0) : undefined;
  }
  let whole = Math.floor(Number(numberText(seconds)));
  if (!isInRange(whole)) return undefined;
  if (compareNumbers(whole, seconds) > 0) whole--;
  const fraction = toBig(subtract(seconds, whole) ?? 0).toFixed();
  return new DateTime(whole, fraction.slice('0.'.length), 0);
}

/** The day that the value shows at its own offset. */
export const dateOf = (value: DateTime): CalendarDate =>
  dateOfEpochDay(Math.floor(wallSecondsOf(value) / SECONDS_A_DAY));

export const startOfDay = (date: CalendarDate, timeZone: string): DateTime =>
  atWallTime(epochDayOf(date) * SECONDS_A_DAY, '', timeZone);

/** The same instant as a zone's clocks show it. Throws `conversion-failed` for an unknown zone. */
export function inZone(value: DateTime, name: string): DateTime {
  const moved = atInstant(value.epochSeconds, value.fraction, name);
  return isInRange(wallSecondsOf(moved)) ? moved : raiseOutOfRange();
}

/** True for an ISO 8601 duration such as `P1DT12H`. */
export const isDuration = (text: string): boolean => DURATION.test(text);
