import { raise } from '../json/errors.ts';
import { isWhole, type Numeric, numberText, parseNumber } from '../json/numbers.ts';
import { CalendarDate, DateTime } from '../json/values.ts';
import { add, multiply } from './arithmetic.ts';
import {
  dateOfEpochDay,
  daysInMonth,
  epochDayOf,
  isInRange,
  secondOfDay,
  SECONDS_A_DAY,
  wallSecondsOf,
} from './calendar.ts';
import { atWallTime, dateOf, dateTimeFromSeconds, raiseOutOfRange } from './dates.ts';
import { offsetAt } from './zones.ts';

export const DATE_UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const;

/** Months and days follow the calendar and the clock on the wall; seconds are elapsed time. */
interface Interval {
  of: 'months' | 'days' | 'seconds';
  size: number;
}

function stepOf(unit: string): Interval {
  switch (unit) {
    case 'years':
      return { of: 'months', size: 12 };
    case 'months':
      return { of: 'months', size: 1 };
    case 'weeks':
      return { of: 'days', size: 7 };
    case 'days':
      return { of: 'days', size: 1 };
    case 'hours':
      return { of: 'seconds', size: 3600 };
    case 'minutes':
      return { of: 'seconds', size: 60 };
    case 'seconds':
      return { of: 'seconds', size: 1 };
    default:
      return raise('conversion-failed', `"${unit}" is not a unit of time. Use ${DATE_UNITS.join(', ')}.`);
  }
}

const monthNumber = ({ year, month }: CalendarDate): number => year * 12 + month - 1;

/** A day that the month reached does not have becomes its last day. */
function addMonths(date: CalendarDate, months: number): CalendarDate {
  const reached = monthNumber(date) + months;
  const year = Math.floor(reached / 12);
  const month = reached - year * 12 + 1;
  return new CalendarDate(year, month, Math.min(date.day, daysInMonth(year, month)));
}

function moveDay(date: CalendarDate, amount: Numeric, unit: string): number {
  if (!isWhole(amount)) {
    raise('conversion-failed', `Only whole ${unit} can be added to a date, not ${numberText(amount)}.`);
  }
  if (typeof amount !== 'number') return raiseOutOfRange();
  const { of, size } = stepOf(unit);
  const day = of === 'months' ? epochDayOf(addMonths(date, amount * size)) : epochDayOf(date) + amount * size;
  return isInRange(day * SECONDS_A_DAY) ? day : raiseOutOfRange();
}

function addSeconds(value: DateTime, seconds: Numeric): DateTime {
  const keepsFraction = typeof seconds === 'number' && Number.isInteger(seconds);
  const shift = keepsFraction ? seconds : add(seconds, parseNumber(`0.${value.fraction}0`));
  const wall = dateTimeFromSeconds(add(wallSecondsOf(value), shift) ?? 0) ?? raiseOutOfRange();
  const epochSeconds = wall.epochSeconds - value.offsetMinutes * 60;
  const offset = value.zone === undefined ? value.offsetMinutes : offsetAt(value.zone, epochSeconds);
  return new DateTime(epochSeconds, keepsFraction ? value.fraction : wall.fraction, offset, value.zone);
}

/** Days and longer units keep the time of day, across daylight saving where the value has a zone. */
export function addToDate(value: CalendarDate, amount: Numeric, unit: string): CalendarDate;
export function addToDate(value: DateTime, amount: Numeric, unit: string): DateTime;
export function addToDate(
  value: CalendarDate | DateTime,
  amount: Numeric,
  unit: string,
): CalendarDate | DateTime;
export function addToDate(
  value: CalendarDate | DateTime,
  amount: Numeric,
  unit: string,
): CalendarDate | DateTime {
  const { of, size } = stepOf(unit);
  if (value instanceof CalendarDate) {
    if (of === 'seconds') {
      raise('conversion-failed', `A Date has no time of day to add ${unit} to. Use toDateTime() first.`);
    }
    return dateOfEpochDay(moveDay(value, amount, unit));
  }
  if (amount === 0) return value;
  if (of === 'seconds') return addSeconds(value, multiply(amount, size) ?? 0);
  const wallSeconds =
    moveDay(dateOf(value), amount, unit) * SECONDS_A_DAY + secondOfDay(wallSecondsOf(value));
  return atWallTime(wallSeconds, value.fraction, value.zone ?? value.offsetMinutes);
}

/** A Date counts as its midnight on the clock of the value that it is compared with. */
function asDateTime(value: CalendarDate | DateTime, beside: CalendarDate | DateTime): DateTime {
  if (value instanceof DateTime) return value;
  const zone = beside instanceof DateTime ? (beside.zone ?? beside.offsetMinutes) : 0;
  return atWallTime(epochDayOf(value) * SECONDS_A_DAY, '', zone);
}

/** Half a second with the sign of the fractions' difference, which is all that counting whole units needs. */
function fractionLead(end: DateTime, start: DateTime): number {
  if (end.fraction === start.fraction) return 0;
  return end.fraction > start.fraction ? 0.5 : -0.5;
}

function wholeMonths(start: DateTime, endWallSeconds: number): number {
  const startDate = dateOf(start);
  const months =
    monthNumber(dateOfEpochDay(Math.floor(endWallSeconds / SECONDS_A_DAY))) - monthNumber(startDate);
  const reached =
    epochDayOf(addMonths(startDate, months)) * SECONDS_A_DAY + secondOfDay(wallSecondsOf(start));
  const overshoots = months > 0 ? reached > endWallSeconds : reached < endWallSeconds;
  return overshoots ? months - Math.sign(months) : months;
}

/** `value` minus `other`: how many whole units can be added to `other` without passing `value`. */
export function dateDiff(
  value: CalendarDate | DateTime,
  other: CalendarDate | DateTime,
  unit: string,
): number {
  const { of, size } = stepOf(unit);
  const end = asDateTime(value, other);
  const start = asDateTime(other, value);
  const endSeconds = end.epochSeconds + fractionLead(end, start);
  if (of === 'seconds') return Math.trunc((endSeconds - start.epochSeconds) / size) + 0;

  const offset = start.zone === undefined ? start.offsetMinutes : offsetAt(start.zone, end.epochSeconds);
  const endWallSeconds = endSeconds + offset * 60;
  const count =
    of === 'days'
      ? (endWallSeconds - wallSecondsOf(start)) / SECONDS_A_DAY
      : wholeMonths(start, endWallSeconds);
  return Math.trunc(count / size) + 0;
}
