// The transforms that could read a value as a date, and write that date.
import { isNumeric, type Numeric } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { add } from '../runtime/arithmetic.ts';
import { DATE_TIME, NUMBER, TIME_STAMP } from '../types/model.ts';
import { DATE_COST } from './transform-costs.ts';
import {
  attempt,
  callTransform,
  chain,
  callerOf,
  scaleTransform,
  type Transform,
  textTransform,
} from './transforms.ts';

/** Of patterns that fit an example equally well, the earlier is taken. */
const DAYS = [
  ...[
    'yyyy-MM-dd',
    'dd.MM.yyyy',
    'MM/dd/yyyy',
    'dd/MM/yyyy',
    'yyyy/MM/dd',
    'dd-MM-yyyy',
    'MM-dd-yyyy',
    'yyyy.MM.dd',
  ],
  ...[
    'yyyyMMdd',
    'd.M.yyyy',
    'M/d/yyyy',
    'd/M/yyyy',
    'MMMM d, yyyy',
    'MMM d, yyyy',
    'd MMMM yyyy',
    'd MMM yyyy',
  ],
  ...[
    'dd MMM yyyy',
    'dd MMMM yyyy',
    'MMM dd, yyyy',
    'MMMM dd, yyyy',
    'dd-MMM-yyyy',
    'MMM d yyyy',
    'd. MMMM yyyy',
  ],
  ...['dd.MM.yy', 'MM/dd/yy', 'dd/MM/yy', 'M/d/yy', 'ddMMyyyy', 'EEE, dd MMM yyyy', 'EEEE, MMMM d, yyyy'],
];
const TIMES = ['HH:mm:ss', 'HH:mm', 'h:mm a', 'hh:mm a', 'h:mm:ss a', 'HH:mm:ss.SSS', 'HHmmss'];
const PIECES = [
  'yyyy-MM',
  'MM/yyyy',
  'MMMM yyyy',
  'MMM yyyy',
  'yyyyMM',
  'MMM d',
  'MMMM d',
  'd MMM',
  'd MMMM',
  'dd.MM.',
  'MM/dd',
  'dd/MM',
];
const FIELDS = ['yyyy', 'MMMM', 'EEEE', 'MMM', 'EEE', 'MM', 'dd', 'HH', 'M', 'd'];
const WHOLE = [
  "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  "yyyy-MM-dd'T'HH:mm:ssxxx",
  "yyyy-MM-dd'T'HH:mm:ss",
  'EEE, dd MMM yyyy HH:mm:ss Z',
  'EEE MMM dd HH:mm:ss Z yyyy',
  "EEE, dd MMM yyyy HH:mm:ss 'GMT'",
  'yyyyMMddHHmmss',
];

const withTimes = (times: string[]): string[] => DAYS.flatMap((day) => times.map((time) => `${day} ${time}`));
const ranked = (
  patterns: string[],
  cost: number,
  make: (cost: number, pattern: string) => Transform,
): Transform[] => patterns.map((pattern, rank) => make(cost + rank * DATE_COST.perLaterPattern, pattern));

const lazily = (make: () => Transform[]): (() => Transform[]) => {
  let transforms: Transform[] | undefined;
  return () => (transforms ??= make());
};

const patternReaders = lazily(() =>
  ranked([...DAYS, ...withTimes(TIMES.slice(0, 3)), ...WHOLE], DATE_COST.fromPattern, (cost, pattern) =>
    textTransform('toDateTime', cost, pattern),
  ),
);

const writers = lazily(() => {
  const format = (cost: number, pattern: string): Transform =>
    callTransform(DATE_TIME, 'format', cost, pattern);
  return [
    callTransform(DATE_TIME, 'toString', DATE_COST.toIso),
    ...ranked([...DAYS, ...withTimes(TIMES.slice(0, 3)), ...WHOLE], DATE_COST.toWholeDate, format),
    ...ranked([...TIMES, ...PIECES], DATE_COST.toPiece, format),
    ...ranked(FIELDS, DATE_COST.toField, format),
  ];
});

