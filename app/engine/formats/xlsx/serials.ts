// A serial is a date as a workbook stores it: days since its first day, with the time as a fraction.
import type { CalendarDate } from '../../json/values.ts';
import { dateOfEpochDay, epochDayOf, SECONDS_A_DAY } from '../../runtime/calendar.ts';
import { dateText, twoDigits, withoutTrailingZeros } from '../../runtime/dates.ts';

export const MILLIS_A_DAY = SECONDS_A_DAY * 1000;

/** The serial of 1 January 1970 in each system. */
const EPOCH_1900 = 25_569;
const EPOCH_1904 = 24_107;
/** The 1900 system counts a 29 February 1900, which never was. Programs disagree on the days before it. */
export const PHANTOM_LEAP_DAY = 60;
const LAST_YEAR = 9999;

/** The ISO text of a whole serial. Undefined where it stands for no day. */
export function dayOfSerial(serial: number, countsFrom1904: boolean): string | undefined {
  if (!countsFrom1904 && (serial === 0 || serial === PHANTOM_LEAP_DAY)) return undefined;
  const isEarly = serial > 0 && serial < PHANTOM_LEAP_DAY;
  const epochDay = countsFrom1904 ? serial - EPOCH_1904 : serial - EPOCH_1900 + Number(isEarly);
  if (Math.abs(epochDay) > LAST_YEAR * 366) return undefined;
  const date = dateOfEpochDay(epochDay);
  return date.year >= 1 && date.year <= LAST_YEAR ? dateText(date) : undefined;
}

/** In the 1900 system, for a day after February 1900. */
export const serialOfDay = (date: CalendarDate): number => epochDayOf(date) + EPOCH_1900;

/** In the 1900 system, for the milliseconds since 1970 that a clock shows. */
export const serialOfMillis = (millis: number): number => (millis + EPOCH_1900 * MILLIS_A_DAY) / MILLIS_A_DAY;

/** Such as `09:30:00` or `36:00:00.25`. */
export function clockText(millis: number): string {
  if (millis < 0) return `-${clockText(-millis)}`;
  const seconds = Math.floor(millis / 1000);
  const fraction =
    millis % 1000 === 0 ? '' : `.${withoutTrailingZeros(String(1000 + (millis % 1000)).slice(1))}`;
  const [hour, minute] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return `${twoDigits(hour)}:${twoDigits(minute)}:${twoDigits(seconds % 60)}${fraction}`;
}
