import { isNumeric, type Numeric } from '../json/numbers.ts';
import { CalendarDate, type DateTime } from '../json/values.ts';
import { multiply } from '../runtime/arithmetic.ts';
import {
  addDuration,
  addToDate,
  DATE_UNITS,
  dateDiff,
  durationFault,
  unitFault,
} from '../runtime/date-arithmetic.ts';
import { formatDate } from '../runtime/date-patterns.ts';
import { DATE_PARTS, edgeOf, partOf } from '../runtime/date-periods.ts';
import {
  type Dated,
  dateTimeFromSeconds,
  inZone,
  isDuration,
  millisOf,
  raiseOutOfRange,
  startOfDay,
} from '../runtime/dates.ts';
import { isTimeZone, zoneFault } from '../runtime/zones.ts';
import {
  DATE,
  DATE_TIME,
  DURATION,
  INTEGER,
  NUMBER,
  resolve,
  STRING,
  TIME_STAMP,
  type Type,
} from '../types/model.ts';
import { DATE_PATTERN, LOCALE, namedChoice } from './arguments.ts';
import { type Call, type FunctionDefinition, quoted, receiverOf, valueParameter } from './definition.ts';

type Moment = Dated | Numeric;

const MOMENTS = receiverOf('Date, DateTime or TimeStamp', 'date', 'dateTime', 'timeStamp');

/** A TimeStamp has no zone of its own, so it is seen in the flow's. */
function onClock<Value>(value: Value | Numeric, timeZone: string): Value | DateTime {
  return isNumeric(value) ? inZone(dateTimeFromSeconds(value) ?? raiseOutOfRange(), timeZone) : value;
}

function plainMomentType(type: Type): Type {
  const { kind } = resolve(type);
  return [DATE, TIME_STAMP].find((plain) => plain.kind === kind) ?? DATE_TIME;
}

const UNIT = valueParameter('unit', STRING, '"days"', {
  choices: quoted(DATE_UNITS),
  faultOf: (unit) => (DATE_UNITS.includes(unit) ? undefined : unitFault(unit)),
});

/** "The start of the month" is said in the singular, so that is taken too. */
const asUnit = (period: string): string => (DATE_UNITS.includes(`${period}s`) ? `${period}s` : period);
const PERIOD = {
  ...UNIT,
  starter: '"months"',
  faultOf: (period: string): string | undefined => UNIT.faultOf?.(asUnit(period)),
};
const PART = namedChoice('part', 'a part of a date', DATE_PARTS);

/** A function that gives a value of its receiver's type. A TimeStamp holds whole seconds, and is rounded down to one. */
const moving =
  <Args extends unknown[]>(move: <Value extends Dated>(value: Value, ...args: Args) => Value) =>
  ({ options }: Call): ((value: Moment, ...args: Args) => Moment) =>
  (value: Moment, ...args: Args): Moment =>
    isNumeric(value)
      ? move(onClock<DateTime>(value, options.timeZone), ...args).epochSeconds
      : move(value, ...args);

const likeReceiver = ({ receiver }: Call): Type => plainMomentType(receiver);

