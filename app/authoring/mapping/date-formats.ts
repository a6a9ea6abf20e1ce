// How to write a source's dates so that they look like the examples in a target's sample.
import { textLiteral, withCall } from '../../engine/expression/index.ts';
import type { DateTime, Json } from '../../engine/json/index.ts';
import {
  formatDate,
  parseDate,
  parseDateTime,
  parseWithPattern,
  startOfDay,
} from '../../engine/runtime/index.ts';
import { textsIn } from './conversions.ts';
import { isKind } from './drop.ts';
import type { SourceNode } from './sources.ts';

export interface DateFormat {
  /** How it shows the first of the source's values. */
  example: string;
  write(text: string): string;
  /** It turns one of the source's values into one of the target's. */
  isProven: boolean;
}

/** Of patterns that fit an example equally well, the earlier is offered first. */
const DAYS = [
  ...['yyyy-MM-dd', 'yyyy/MM/dd', 'yyyy.MM.dd', 'yyyyMMdd'],
  ...['.', '/', '-'].flatMap((mark) =>
    ['dd MM yyyy', 'MM dd yyyy', 'd M yyyy', 'M d yyyy', 'dd MM yy', 'MM dd yy']
      .filter((order) => mark !== '.' || order.startsWith('d'))
      .map((order) => order.replaceAll(' ', mark)),
  ),
  ...['MMMM', 'MMM'].flatMap((month) => [
    `${month} d, yyyy`,
    `d ${month} yyyy`,
    `dd ${month} yyyy`,
    `d. ${month} yyyy`,
  ]),
  ...['dd-MMM-yyyy', 'EEE, dd MMM yyyy', 'EEEE, MMMM d, yyyy', 'EEEE, d MMMM yyyy'],
];
const TIMES = [' HH:mm', ' HH:mm:ss', ', HH:mm', ' h:mm a'];
const PATTERNS = [...DAYS, ...DAYS.flatMap((day) => TIMES.map((time) => day + time))];

/** Enough values to tell a form by. */
const MOST_VALUES = 20;
/** Where the samples fit more ways than this, the later ones are unlikely. */
const MOST_FORMATS = 3;
const LOOKS_DATED = /^(?=.*\d\d).{6,40}$/;
/** A moment whose day cannot be taken for a month, for a source without samples. */
const ANY_MOMENT = '2025-03-14T09:30:00Z';
/** The zone plays no part in a date's form. */
const ZONE = 'UTC';

/** The patterns by which all these texts are written. */
function patternsOf(texts: readonly string[]): string[] {
  if (texts.length === 0 || !texts.every((text) => LOOKS_DATED.test(text))) return [];
  return PATTERNS.filter((pattern) =>
    texts.every((text) => {
      const date = parseWithPattern(text, pattern, ZONE);
      return date && formatDate(date, pattern) === text;
    }),
  );
}

function readIso(text: string): DateTime | undefined {
  const day = parseDate(text);
  return day ? startOfDay(day, ZONE) : parseDateTime(text, ZONE);
}

/** The ways to read all the texts as dates, each with the arguments that `toDateTime` needs for it. */
function readingsOf(texts: readonly string[]): { args: string[]; dates: DateTime[] }[] {
  const iso = texts.flatMap((text) => readIso(text) ?? []);
  if (iso.length > 0 && iso.length === texts.length) return [{ args: [], dates: iso }];
  return patternsOf(texts).map((pattern) => ({
    args: [textLiteral(pattern)],
    dates: texts.flatMap((text) => parseWithPattern(text, pattern, ZONE) ?? []),
  }));
}

/** Likeliest first. There are none where the source is no date, or is text that has the target's form already. */
export function formatsLike(source: SourceNode, examples: readonly Json[]): DateFormat[] {
  const isDate = isKind(source.type, 'date') || isKind(source.type, 'dateTime');
  if (!isDate && !isKind(source.type, 'string')) return [];
  const [given, wanted] = [
    textsIn(source.samples).slice(0, MOST_VALUES),
    textsIn(examples).slice(0, MOST_VALUES),
  ];
  const values = isDate && given.length === 0 ? [ANY_MOMENT] : given;
  const patterns = patternsOf(wanted);
  const found = (patterns.length > 0 ? readingsOf(values) : []).flatMap(({ args, dates }) =>
    patterns.map((pattern) => ({
      results: dates.map((date) => formatDate(date, pattern)),
      write: (text: string) =>
        withCall(isDate ? text : withCall(text, 'toDateTime', ...args), 'format', textLiteral(pattern)),
    })),
  );
  if (!isDate && found.some(({ results }) => results.every((result, index) => result === values[index])))
    return [];
  return found
    .map(({ results, write }) => ({
      example: results[0] ?? '',
      write,
      isProven: results.some((result) => wanted.includes(result)),
    }))
    .sort((left, right) => Number(right.isProven) - Number(left.isProven))
    .filter((format, index, all) => all.findIndex(({ example }) => example === format.example) === index)
    .slice(0, MOST_FORMATS);
}
