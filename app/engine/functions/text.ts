import { raise } from '../json/errors.ts';
import { refuseLargeDocument } from '../json/limits.ts';
import type { Numeric } from '../json/numbers.ts';
import { compilePattern, patternFault } from '../runtime/patterns.ts';
import { BOOLEAN, INTEGER, listOf, NUMBER, orNull, STRING, type Type } from '../types/model.ts';
import { wholeArgument } from './arguments.ts';
import { type FunctionDefinition, type Implementation, receiverOf, valueParameter } from './definition.ts';

const SURROGATE = /[\ud800-\udfff]/;
const SURROGATE_PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;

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

function urlEncode(text: string): string {
  try {
    return encodeURIComponent(text);
  } catch {
    return raise('conversion-failed', 'This text holds half of a character, which a URL cannot spell.');
  }
}

interface TextFunction extends Pick<
  FunctionDefinition,
  'name' | 'aliases' | 'title' | 'help' | 'example' | 'onNull'
> {
  parameters?: FunctionDefinition['parameters'];
  gives: Type;
  run: Implementation;
}

const textFunction = ({ gives, run, parameters = [], ...words }: TextFunction): FunctionDefinition => ({
  ...words,
  family: 'Text',
  receiver: receiverOf('String', 'string'),
  parameters,
  result: () => gives,
  implement: () => run,
});

const PART = valueParameter('text', STRING, '""');
const PATTERN = valueParameter('pattern', STRING, '"\\\\d+"', {
  faultOf: patternFault,
  faultCode: 'invalid-pattern',
});
const PADDING = [
  valueParameter('length', NUMBER, '5'),
  valueParameter('filler', STRING, '"0"', { optional: true }),
];

