// The year, month, week or day that a date lies in, and its parts, all on the value's own clock.
import { raise } from '../json/errors.ts';
import { CalendarDate, DateTime } from '../json/values.ts';
import {
  dateOfEpochDay,
  dayOfYear,
  daysInMonth,
  epochDayOf,
  isInRange,
  SECONDS_A_DAY,
  secondOfDay,
  wallSecondsOf,
  weekdayOf,
} from './calendar.ts';
import { addToDate, intervalOf } from './date-arithmetic.ts';
import { atWallTime, type Dated, dateOf, momentOf, raiseOutOfRange, withoutTrailingZeros } from './dates.ts';

type Edge = 'start' | 'end';

const THURSDAY = 3;

/** The first and last day, counted from 1970, of a period of days or months. Weeks begin on Monday. */
function daysAround(date: CalendarDate, unit: string): Record<Edge, number> {
  const { of, size } = intervalOf(unit);
  if (of === 'days') {
    const start = epochDayOf(date) - (weekdayOf(date) % size);
    return { start, end: start + size - 1 };
  }
  const first = date.month - ((date.month - 1) % size);
  const last = first + size - 1;
  return {
    start: epochDayOf(new CalendarDate(date.year, first, 1)),
    end: epochDayOf(new CalendarDate(date.year, last, daysInMonth(date.year, last))),
  };
}

/** Goes by elapsed time, so that an hour which the clocks repeat keeps its own offset. */
function edgeOfClockPeriod(value: DateTime, size: number, edge: Edge): DateTime {
  const fraction = size < 1 ? withoutTrailingZeros(value.fraction.slice(0, 3)) : '';
  const whole = new DateTime(value.epochSeconds, fraction, value.offsetMinutes, value.zone);
  if (size < 1) return whole;
  const start = addToDate(whole, -(secondOfDay(wallSecondsOf(value)) % size), 'seconds');
  return edge === 'start' ? start : addToDate(start, size * 1000 - 1, 'milliseconds');
}

/** The first or last day of a Date's period; the first or last millisecond of a DateTime's. */
export function edgeOf<Value extends Dated>(value: Value, unit: string, edge: Edge): Value;
export function edgeOf(value: Dated, unit: string, edge: Edge): Dated {
  const { of, size } = intervalOf(unit);
  if (of === 'seconds') {
    if (value instanceof DateTime) return edgeOfClockPeriod(value, size, edge);
    raise('conversion-failed', `A Date has no time of day, and so no ${unit}. Use toDateTime() first.`);
  }
  const day = daysAround(value instanceof DateTime ? dateOf(value) : value, unit)[edge];
  if (!isInRange(day * SECONDS_A_DAY)) raiseOutOfRange();
  if (value instanceof CalendarDate) return dateOfEpochDay(day);
  const midnight = (epochDay: number): DateTime =>
    atWallTime(epochDay * SECONDS_A_DAY, '', value.zone ?? value.offsetMinutes);
  return edge === 'start' ? midnight(day) : addToDate(midnight(day + 1), -1, 'milliseconds');
}

export const DATE_PARTS = [
  'year',
  'quarter',
  'month',
  'day',
  'weekday',
  'week',
  'weekYear',
  'hour',
  'minute',
  'second',
] as const;

/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (date: CalendarDate): CalendarDate =>
  dateOfEpochDay(epochDayOf(date) - weekdayOf(date) + THURSDAY);

export function partOf(value: Dated, part: (typeof DATE_PARTS)[number]): number {
  const moment = momentOf(value);
  const { date } = moment;
  switch (part) {
    case 'year':
    case 'month':
    case 'day':
      return date[part];
    case 'quarter':
      return Math.ceil(date.month / 3);
    case 'weekday':
      return weekdayOf(date) + 1;
    case 'week':
      return Math.ceil(dayOfYear(thursdayOf(date)) / 7);
    case 'weekYear':
      return thursdayOf(date).year;
    default:
      return moment[part];
  }
}
