// Date patterns in the letters of Unicode's LDML, such as `yyyy-MM-dd HH:mm:ss`. `docs/functions.md` lists them.
import { raise } from '../json/errors.ts';
import { CalendarDate, type DateTime } from '../json/values.ts';
import { dateOfEpochDay, epochDayOf, validDate, weekdayOf } from './calendar.ts';
import { type DateSymbol, type DateFields, literally, symbolOf } from './date-symbols.ts';
import { atClockTime, type Dated, momentOf } from './dates.ts';
import { byLocale } from './locales.ts';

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
const LONGEST_PATTERN = 1000;
const compiledFor = byLocale(() => new Map<string, DatePattern>());

function adviceFor(run: string): string {
  if (run.startsWith('Y')) return 'Write yyyy for the year.';
  if (run.startsWith('D')) return 'Write dd for the day of the month.';
  if (run.startsWith('d')) return 'Write EEE or EEEE for the name of the day.';
  if (/^[fF]/.test(run)) return 'Write SSS for the fraction of a second.';
  if (/^[At]/.test(run)) return "Write a for AM or PM, and put plain text in single quotes, as in 'at'.";
  if (/^[zK]/.test(run)) return 'Write XXX for the offset.';
  return "Use yyyy, MM, dd, HH, mm and ss, and put plain text in single quotes, as in 'at'.";
}

const isLetterOf = (token: string | undefined, letters: string): boolean =>
  token !== undefined && letters.includes(token.charAt(0));

const tokensOf = (pattern: string): string[] => pattern.match(TOKEN) ?? [];

/** Spreadsheets write both months and minutes as `mm`. Here the letter case tells them apart, and people mix it up. */
function mixUpIn(pattern: string): { fault: string; mended?: string } | undefined {
  const tokens = tokensOf(pattern);
  const symbolBeside = (index: number, side: -1 | 1): string | undefined =>
    (side < 0 ? tokens.slice(0, index).reverse() : tokens.slice(index + 1)).find((token) =>
      /^[A-SU-Za-z]/.test(token ?? ''),
    );
  const has = (letters: string): boolean => tokens.some((token) => isLetterOf(token, letters));
  const isMonth = (index: number): boolean =>
    !has('ML') &&
    !isLetterOf(symbolBeside(index, -1), 'Hh') &&
    (isLetterOf(symbolBeside(index, -1), 'dyu') || isLetterOf(symbolBeside(index, 1), 'dyu'));
  const isMinute = (index: number): boolean =>
    !has('m') && tokens[index - 1] === ':' && isLetterOf(tokens[index - 2], 'Hh');
  const mended = tokens
    .map((token, index) => {
      if (isLetterOf(token, 'm') && isMonth(index)) return token.toUpperCase();
      return /^MM?$/.test(token) && isMinute(index) ? token.toLowerCase() : token;
    })
    .join('');
  const rule = `In the date pattern "${pattern}", mm stands for minutes and MM for the month.`;
  if (mended !== pattern) return { fault: `${rule} Write "${mended}".`, mended };
  return has('m') && has('dyu') && !has('Hh') ? { fault: `${rule} Minutes need an hour (HH).` } : undefined;
}

/** The pattern that was surely meant, where months and minutes are mixed up. */
export const mendedDatePattern = (pattern: string): string | undefined => mixUpIn(pattern)?.mended;

/** The pattern's parts, or what is wrong with it. */
function splitPattern(pattern: string, locale: string): DatePattern['parts'] | string {
  if (pattern === '') return 'The date pattern is empty. Write one such as yyyy-MM-dd.';
  if (pattern.length > LONGEST_PATTERN)
    return `A date pattern can have at most ${LONGEST_PATTERN} characters.`;
  const parts: DatePattern['parts'] = [];
  for (const [token, letter] of pattern.matchAll(TOKEN)) {
    if (token === "'") return `The date pattern "${pattern}" has a quote that is not closed.`;
    if (letter !== undefined && token !== 'T') {
      const symbol = symbolOf(token, locale);
      if (!symbol) return `${token} means nothing in the date pattern "${pattern}". ${adviceFor(token)}`;
      parts.push(symbol);
    } else {
      const isQuoted = token.startsWith("'") && token !== "''";
      parts.push((isQuoted ? token.slice(1, -1) : token).replaceAll("''", "'"));
    }
  }
  const isTooLong = parts.filter((part) => typeof part !== 'string').length > MOST_SYMBOLS;
  return isTooLong
    ? `A date pattern can have at most ${MOST_SYMBOLS} parts.`
    : (mixUpIn(pattern)?.fault ?? parts);
}

/** Why the text is no date pattern; undefined where it is one. */
export function datePatternFault(pattern: string): string | undefined {
  const parts = splitPattern(pattern, '');
  return typeof parts === 'string' ? parts : undefined;
}

function compile(pattern: string, locale: string): DatePattern {
  const compiled = compiledFor(locale);
  const known = compiled.get(pattern);
  if (known) return known;
  const parts = splitPattern(pattern, locale);
  if (typeof parts === 'string') return raise('conversion-failed', parts);
  const shapes = parts.map((part) => (typeof part === 'string' ? literally(part) : `(${part.shape})`));
  const symbols = parts.filter((part) => typeof part !== 'string');
  const result = { parts, symbols, reader: new RegExp(`^${shapes.join('')}$`, 'i') };
  if (compiled.size >= CACHED_PATTERNS) compiled.clear();
  compiled.set(pattern, result);
  return result;
}

/** Writes the value as its own clock shows it. A Date counts as its midnight in UTC. */
export function formatDate(value: Dated, pattern: string, locale = ''): string {
  const moment = momentOf(value);
  let text = '';
  for (const part of compile(pattern, locale).parts)
    text += typeof part === 'string' ? part : part.write(moment);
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
export function parseWithPattern(
  text: string,
  pattern: string,
  timeZone: string,
  locale = '',
): DateTime | undefined {
  const { symbols, reader } = compile(pattern, locale);
  const found = reader.exec(text) ?? reader.exec(text.normalize());
  if (!found) return undefined;
  const reading: DateFields = {};
  symbols.forEach((symbol, index) => Object.assign(reading, symbol.read(found[index + 1] ?? '')));

  const { year, minute = 0, second = 0, fraction = '', offsetMinutes } = reading;
  if (year === undefined) {
    raise('conversion-failed', `A date cannot be read with "${pattern}", as that has no year (yyyy).`);
  }
  const date = dateRead(year, reading);
  const hour = hourRead(reading);
  if (!date || hour === undefined) return undefined;
  return atClockTime(date, hour, minute, second, fraction, offsetMinutes ?? timeZone);
}
