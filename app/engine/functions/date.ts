import { isNumeric, type Numeric } from '../json/numbers.ts';
import type { CalendarDate, DateTime } from '../json/values.ts';
import { addToDate, DATE_UNITS, dateDiff } from '../runtime/date-arithmetic.ts';
import { formatDate } from '../runtime/date-patterns.ts';
import { dateTimeFromSeconds, inZone, isTimeZone, raiseOutOfRange } from '../runtime/dates.ts';
import { DATE, DATE_TIME, INTEGER, NUMBER, resolve, STRING, TIME_STAMP, type Type } from '../types/model.ts';
import { DATE_PATTERN } from './arguments.ts';
import { type FunctionDefinition, quoted, receiverOf, valueParameter } from './definition.ts';

type Moment = CalendarDate | DateTime | Numeric;

const MOMENTS = receiverOf('Date, DateTime or TimeStamp', 'date', 'dateTime', 'timeStamp');

/** A TimeStamp has no zone of its own, so it is seen in the flow's. */
function onClock<Dated>(value: Dated | Numeric, timeZone: string): Dated | DateTime {
  return isNumeric(value) ? inZone(dateTimeFromSeconds(value) ?? raiseOutOfRange(), timeZone) : value;
}

function plainMomentType(type: Type): Type {
  const { kind } = resolve(type);
  return [DATE, TIME_STAMP].find((plain) => plain.kind === kind) ?? DATE_TIME;
}

const UNIT = valueParameter('unit', STRING, '"days"', {
  choices: quoted(DATE_UNITS),
  faultOf: (unit) =>
    DATE_UNITS.some((known) => known === unit)
      ? undefined
      : `"${unit}" is not a unit of time. Use ${DATE_UNITS.join(', ')}.`,
});

export const DATE_FUNCTIONS: FunctionDefinition[] = [
  {
    name: 'format',
    title: 'Format as text',
    family: 'Date',
    help: 'Writes the date by a pattern, as its own clock shows it.',
    example: { expression: '"2025-03-31".toDate().format("dd.MM.yyyy")', result: '"31.03.2025"' },
    receiver: MOMENTS,
    parameters: [DATE_PATTERN],
    result: () => STRING,
    implement:
      ({ options }) =>
      (value: Moment, pattern: string) =>
        formatDate(onClock(value, options.timeZone), pattern),
  },
  {
    name: 'inZone',
    title: 'In another time zone',
    family: 'Date',
    help: 'The same moment as the clocks of a time zone show it.',
    example: {
      expression: '"2025-07-01T10:00:00Z".toDateTime().inZone("Europe/Berlin")',
      result: '"2025-07-01T12:00:00+02:00"',
    },
    receiver: receiverOf('DateTime or TimeStamp', 'dateTime', 'timeStamp'),
    parameters: [
      valueParameter('zone', STRING, '"UTC"', {
        choices: quoted([
          'UTC',
          'Europe/London',
          'Europe/Berlin',
          'America/New_York',
          'America/Los_Angeles',
          'Asia/Kolkata',
          'Asia/Tokyo',
          'Australia/Sydney',
        ]),
        faultOf: (zone) =>
          isTimeZone(zone) ? undefined : `"${zone}" is not a time zone. Name one like "Europe/Berlin".`,
      }),
    ],
    result: () => DATE_TIME,
    implement: () => (value: DateTime | Numeric, zone: string) => inZone(onClock(value, 'UTC'), zone),
  },
  {
    name: 'add',
    title: 'Add time',
    family: 'Date',
    help: 'Moves the date on, or back for a negative amount. A day that a month lacks becomes its last.',
    example: { expression: '"2025-01-31".toDate().add(1, "months")', result: '"2025-02-28"' },
    receiver: MOMENTS,
    parameters: [valueParameter('amount', NUMBER, '1'), UNIT],
    result: ({ receiver }) => plainMomentType(receiver),
    implement:
      ({ options }) =>
      (value: Moment, amount: Numeric, unit: string) =>
        isNumeric(value)
          ? addToDate(onClock<DateTime>(value, options.timeZone), amount, unit).epochSeconds
          : addToDate(value, amount, unit),
  },
  {
    name: 'diff',
    title: 'Time since another date',
    family: 'Date',
    help: 'How many whole units this date is later than the other; negative if it is earlier.',
    example: { expression: '"2025-03-31".toDate().diff("2025-03-01".toDate(), "days")', result: '30' },
    receiver: MOMENTS,
    parameters: [
      valueParameter('other', DATE_TIME, 'DateTime.Now()', {
        needs: (given, receiver) => plainMomentType(MOMENTS.accepts(resolve(given)) ? given : receiver),
      }),
      UNIT,
    ],
    result: () => INTEGER,
    implement:
      ({ options: { timeZone } }) =>
      (value: Moment, other: Moment, unit: string) =>
        dateDiff(onClock(value, timeZone), onClock(other, timeZone), unit),
  },
];