const FROM_ISO = textTransform('toDateTime', DATE_COST.fromIso);
const IN_UTC = chain(FROM_ISO, callTransform(DATE_TIME, 'inZone', DATE_COST.inUtc, 'UTC'));
const FROM_SECONDS = chain(
  callTransform(NUMBER, 'toTimeStamp', DATE_COST.fromSeconds),
  callTransform(TIME_STAMP, 'toDateTime', 0),
);
const FROM_DIGITS = chain(
  textTransform('toTimeStamp', DATE_COST.fromDigits),
  callTransform(TIME_STAMP, 'toDateTime', 0),
);
const addToDate = callerOf(DATE_TIME, 'add');
const FROM_MILLISECONDS = chain(scaleTransform('/', 1000, DATE_COST.milliseconds), {
  cost: DATE_COST.fromSeconds,
  write: (text) => `${FROM_SECONDS.write('0')}.add(${text}, "seconds")`,
  run: (seconds) => addToDate(FROM_SECONDS.run(0), seconds, 'seconds'),
});
/** Numbers are read as times from 1973 to 2286. Others are more likely counts or ids. */
export const EARLIEST_SECONDS = 1e8;
const LATEST_SECONDS = 1e10;
const LONGEST_DATE = 40;
/** Of the patterns that read a text, only the likeliest are kept, since each is tried with every way to write. */
const MOST_READERS = 4;
const LOOKS_DATED =
  /^(?:\d{8}|\d{14}|\d{1,4}([-./])\w{1,3}\1\d{2,4}(?: .*)?|(?:\w+,? ){2,5}(?:[\d:+ ]+ )?\d{4}(?: .*)?)$/;

/** The transforms that give a DateTime for this value. */
export function dateReaders(value: Json): Transform[] {
  if (isNumeric(value)) {
    const size = typeof value === 'number' && Number.isInteger(value) ? value : 0;
    if (size >= EARLIEST_SECONDS && size < LATEST_SECONDS) return [FROM_SECONDS];
    return size >= EARLIEST_SECONDS * 1000 && size < LATEST_SECONDS * 1000 ? [FROM_MILLISECONDS] : [];
  }
  if (typeof value !== 'string' || value.length > LONGEST_DATE) return [];
  if (/^\d{10}$/.test(value)) return [FROM_DIGITS];
  if (/^\d{4}-\d\d-\d\d/.test(value) && attempt(FROM_ISO, value))
    return /:\d\d(?:\.\d+)?[+-]/.test(value) ? [FROM_ISO, IN_UTC] : [FROM_ISO];
  return LOOKS_DATED.test(value)
    ? patternReaders()
        .filter((reader) => attempt(reader, value))
        .slice(0, MOST_READERS)
    : [];
}

/** The reader followed by each way to write a date. The date that was last read is kept, since all ask for the same. */
export function dateFormats(reader: Transform): Transform[] {
  let last: { value: unknown; date: ReturnType<Transform['run']> } | undefined;
  const once: Transform = {
    ...reader,
    run: (value) => (last?.value === value ? last : (last = { value, date: reader.run(value) })).date,
  };
  return writers().map((writer) => chain(once, writer));
}

const TO_SECONDS = chain(
  callTransform(DATE_TIME, 'toTimeStamp', DATE_COST.toSeconds),
  callTransform(TIME_STAMP, 'toNumerical', 0),
);

const WHOLE_MILLISECONDS = chain(TO_SECONDS, scaleTransform('*', 1000, DATE_COST.milliseconds));
const FRACTION = chain(
  callTransform(DATE_TIME, 'format', DATE_COST.fraction, 'SSS'),
  textTransform('toNumerical', 0),
);

/** The ways from a DateTime to the time since 1970: seconds, and milliseconds without and with its fraction. */
export const TO_EPOCH: Transform[] = [
  TO_SECONDS,
  WHOLE_MILLISECONDS,
  {
    cost: WHOLE_MILLISECONDS.cost + FRACTION.cost,
    write: (text) => `${WHOLE_MILLISECONDS.write(text)} + ${FRACTION.write(text)}`,
    run: (date) => add(WHOLE_MILLISECONDS.run(date) as Numeric, FRACTION.run(date) as Numeric),
  },
];
