import { expect, it } from 'vitest';
import { monthNumberOf } from './date-names.ts';
import { datePatternFault, formatDate, mendedDatePattern, parseWithPattern } from './date-patterns.ts';
import { dateOf, dateTimeText, inZone, parseDate, parseDateTime } from './dates.ts';
import { isTimeZone } from './zones.ts';

const read = (text) => parseDateTime(text, 'UTC');

it('zones are IANA’s', () => {
  expect(['BST', 'ist', 'CST', 'PST', 'AST', 'ECT', 'CEST', 'SystemV/EST5'].filter(isTimeZone)).toEqual([]);
  const zones = [
    'CET',
    'EST',
    'utc',
    'JST',
    'Etc/GMT+2',
    'US/Pacific',
    '+05:45',
    ...Intl.supportedValuesOf('timeZone'),
  ];
  expect(zones.filter((zone) => !isTimeZone(zone))).toEqual([]);
});

it.each([
  ['1985-04-12t23:20:50.52z', '1985-04-12T23:20:50.52Z'],
  ['1937-01-01T12:00:27.87+00:20', '1937-01-01T12:00:27.87+00:20'],
  ['2025-01-01T00:00:00-00:30', '2025-01-01T00:00:00-00:30'],
  ['2025-01-01T00:00:00-00:00', '2025-01-01T00:00:00Z'],
  ['2025-01-01T00:00:00+23:59', '2025-01-01T00:00:00+23:59'],
  ['1990-12-31T15:59:60-08:00', '1990-12-31T15:59:60-08:00'],
  ['2025-01-01T00:00:00+24:00', undefined],
  ['1990-12-31T23:58:60Z', undefined],
  ['1990-12-30T23:59:60Z', undefined],
  ['1990-12-31T23:59:60+01:00', undefined],
  ['1990-12-31T23:59:61Z', undefined],
])('RFC 3339: %s gives %s', (text, expected) => {
  const value = read(text);
  expect(value && dateTimeText(value)).toBe(expected);
});

it.each([
  ['Africa/Monrovia', '1970-06-01T12:00:00Z', '1970-06-01T11:16:00-00:44'],
  ['Europe/Dublin', '1900-06-01T12:00:00Z', '1900-06-01T11:35:00-00:25'],
  ['America/St_Johns', '2025-01-01T12:00:00Z', '2025-01-01T08:30:00-03:30'],
  ['Asia/Kathmandu', '2025-01-01T12:00:00Z', '2025-01-01T17:45:00+05:45'],
])('the odd offset of %s', (zone, instant, expected) => {
  expect(dateTimeText(inZone(read(instant), zone))).toBe(expected);
});

it.each([
  ['dd.mm.yyyy', 'dd.MM.yyyy'],
  ['yyyymmdd', 'yyyyMMdd'],
  ['yyyy-mm-dd HH:mm', 'yyyy-MM-dd HH:mm'],
  ["m/d/yy 'mm'", "M/d/yy 'mm'"],
  ['yyyy-MM-dd HH:MM', 'yyyy-MM-dd HH:mm'],
  ['yyyy-MM-dd mm', undefined],
])('%s mixes up months and minutes', (pattern, mended) => {
  expect(datePatternFault(pattern)).toContain('mm stands for minutes');
  expect(mendedDatePattern(pattern)).toBe(mended);
});

it.each(['mm:ss', 'HH:mm dd.MM.yyyy', 'HH:mm dd', "yyyy-DDD'T'HHmm", "H 'h' mm yyyy"])(
  '%s does not',
  (pattern) => {
    expect(datePatternFault(pattern)).toBeUndefined();
  },
);

it.each(['de', 'fr', 'tr', 'el', 'fi', 'cs', 'ru', 'zh', 'vi', 'ar', 'th', 'fa', 'en-GB'])(
  '%s reads the names that it writes',
  (locale) => {
    for (let month = 1; month <= 12; month++) {
      const date = parseDate(`2025-${String(month).padStart(2, '0')}-14`);
      for (const pattern of ['EEEE, d MMMM yyyy', 'EEE d MMM yyyy', 'd LLL yyyy'])
        expect(dateOf(parseWithPattern(formatDate(date, pattern, locale), pattern, 'UTC', locale))).toEqual(
          date,
        );
      expect(monthNumberOf(formatDate(date, 'MMMM', locale).toLocaleUpperCase(locale), locale)).toBe(month);
    }
  },
);
