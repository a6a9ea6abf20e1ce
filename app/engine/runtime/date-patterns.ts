// Date patterns in the letters of Unicode's LDML, such as `yyyy-MM-dd HH:mm:ss`. `docs/functions.md` lists them.
import { raise } from '../json/errors.ts';
import { CalendarDate, type DateTime } from '../json/values.ts';
import {
  dateOfEpochDay,
  epochDayOf,
  secondOfDay,
  SECONDS_A_DAY,
  validDate,
  wallSecondsOf,
  weekdayOf,
} from './calendar.ts';
import { type DateSymbol, type Moment, type DateFields, symbolOf } from './date-symbols.ts';
import { atWallTime, dateOf } from './dates.ts';

interface DatePattern {
  parts: (string | DateSymbol)[];
  symbols: DateSymbol[];
  /** Has one group for each symbol. */
  reader: RegExp;
}

const TOKEN = /''|'(?:[^']|'')*'|([A-Za-z])\1*|[^A-Za-z']+|'/g;
const CACHED_PATTERNS = 500;
/** Reading can try two widths for each symbol, so their number is bounded. */
const MOST_SYMBOLS = 24;
const compiled = new Map<string, DatePattern>();

function adviceFor(run: string): string {
  if (run.startsWith('Y')) return 'Write yyyy for the year.';
  if (run.startsWith('D')) return 'Write dd for the day of the month.';
  if (run.startsWith('d')) return 'Write EEE or EEEE for the name of the day.';
  if (/^[fF]/.test(run)) return 'Write SSS for the fraction of a second.';
  if (/^[At]/.test(run)) return "Write a for AM or PM, and put plain text in single quotes, as in 'at'.";
  if (/^[zK]/.test(run)) return 'Write XXX for the offset.';
  return "Use yyyy, MM, dd, HH, mm and ss, and put plain text in single quotes, as in 'at'.";
}

/** The pattern's parts, or what is wrong with it. */
function splitPattern(pattern: string): DatePattern['parts'] | string {
  if (pattern === '') return 'The date pattern is empty. Write one such as yyyy-MM-dd.';
  const parts: DatePattern['parts'] = [];
  for (const [token, letter] of pattern.matchAll(TOKEN)) {
    if (token === "'") return `The date pattern "${pattern}" has a quote that is not closed.`;
    if (letter !== undefined && token !== 'T') {
      const symbol = symbolOf(token);
      if (!symbol) return `${token} means nothing in the date pattern "${pattern}". ${adviceFor(token)}`;
      parts.push(symbol);
    } else {
      const isQuoted = token.startsWith("'") && token !== "''";
      parts.push((isQuoted ? token.slice(1, -1) : token).replaceAll("''", "'"));
    }
  }
  const isTooLong = parts.filter((part) => typeof part !== 'string').length > MOST_SYMBOLS;
  return isTooLong ? `A date pattern can have at most ${MOST_SYMBOLS} parts.` : parts;
}

/** Why the text is no date pattern; undefined where it is one. */
export function datePatternFault(pattern: string): string | undefined {
  const parts = splitPattern(pattern);
  return typeof parts === 'string' ? parts : undefined;
}

function compile(pattern: string): DatePattern {
  const known = compiled.get(pattern);
  if (known) return known;
  const parts = splitPattern(pattern);
  if (typeof parts === 'string') return raise('conversion-failed', parts);
  const shapes = parts.map((part) =>
    typeof part === 'string' ? part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : `(${part.shape})`,
  );
  const symbols = parts.filter((part) => typeof part !== 'string');
  const result = { parts, symbols, reader: new RegExp(`^${shapes.join('')}$`, 'i') };
  if (compiled.size >= CACHED_PATTERNS) compiled.clear();
  compiled.set(pattern, result);
  return result;
}

function momentOf(value: CalendarDate | DateTime): Moment {
  if (value instanceof CalendarDate) {
    return { date: value, hour: 0, minute: 0, second: 0, fraction: '', offsetMinutes: 0 };
  }
  const seconds = secondOfDay(wallSecondsOf(value));
  return {
    date: dateOf(value),
    hour: Math.floor(seconds / 3600),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
    fraction: value.fraction,
    offsetMinutes: value.offsetMinutes,
  };
}

/** Writes the value as its own clock shows it. A Date counts as its midnight in UTC. */
export function formatDate(value: CalendarDate | DateTime, pattern: string): string {
  const moment = momentOf(value);
  let text = '';
  for (const part of compile(pattern).parts) text += typeof part === 'string' ? part : part.write(moment);
  return text;
}

/** Undefined where the day does not exist or the parts that were read contradict each other. */
function dateRead(
  year: number,
  { month, day, dayOfYear, quarter, weekday }: DateFields,
): CalendarDate | undefined {
  const date =
    dayOfYear === undefined
      ? validDate(year, month ?? (quarter ?? 1) * 3 - 2, day ?? 1)
      : dateOfEpochDay(epochDayOf(new CalendarDate(year, 1, 1)) + dayOfYear - 1);
  if (date?.year !== year) return undefined;
  const pairs = [
    [month, date.month],
    [day, date.day],
    [quarter, Math.ceil(date.month / 3)],
    [weekday, weekdayOf(date)],
  ];
  return pairs.every(([read, actual]) => read === undefined || read === actual) ? date : undefined;
}

function hourRead({ hour, hourOfHalfDay, isAfternoon }: DateFields): number | undefined {
  if (hourOfHalfDay === undefined) {
    const contradicts = isAfternoon !== undefined && isAfternoon !== (hour ?? 0) >= 12;
    return contradicts ? undefined : (hour ?? 0);
  }
  if (hourOfHalfDay < 1 || hourOfHalfDay > 12) return undefined;
  return isAfternoon === undefined ? hourOfHalfDay : (hourOfHalfDay % 12) + (isAfternoon ? 12 : 0);
}

/** Undefined where the text does not fit the pattern. A text without an offset is in `timeZone`. */
export function parseWithPattern(text: string, pattern: string, timeZone: string): DateTime | undefined {
  const { symbols, reader } = compile(pattern);
  const found = reader.exec(text);
  if (!found) return undefined;
  const reading: DateFields = {};
  symbols.forEach((symbol, index) => Object.assign(reading, symbol.read(found[index + 1] ?? '')));

  const { year, minute = 0, second = 0, fraction = '', offsetMinutes } = reading;
  if (year === undefined) {
    raise('conversion-failed', `A date cannot be read with "${pattern}", as that has no year (yyyy).`);
  }
  const date = dateRead(year, reading);
  const hour = hourRead(reading);
  if (!date || hour === undefined || hour > 23 || minute > 59 || second > 59) return undefined;
  const wallSeconds = epochDayOf(date) * SECONDS_A_DAY + hour * 3600 + minute * 60 + second;
  return atWallTime(wallSeconds, fraction, offsetMinutes ?? timeZone);
}
