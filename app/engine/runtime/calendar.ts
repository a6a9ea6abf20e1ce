// The Gregorian calendar as arithmetic. "Wall seconds" count from 1970 on a local clock, as if it were UTC.
import { CalendarDate, type DateTime } from '../json/values.ts';

export const SECONDS_A_DAY = 86_400;

const DAYS_IN_400_YEARS = 146_097;
/** From 1 March of the year 0, where a year that ends with its leap day begins, to 1970. */
const DAYS_BEFORE_1970 = 719_468;
const FIRST_WALL_SECOND = -62_167_219_200;
const LAST_WALL_SECOND = 253_402_300_799;

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Undefined for a day that the calendar does not have. */
export function validDate(year: number, month: number, day: number): CalendarDate | undefined {
  const exists = year >= 0 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return exists ? new CalendarDate(year, month, day) : undefined;
}

const daysBeforeYear = (year: number): number =>
  year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);

const daysBeforeMonth = (monthsSinceMarch: number): number => Math.floor((153 * monthsSinceMarch + 2) / 5);

/** Days since 1 January 1970. */
export function epochDayOf({ year, month, day }: CalendarDate): number {
  const marchYear = month > 2 ? year : year - 1;
  return daysBeforeYear(marchYear) + daysBeforeMonth((month + 9) % 12) + day - 1 - DAYS_BEFORE_1970;
}

export function dateOfEpochDay(epochDay: number): CalendarDate {
  const days = epochDay + DAYS_BEFORE_1970;
  let marchYear = Math.floor((days * 400) / DAYS_IN_400_YEARS) + 1;
  while (daysBeforeYear(marchYear) > days) marchYear--;
  const daysSinceMarch = days - daysBeforeYear(marchYear);
  const monthsSinceMarch = Math.floor((5 * daysSinceMarch + 2) / 153);
  const month = ((monthsSinceMarch + 2) % 12) + 1;
  const day = daysSinceMarch - daysBeforeMonth(monthsSinceMarch) + 1;
  return new CalendarDate(month > 2 ? marchYear : marchYear + 1, month, day);
}

/** From 1. */
export const dayOfYear = (date: CalendarDate): number =>
  epochDayOf(date) - epochDayOf(new CalendarDate(date.year, 1, 1)) + 1;

/** From 0 for Monday to 6 for Sunday. */
export const weekdayOf = (date: CalendarDate): number => (((epochDayOf(date) + 3) % 7) + 7) % 7;

export const wallSecondsOf = (value: DateTime): number => value.epochSeconds + value.offsetMinutes * 60;

export const secondOfDay = (wallSeconds: number): number =>
  wallSeconds - Math.floor(wallSeconds / SECONDS_A_DAY) * SECONDS_A_DAY;

/** True within the years 0000 to 9999, which are those that ISO 8601 writes with four digits. */
export const isInRange = (wallSeconds: number): boolean =>
  wallSeconds >= FIRST_WALL_SECOND && wallSeconds <= LAST_WALL_SECOND;
