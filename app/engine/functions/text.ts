// Text functions that search, cut and fill. Positions and lengths count code points.
import { raise } from '../json/errors.ts';
import { refuseLargeDocument } from '../json/limits.ts';
import type { Numeric } from '../json/numbers.ts';
import { BOOLEAN, INTEGER, listOf, NUMBER, orNull, STRING } from '../types/model.ts';
import { COUNT, countArgument, wholeArgument } from './arguments.ts';
import { type FunctionDefinition, valueParameter } from './definition.ts';
import { PART, textFunction } from './text-parts.ts';

const SURROGATE = /[\ud800-\udfff]/;
const SURROGATE_PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;

/** V8 ends the whole process at a list of 2^27 items, and nothing can interrupt the making of one. */
const MOST_PARTS = 100_000_000;

const refuseParts = (): never =>
  raise('limit', 'The text has more than 100 million parts, which is the limit.');

function partsOf(text: string, separator: string): string[] {
  if (separator === '') return text.length > MOST_PARTS ? refuseParts() : [...text];
  const parts = text.split(separator, MOST_PARTS + 1);
  return parts.length > MOST_PARTS ? refuseParts() : parts;
}

const lengthOf = (text: string): number => text.length - (text.match(SURROGATE_PAIRS)?.length ?? 0);

const slice = (text: string, start: number, end?: number): string =>
  SURROGATE.test(text) ? [...text].slice(start, end).join('') : text.slice(start, end);

const position = (value: Numeric): number => Math.max(wholeArgument(value, 'A position'), 0);

function padding(text: string, length: Numeric, filler = ' '): string {
  const missing = wholeArgument(length, 'The length') - lengthOf(text);
  if (missing <= 0 || filler === '') return '';
  refuseLargeDocument(missing);
  return slice(filler.repeat(Math.ceil(missing / lengthOf(filler))), 0, missing);
}

function before(text: string, part: string): string | null {
  const index = text.indexOf(part);
  return index < 0 ? null : text.slice(0, index);
}

function after(text: string, part: string): string | null {
  const index = text.indexOf(part);
  return index < 0 ? null : text.slice(index + part.length);
}

function substringFromEnd(
  text: string,
  positions: (number | undefined)[],
): { title: string; text: string } | undefined {
  const [start, end] = positions;
  if (start !== undefined && positions.length === 1)
    return { title: `Take the last ${-start} with right()`, text: `${text}.right(${-start})` };
  if (start === undefined || end === undefined) return undefined;
  const place = (at: number): string => (at < 0 ? `${text}.length() - ${-at}` : String(at));
  return { title: 'Count from the end', text: `${text}.substring(${place(start)}, ${place(end)})` };
}

const PADDING = [
  valueParameter('length', NUMBER, '5'),
  valueParameter('filler', STRING, '"0"', { optional: true }),
];

