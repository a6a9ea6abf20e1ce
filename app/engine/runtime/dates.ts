// Dates to and from ISO 8601 and epoch numbers. The machine's zone and locale are never consulted.
import { raise } from '../json/errors.ts';
import { compareNumbers, type Numeric, numberText, parseNumber, toBig } from '../json/numbers.ts';
import { CalendarDate, DateTime } from '../json/values.ts';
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

export type Dated = CalendarDate | DateTime;

/** A date and time as its own clock shows it. */
export interface Moment {
  date: CalendarDate;
  hour: number;
  minute: number;
  second: number;
  fraction: string;
  offsetMinutes: number;
}

/**
 * RFC 3339's second 60. It is written as it was read. Seconds since 1970 have no place for it, so in comparisons and
 * arithmetic it counts as the second before.
 */
class LeapSecond extends DateTime {}

const secondShown = (value: DateTime, secondsOfDay: number): number =>
  value instanceof LeapSecond ? 60 : secondsOfDay % 60;

const DATE = /^\d{4}-\d\d-\d\d$/;
const DATE_TIME = /^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?(?:[Zz]| ?[+-]\d\d(?::?\d\d)?)?$/;
const DURATION =
  /^-?P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:[.,]\d+)?)S)?)?$/;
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

/** A day and a time of day in a zone. Undefined for a time that no clock shows: second 60 only ends a month in UTC. */
export function atClockTime(
  date: CalendarDate,
  hour: number,
  minute: number,
  second: number,
  fraction: string,
  zone: string | number,
): DateTime | undefined {
  if (hour > 23 || minute > 59 || second > 60) return undefined;
  const wallSeconds = epochDayOf(date) * SECONDS_A_DAY + hour * 3600 + minute * 60 + Math.min(second, 59);
  const value = atWallTime(wallSeconds, fraction, zone);
  if (second < 60) return value;
  const nextDay = (value.epochSeconds + 1) / SECONDS_A_DAY;
  return Number.isInteger(nextDay) && dateOfEpochDay(nextDay).day === 1 ? asLeapSecond(value) : undefined;
}

const asLeapSecond = ({ epochSeconds, fraction, offsetMinutes, zone }: DateTime): DateTime =>
  new LeapSecond(epochSeconds, fraction, offsetMinutes, zone);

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
  if (!date) return undefined;

  let end = hasSeconds ? 19 : 16;
  let fraction = '';
  if (text[end] === '.' || text[end] === ',') {
    const start = ++end;
    while (text.charCodeAt(end) >= ZERO && text.charCodeAt(end) <= ZERO + 9) end++;
    fraction = withoutTrailingZeros(text.slice(start, end));
  }
  const zone = end === text.length ? timeZone : parseOffset(text.slice(end).trimStart());
  if (zone === undefined) return undefined;
  return atClockTime(date, hour, minute, second, fraction, zone);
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
  return `${dateText(dateOf(value))}T${hour}:${minute}:${twoDigits(secondShown(value, seconds))}${fraction}${offset}`;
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

/** A Date counts as its midnight in UTC. */
export function momentOf(value: Dated): Moment {
  if (value instanceof CalendarDate) {
    return { date: value, hour: 0, minute: 0, second: 0, fraction: '', offsetMinutes: 0 };
  }
  const seconds = secondOfDay(wallSecondsOf(value));
  return {
    date: dateOf(value),
    hour: Math.floor(seconds / 3600),
    minute: Math.floor(seconds / 60) % 60,
    second: secondShown(value, seconds),
    fraction: value.fraction,
    offsetMinutes: value.offsetMinutes,
  };
}

export const startOfDay = (date: CalendarDate, timeZone: string): DateTime =>
  atWallTime(epochDayOf(date) * SECONDS_A_DAY, '', timeZone);

/** The same instant as a zone's clocks show it. Throws `conversion-failed` for an unknown zone. */
export function inZone(value: DateTime, name: string): DateTime {
  const moved = atInstant(value.epochSeconds, value.fraction, name);
  if (!isInRange(wallSecondsOf(moved))) raiseOutOfRange();
  return value instanceof LeapSecond ? asLeapSecond(moved) : moved;
}

/** True for an ISO 8601 duration such as `P1DT12H`. */
export const isDuration = (text: string): boolean => DURATION.test(text);

/** The years, months, weeks, days, hours, minutes and seconds of a duration, each with its sign. */
export function durationAmounts(text: string): Numeric[] | undefined {
  const sign = text.startsWith('-') ? '-' : '';
  return DURATION.exec(text)
    ?.slice(1)
    .map((digits = '0') => parseNumber(sign + digits.replace(',', '.')));
}

/** Whole milliseconds since 1970, rounded down. */
export const millisOf = ({ epochSeconds, fraction }: DateTime): number =>
  epochSeconds * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3));