export const DATE_FUNCTIONS: FunctionDefinition[] = [
  {
    name: 'format',
    searchWords: ['TEXT', 'formatDateTime', 'toFormat'],
    title: 'Format as text',
    family: 'Date',
    help: 'Writes the date by a pattern, as its own clock shows it, with names in the language of a locale.',
    example: { expression: '"2025-03-31".toDate().format("dd.MM.yyyy")', result: '"31.03.2025"' },
    receiver: MOMENTS,
    parameters: [DATE_PATTERN, LOCALE],
    result: () => STRING,
    implement:
      ({ options }) =>
      (value: Moment, pattern: string, locale = options.locale) =>
        formatDate(onClock(value, options.timeZone), pattern, locale),
  },
  {
    name: 'inZone',
    searchWords: ['convertTimeZone', 'convertFromUtc', 'setZone'],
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
        faultOf: (zone) => (isTimeZone(zone) ? undefined : zoneFault(zone)),
      }),
    ],
    result: () => DATE_TIME,
    implement: () => (value: DateTime | Numeric, zone: string) => inZone(onClock(value, 'UTC'), zone),
  },
  {
    name: 'add',
    searchWords: ['EDATE', 'addDays', 'addHours', 'addToTime', 'subtractFromTime', 'plus', 'minus'],
    title: 'Add time',
    family: 'Date',
    help: 'Moves the date on, or back for a negative amount. A day that a month lacks becomes its last.',
    example: { expression: '"2025-01-31".toDate().add(1, "months")', result: '"2025-02-28"' },
    receiver: MOMENTS,
    parameters: [valueParameter('amount', NUMBER, '1'), UNIT],
    result: likeReceiver,
    implement: moving<[Numeric, string]>(addToDate),
  },
  {
    name: 'add',
    searchWords: ['period', 'interval'],
    title: 'Add a duration',
    family: 'Date',
    help: 'Moves the date by a Duration, or by a text such as P1M2D or -PT30M: first the months, then the days, then the time.',
    example: { expression: '"2025-01-31".toDate().add("P1M2D")', result: '"2025-03-02"' },
    receiver: MOMENTS,
    parameters: [
      valueParameter('duration', DURATION, '"P1D"', {
        needs: (given) => (resolve(given).kind === 'string' ? STRING : DURATION),
        faultOf: (text) => (isDuration(text) ? undefined : durationFault(text)),
        faultCode: 'invalid-pattern',
      }),
    ],
    result: likeReceiver,
    implement: moving<[string]>(addDuration),
  },
  {
    name: 'startOf',
    searchWords: ['startOfDay', 'startOfMonth', 'beginningOf', 'first day', 'truncate'],
    title: 'Start of a period',
    family: 'Date',
    help: 'The first day or moment of the year, month, week or other unit that it lies in. Weeks begin on Monday.',
    example: { expression: '"2025-03-14".toDate().startOf("months")', result: '"2025-03-01"' },
    receiver: MOMENTS,
    parameters: [PERIOD],
    result: likeReceiver,
    implement: moving<[string]>((value, period) => edgeOf(value, asUnit(period), 'start')),
  },
  {
    name: 'endOf',
    searchWords: ['EOMONTH', 'endOfMonth', 'last day'],
    title: 'End of a period',
    family: 'Date',
    help: 'The last day of the unit that a Date lies in, or the last millisecond of a DateTime’s.',
    example: { expression: '"2024-02-10".toDate().endOf("months")', result: '"2024-02-29"' },
    receiver: MOMENTS,
    parameters: [PERIOD],
    result: likeReceiver,
    implement: moving<[string]>((value, period) => edgeOf(value, asUnit(period), 'end')),
  },
  {
    name: 'part',
    searchWords: [...DATE_PARTS, 'ISOWEEKNUM', 'dayOfWeek', 'dayOfMonth', 'extract'],
    title: 'Part of the date',
    family: 'Date',
    help: 'The year, month, weekday or other part, as a number. Monday is 1, and weeks and their years are those of ISO 8601.',
    example: { expression: '"2027-01-01".toDate().part("week")', result: '53' },
    receiver: MOMENTS,
    parameters: [PART.parameter],
    result: () => INTEGER,
    implement:
      ({ options }) =>
      (value: Moment, part: string) =>
        partOf(onClock(value, options.timeZone), PART.read(part)),
  },
  {
    name: 'toMillis',
    searchWords: ['epoch', 'Unix time', 'getTime'],
    title: 'Milliseconds since 1970',
    family: 'Date',
    help: 'The whole milliseconds since 1970. A Date counts as its midnight in the time zone of the settings.',
    example: { expression: '"2025-03-14T10:10:00.123Z".toDateTime().toMillis()', result: '1741947000123' },
    receiver: MOMENTS,
    parameters: [],
    result: () => INTEGER,
    implement:
      ({ options: { timeZone } }) =>
      (value: Moment) =>
        millisOf(
          value instanceof CalendarDate ? startOfDay(value, timeZone) : onClock<DateTime>(value, timeZone),
        ),
  },
  {
    name: 'millisToDateTime',
    searchWords: ['epoch', 'Unix time', 'fromMillis'],
    title: 'Read as milliseconds since 1970',
    family: 'Number',
    help: 'The moment that many milliseconds after 1970, in the time zone of the settings.',
    example: { expression: '1741947000123.millisToDateTime()', result: '"2025-03-14T10:10:00.123Z"' },
    receiver: receiverOf('Numerical or Integer', 'number', 'integer'),
    parameters: [],
    result: () => DATE_TIME,
    implement:
      ({ options }) =>
      (millis: Numeric) =>
        onClock<DateTime>(multiply(millis, 0.001) ?? 0, options.timeZone),
  },
  {
    name: 'diff',
    searchWords: ['DATEDIF', 'dateDifference', 'diffTo', 'days between', 'age'],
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
