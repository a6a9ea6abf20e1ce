// What each run of letters in a date pattern writes and reads.
import { dayOfYear, weekdayOf } from './calendar.ts';
import { dateNames, nameSpellings } from './date-names.ts';
import { type Moment, offsetText, withoutTrailingZeros } from './dates.ts';
import { MAIL_ZONE_NAMES, parseMailOffset, parseOffset } from './zones.ts';

/** What has been read of a text. */
export interface DateFields {
  year?: number;
  month?: number;
  day?: number;
  dayOfYear?: number;
  quarter?: number;
  weekday?: number;
  hour?: number;
  hourOfHalfDay?: number;
  isAfternoon?: boolean;
  minute?: number;
  second?: number;
  fraction?: string;
  offsetMinutes?: number;
}

export interface DateSymbol {
  write: (moment: Moment) => string;
  /** A regular expression, without groups, for the text that `read` takes. */
  shape: string;
  read: (text: string) => DateFields;
}

/** Two-digit years from here up are read as 19xx, as POSIX has it. */
const FIRST_SHORT_YEAR = 69;

function numeric(
  field: keyof DateFields,
  width: number,
  most: number,
  pick: (moment: Moment) => number,
): DateSymbol {
  return {
    write: (moment) => String(pick(moment)).padStart(width, '0'),
    shape: `\\d{${width},${most}}`,
    read: (text) => ({ [field]: Number(text) }),
  };
}

export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** It reads the names that it writes, unless it is given other spellings, in small letters. */
function named(
  names: string[],
  pick: (moment: Moment) => number,
  read: (index: number) => DateFields,
  spellings: ReadonlyMap<string, number> = new Map(names.map((name, index) => [name.toLowerCase(), index])),
): DateSymbol {
  return {
    write: (moment) => names[pick(moment)] ?? '',
    shape: [...names, ...spellings.keys()].map(literally).join('|'),
    read: (text) => read(spellings.get(text.toLowerCase()) ?? -1),
  };
}

/** `L` is LDML's letter for a month that stands alone. Languages cut names short in many ways, so all are read. */
function nameSymbol(letter: string, count: number, locale: string): DateSymbol {
  const kind = letter === 'E' ? 'weekday' : 'month';
  const names = dateNames(locale, kind, count === 4 ? 'long' : 'short')[letter === 'L' ? 'alone' : 'inDate'];
  const spellings = locale === '' ? undefined : nameSpellings(locale, kind);
  return kind === 'month'
    ? named(
        names,
        ({ date }) => date.month - 1,
        (index) => ({ month: index + 1 }),
        spellings,
      )
    : named(
        names,
        ({ date }) => weekdayOf(date),
        (weekday) => ({ weekday }),
        spellings,
      );
}

function yearSymbol(count: number): DateSymbol {
  if (count !== 2) return numeric('year', 4, 4, ({ date }) => date.year);
  return {
    ...numeric('year', 2, 2, ({ date }) => date.year % 100),
    read: (text) => ({ year: Number(text) + (Number(text) < FIRST_SHORT_YEAR ? 2000 : 1900) }),
  };
}

function offsetSymbol(style: 'short' | 'basic' | 'extended', utc?: 'Z'): DateSymbol {
  return {
    write: ({ offsetMinutes }) => {
      if (utc && offsetMinutes === 0) return utc;
      const text = offsetText(offsetMinutes);
      if (style === 'extended') return text;
      return text.replace(style === 'short' ? /:(?:00)?/ : ':', '');
    },
    shape: 'Z|[+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?',
    read: (text) => ({ offsetMinutes: parseOffset(text) }),
  };
}

function dateSymbol(letter: string, count: number, locale: string): DateSymbol | undefined {
  if (count > 4) return undefined;
  if (letter === 'y' || letter === 'u') return yearSymbol(count);
  if ('ML'.includes(letter) && count <= 2) return numeric('month', count, 2, ({ date }) => date.month);
  if (letter === 'd' && count <= 2) return numeric('day', count, 2, ({ date }) => date.day);
  if (letter === 'D' && count === 3) return numeric('dayOfYear', 3, 3, ({ date }) => dayOfYear(date));
  if (letter === 'Q' && count <= 2)
    return numeric('quarter', count, count, ({ date }) => Math.ceil(date.month / 3));
  return 'MLE'.includes(letter) ? nameSymbol(letter, count, locale) : undefined;
}

function timeSymbol(letter: string, count: number): DateSymbol | undefined {
  if (letter === 'S') {
    return {
      write: ({ fraction }) => fraction.padEnd(count, '0').slice(0, count),
      shape: `\\d{${count}}`,
      read: (text) => ({ fraction: withoutTrailingZeros(text) }),
    };
  }
  if (count > 2) return undefined;
  if (letter === 'H') return numeric('hour', count, 2, ({ hour }) => hour);
  if (letter === 'h') return numeric('hourOfHalfDay', count, 2, ({ hour }) => hour % 12 || 12);
  if (letter === 'm') return numeric('minute', count, 2, ({ minute }) => minute);
  if (letter === 's') return numeric('second', count, 2, ({ second }) => second);
  if (letter !== 'a') return undefined;
  return named(
    ['AM', 'PM'],
    ({ hour }) => Number(hour >= 12),
    (half) => ({ isAfternoon: half === 1 }),
  );
}

function zoneSymbol(letter: string, count: number): DateSymbol | undefined {
  if (letter === 'Z') {
    const { write, shape } = count === 5 ? offsetSymbol('extended', 'Z') : offsetSymbol('basic');
    return {
      write,
      shape: `(?:GMT|UTC)?(?:${shape})|${MAIL_ZONE_NAMES.join('|')}`,
      read: (text) => ({ offsetMinutes: parseMailOffset(text) }),
    };
  }
  if (letter !== 'X' && letter !== 'x') return undefined;
  const style = (['short', 'basic', 'extended'] as const)[count - 1];
  return style && offsetSymbol(style, letter === 'X' ? 'Z' : undefined);
}

/** The meaning of a run of one letter, such as `yyyy`; undefined where it has none. */
export function symbolOf(run: string, locale: string): DateSymbol | undefined {
  const letter = run.charAt(0);
  return (
    dateSymbol(letter, run.length, locale) ?? timeSymbol(letter, run.length) ?? zoneSymbol(letter, run.length)
  );
}