export const TEXT_FUNCTIONS: FunctionDefinition[] = [
  textFunction({
    name: 'trim',
    searchWords: ['strip', 'whitespace'],
    title: 'Remove outer spaces',
    help: 'Removes white space from both ends.',
    example: { expression: '"  Ada ".trim()', result: '"Ada"' },
    gives: STRING,
    implement: () => (text: string) => text.trim(),
  }),
  textFunction({
    name: 'length',
    aliases: ['count'],
    searchWords: ['LEN'],
    title: 'Length',
    help: 'Counts the characters.',
    example: { expression: '"Ada".length()', result: '3' },
    gives: INTEGER,
    implement: () => lengthOf,
  }),
  textFunction({
    name: 'isEmpty',
    searchWords: ['ISBLANK', 'empty'],
    title: 'Is empty',
    help: 'True for a text with no characters, and for null.',
    example: { expression: '"".isEmpty()', result: 'true' },
    onNull: 'givesTrue',
    gives: BOOLEAN,
    implement: () => (text: string | null) => !text,
  }),
  textFunction({
    name: 'contains',
    aliases: ['includes'],
    searchWords: ['SEARCH', 'FIND'],
    title: 'Contains',
    help: 'True if the other text occurs in it. Letter case counts.',
    example: { expression: '"Lovelace".contains("love")', result: 'false' },
    parameters: [PART],
    gives: BOOLEAN,
    implement: () => (text: string, part: string) => text.includes(part),
  }),
  textFunction({
    name: 'startsWith',
    title: 'Starts with',
    help: 'True if it begins with the other text.',
    example: { expression: '"INV-17".startsWith("INV")', result: 'true' },
    parameters: [PART],
    gives: BOOLEAN,
    implement: () => (text: string, part: string) => text.startsWith(part),
  }),
  textFunction({
    name: 'endsWith',
    title: 'Ends with',
    help: 'True if it ends with the other text.',
    example: { expression: '"report.csv".endsWith(".csv")', result: 'true' },
    parameters: [PART],
    gives: BOOLEAN,
    implement: () => (text: string, part: string) => text.endsWith(part),
  }),
  textFunction({
    name: 'indexOf',
    searchWords: ['FIND', 'SEARCH'],
    title: 'Position of',
    help: 'Where the other text first occurs, counted from 0; or -1 if it does not.',
    example: { expression: '"ada@example.com".indexOf("@")', result: '3' },
    parameters: [PART],
    gives: INTEGER,
    implement: () => (text: string, part: string) => {
      const index = text.indexOf(part);
      return index < 0 ? -1 : lengthOf(text.slice(0, index));
    },
  }),
  textFunction({
    name: 'substring',
    aliases: ['slice'],
    searchWords: ['MID'],
    title: 'Part of the text',
    help: 'The characters from start up to, but not including, end. Positions count from 0.',
    example: { expression: '"Lovelace".substring(0, 4)', result: '"Love"' },
    parameters: [
      valueParameter('start', NUMBER, '0'),
      valueParameter('end', NUMBER, '3', { optional: true }),
    ],
    fromEnd: substringFromEnd,
    gives: STRING,
    implement: () => (text: string, start: Numeric, end?: Numeric) =>
      slice(text, position(start), end === undefined ? undefined : position(end)),
  }),
  textFunction({
    name: 'left',
    searchWords: ['take', 'truncate'],
    title: 'First characters',
    help: 'At most this many characters from the start.',
    example: { expression: '"Lovelace".left(4)', result: '"Love"' },
    parameters: [COUNT],
    gives: STRING,
    implement: () => (text: string, count: Numeric) => slice(text, 0, countArgument(count)),
  }),
  textFunction({
    name: 'right',
    searchWords: ['ending', 'suffix'],
    title: 'Last characters',
    help: 'At most this many characters from the end.',
    example: { expression: '"Lovelace".right(4)', result: '"lace"' },
    parameters: [COUNT],
    gives: STRING,
    implement: () => (text: string, count: Numeric) =>
      slice(text, Math.max(lengthOf(text) - countArgument(count), 0)),
  }),
  textFunction({
    name: 'before',
    aliases: ['substringBefore'],
    searchWords: ['TEXTBEFORE'],
    title: 'Text before',
    help: 'What stands before the first occurrence of the other text, or null if there is none.',
    example: { expression: '"ada@example.com".before("@")', result: '"ada"' },
    parameters: [{ ...PART, starter: '" "' }],
    gives: orNull(STRING),
    implement: () => before,
  }),
  textFunction({
    name: 'after',
    aliases: ['substringAfter'],
    searchWords: ['TEXTAFTER', 'extractDomain'],
    title: 'Text after',
    help: 'What stands after the first occurrence of the other text, or null if there is none.',
    example: { expression: '"ada@example.com".after("@")', result: '"example.com"' },
    parameters: [{ ...PART, starter: '" "' }],
    gives: orNull(STRING),
    implement: () => after,
  }),
  textFunction({
    name: 'split',
    searchWords: ['TEXTSPLIT', 'text to columns'],
    title: 'Split into a list',
    help: 'Cuts the text at each separator.',
    example: { expression: '"a,b".split(",")', result: '["a","b"]' },
    parameters: [valueParameter('separator', STRING, '","')],
    gives: listOf(STRING),
    implement: () => partsOf,
  }),
  textFunction({
    name: 'replace',
    aliases: ['replaceAll'],
    searchWords: ['SUBSTITUTE'],
    title: 'Replace',
    help: 'Replaces every occurrence of one text with another. No character is special.',
    example: { expression: '"a.b.c".replace(".", "-")', result: '"a-b-c"' },
    parameters: [valueParameter('find', STRING, '" "'), valueParameter('replacement', STRING, '"-"')],
    gives: STRING,
    implement: () => (text: string, find: string, replacement: string) =>
      find === '' ? text : partsOf(text, find).join(replacement),
  }),
  textFunction({
    name: 'padStart',
    searchWords: ['leading zeros', 'padLeft'],
    title: 'Fill at the start',
    help: 'Makes the text as long as asked by filling in front, with spaces unless told otherwise.',
    example: { expression: '"42".padStart(5, "0")', result: '"00042"' },
    parameters: PADDING,
    gives: STRING,
    implement: () => (text: string, length: Numeric, filler?: string) => padding(text, length, filler) + text,
  }),
  textFunction({
    name: 'padEnd',
    searchWords: ['padRight'],
    title: 'Fill at the end',
    help: 'Makes the text as long as asked by filling behind, with spaces unless told otherwise.',
    example: { expression: '"ab".padEnd(4, ".")', result: '"ab.."' },
    parameters: PADDING,
    gives: STRING,
    implement: () => (text: string, length: Numeric, filler?: string) => text + padding(text, length, filler),
  }),
];
