import Big from 'big.js';
import { raise } from '../json/errors.ts';
import { isWhole, type Numeric, numberText, parseNumber, toBig } from '../json/numbers.ts';
import { CalendarDate, DateTime } from '../json/values.ts';
import { add, multiply, subtract } from './arithmetic.ts';
import {
  dateOfEpochDay,
  daysInMonth,
  epochDayOf,
  isInRange,
  secondOfDay,
  SECONDS_A_DAY,
  wallSecondsOf,
} from './calendar.ts';
import {
  atWallTime,
  type Dated,
  dateOf,
  dateTimeFromSeconds,
  durationAmounts,
  raiseOutOfRange,
} from './dates.ts';
import { offsetAt } from './zones.ts';

/** Months and days follow the calendar and the clock on the wall; seconds are elapsed time. */
interface Interval {
  of: 'months' | 'days' | 'seconds';
  size: number;
}

const INTERVALS = new Map<string, Interval>([
  ['years', { of: 'months', size: 12 }],
  ['quarters', { of: 'months', size: 3 }],
  ['months', { of: 'months', size: 1 }],
  ['weeks', { of: 'days', size: 7 }],
  ['days', { of: 'days', size: 1 }],
  ['hours', { of: 'seconds', size: 3600 }],
  ['minutes', { of: 'seconds', size: 60 }],
  ['seconds', { of: 'seconds', size: 1 }],
  ['milliseconds', { of: 'seconds', size: 0.001 }],
]);

export const DATE_UNITS = [...INTERVALS.keys()];

export const unitFault = (unit: string): string =>
  `"${unit}" is not a unit of time. Use ${DATE_UNITS.join(', ')}.`;

export const intervalOf = (unit: string): Interval =>
  INTERVALS.get(unit) ?? raise('conversion-failed', unitFault(unit));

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
  const { of, size } = intervalOf(unit);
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
export function addToDate<Value extends Dated>(value: Value, amount: Numeric, unit: string): Value;
export function addToDate(value: Dated, amount: Numeric, unit: string): Dated {
  const { of, size } = intervalOf(unit);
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

export const durationFault = (text: string): string =>
  `"${text}" is not a duration. Write one such as P3D for three days, or PT1H30M.`;

/** Adds the months, then the days, then the time, as ISO 8601 and XML Schema do. */
export function addDuration<Value extends Dated>(value: Value, duration: string): Value {
  const [years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] =
    durationAmounts(duration) ?? raise('conversion-failed', durationFault(duration));
  const inUnits = (large: Numeric, factor: number, small: Numeric): Numeric =>
    add(multiply(large, factor), small) ?? 0;
  const onDay = addToDate(
    addToDate(value, inUnits(years, 12, months), 'months'),
    inUnits(weeks, 7, days),
    'days',
  );
  const time = inUnits(inUnits(hours, 60, minutes), 60, seconds);
  return time === 0 ? onDay : addToDate(onDay, time, 'seconds');
}

/** A Date counts as its midnight on the clock of the value that it is compared with. */
function asDateTime(value: Dated, beside: Dated): DateTime {
  if (value instanceof DateTime) return value;
  const zone = beside instanceof DateTime ? (beside.zone ?? beside.offsetMinutes) : 0;
  return atWallTime(epochDayOf(value) * SECONDS_A_DAY, '', zone);
}

/** Half a second with the sign of the fractions' difference, which is all that counting whole units needs. */
function fractionLead(end: DateTime, start: DateTime): number {
  if (end.fraction === start.fraction) return 0;
  return end.fraction > start.fraction ? 0.5 : -0.5;
}

function wholeMilliseconds(end: DateTime, start: DateTime): number {
  const exact = ({ epochSeconds, fraction }: DateTime): Numeric | null =>
    add(epochSeconds, parseNumber(`0.${fraction}0`));
  return (
    toBig(subtract(exact(end), exact(start)) ?? 0)
      .times(1000)
      .round(0, Big.roundDown)
      .toNumber() + 0
  );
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
export function dateDiff(value: Dated, other: Dated, unit: string): number {
  const { of, size } = intervalOf(unit);
  const end = asDateTime(value, other);
  const start = asDateTime(other, value);
  if (size < 1) return wholeMilliseconds(end, start);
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