export const TEXT_FUNCTIONS: FunctionDefinition[] = [
  textFunction({
    name: 'trim',
    title: 'Remove outer spaces',
    help: 'Removes white space from both ends.',
    example: { expression: '"  Ada ".trim()', result: '"Ada"' },
    gives: STRING,
    run: (text: string) => text.trim(),
  }),
  textFunction({
    name: 'toUpper',
    aliases: ['toUpperCase'],
    title: 'Upper case',
    help: 'Writes every letter as a capital.',
    example: { expression: '"Ada".toUpper()', result: '"ADA"' },
    gives: STRING,
    run: (text: string) => text.toUpperCase(),
  }),
  textFunction({
    name: 'toLower',
    aliases: ['toLowerCase'],
    title: 'Lower case',
    help: 'Writes every letter small.',
    example: { expression: '"Ada".toLower()', result: '"ada"' },
    gives: STRING,
    run: (text: string) => text.toLowerCase(),
  }),
  textFunction({
    name: 'capitalize',
    title: 'Capitalise each word',
    help: 'Starts each word with a capital and writes the rest small.',
    example: { expression: '"ada LOVELACE".capitalize()', result: '"Ada Lovelace"' },
    gives: STRING,
    run: (text: string) =>
      text.toLowerCase().replace(/(?<![\p{L}\p{M}\p{N}'’])\p{L}/gu, (letter) => letter.toUpperCase()),
  }),
  textFunction({
    name: 'length',
    aliases: ['count'],
    title: 'Length',
    help: 'Counts the characters.',
    example: { expression: '"Ada".length()', result: '3' },
    gives: INTEGER,
    run: lengthOf,
  }),
  textFunction({
    name: 'isEmpty',
    title: 'Is empty',
    help: 'True for a text with no characters, and for null.',
    example: { expression: '"".isEmpty()', result: 'true' },
    onNull: 'givesTrue',
    gives: BOOLEAN,
    run: (text: string | null) => !text,
  }),
  textFunction({
    name: 'contains',
    aliases: ['includes'],
    title: 'Contains',
    help: 'True if the other text occurs in it. Letter case counts.',
    example: { expression: '"Lovelace".contains("love")', result: 'false' },
    parameters: [PART],
    gives: BOOLEAN,
    run: (text: string, part: string) => text.includes(part),
  }),
  textFunction({
    name: 'startsWith',
    title: 'Starts with',
    help: 'True if it begins with the other text.',
    example: { expression: '"INV-17".startsWith("INV")', result: 'true' },
    parameters: [PART],
    gives: BOOLEAN,
    run: (text: string, part: string) => text.startsWith(part),
  }),
  textFunction({
    name: 'endsWith',
    title: 'Ends with',
    help: 'True if it ends with the other text.',
    example: { expression: '"report.csv".endsWith(".csv")', result: 'true' },
    parameters: [PART],
    gives: BOOLEAN,
    run: (text: string, part: string) => text.endsWith(part),
  }),
  textFunction({
    name: 'indexOf',
    title: 'Position of',
    help: 'Where the other text first occurs, counted from 0; or -1 if it does not.',
    example: { expression: '"ada@example.com".indexOf("@")', result: '3' },
    parameters: [PART],
    gives: INTEGER,
    run(text: string, part: string) {
      const index = text.indexOf(part);
      return index < 0 ? -1 : lengthOf(text.slice(0, index));
    },
  }),
  textFunction({
    name: 'substring',
    aliases: ['slice'],
    title: 'Part of the text',
    help: 'The characters from start up to, but not including, end. Positions count from 0.',
    example: { expression: '"Lovelace".substring(0, 4)', result: '"Love"' },
    parameters: [
      valueParameter('start', NUMBER, '0'),
      valueParameter('end', NUMBER, '3', { optional: true }),
    ],
    gives: STRING,
    run: (text: string, start: Numeric, end?: Numeric) =>
      slice(text, position(start), end === undefined ? undefined : position(end)),
  }),
  textFunction({
    name: 'split',
    title: 'Split into a list',
    help: 'Cuts the text at each separator.',
    example: { expression: '"a,b".split(",")', result: '["a","b"]' },
    parameters: [valueParameter('separator', STRING, '","')],
    gives: listOf(STRING),
    run: (text: string, separator: string) => (separator === '' ? [...text] : text.split(separator)),
  }),
  textFunction({
    name: 'replace',
    aliases: ['replaceAll'],
    title: 'Replace',
    help: 'Replaces every occurrence of one text with another. No character is special.',
    example: { expression: '"a.b.c".replace(".", "-")', result: '"a-b-c"' },
    parameters: [valueParameter('find', STRING, '" "'), valueParameter('replacement', STRING, '"-"')],
    gives: STRING,
    run: (text: string, find: string, replacement: string) =>
      find === '' ? text : text.split(find).join(replacement),
  }),
  textFunction({
    name: 'matches',
    title: 'Matches a pattern',
    help: 'True if a regular expression matches anywhere in the text.',
    example: { expression: '"A-17".matches("^[A-Z]-")', result: 'true' },
    parameters: [PATTERN],
    gives: BOOLEAN,
    run: (text: string, pattern: string) => compilePattern(pattern).test(text),
  }),
  textFunction({
    name: 'extract',
    title: 'Extract by a pattern',
    help: 'The first match of a regular expression, or its first group if it has one. Null if nothing matches.',
    example: { expression: '"Order A-17".extract("[0-9]+")', result: '"17"' },
    parameters: [PATTERN],
    gives: orNull(STRING),
    run(text: string, pattern: string) {
      const groups = compilePattern(pattern).exec(text);
      return groups?.[groups.length > 1 ? 1 : 0] ?? null;
    },
  }),
  textFunction({
    name: 'padStart',
    title: 'Fill at the start',
    help: 'Makes the text as long as asked by filling in front, with spaces unless told otherwise.',
    example: { expression: '"42".padStart(5, "0")', result: '"00042"' },
    parameters: PADDING,
    gives: STRING,
    run: (text: string, length: Numeric, filler?: string) => padding(text, length, filler) + text,
  }),
  textFunction({
    name: 'padEnd',
    title: 'Fill at the end',
    help: 'Makes the text as long as asked by filling behind, with spaces unless told otherwise.',
    example: { expression: '"ab".padEnd(4, ".")', result: '"ab.."' },
    parameters: PADDING,
    gives: STRING,
    run: (text: string, length: Numeric, filler?: string) => text + padding(text, length, filler),
  }),
  textFunction({
    name: 'urlEncode',
    title: 'Encode for a URL',
    help: 'Makes the text safe as one part of a URL.',
    example: { expression: '"a&b c".urlEncode()', result: '"a%26b%20c"' },
    gives: STRING,
    run: urlEncode,
  }),
];
