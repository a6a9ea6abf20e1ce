// The text of docs/functions.md, from the functions' definitions.
import { format, resolveConfig } from 'prettier';
import {
  CREATORS,
  FAMILIES,
  type FunctionDefinition,
  FUNCTIONS,
  signatureOf,
} from '../app/engine/functions/index.ts';
import { formatDate, formatNumber, parseDateTime } from '../app/engine/runtime/index.ts';

export const REFERENCE_PATH = 'docs/functions.md';

const MOMENT = '2025-03-04T17:06:09.25+01:00';
const PATTERNS = [
  'yyyy',
  'yy',
  'Q',
  'MM',
  'M',
  'MMM',
  'MMMM',
  'LLLL',
  'dd',
  'd',
  'DDD',
  'EEE',
  'EEEE',
  'HH',
  'hh',
  'h',
  'a',
  'mm',
  'ss',
  'SSS',
  'XXX',
  'Z',
  "'at' H",
];

const NUMBER = -1234.5;
const NUMBER_PATTERNS = ['0', '0.00', '0.##', '000000', '#,##0.00', '0%', "0.0 'kg'", '$#,##0;($#,##0)'];

const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;

const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function rowOf(definition: FunctionDefinition): string[] {
  const { title, receiver, help, caution, example } = definition;
  const words = [`**${title}.**`, help, caution].filter(Boolean).join(' ');
  return [
    code(signatureOf(definition)),
    receiver.label,
    words,
    `${code(example.expression)} gives ${code(example.result)}`,
  ];
}

export async function functionReference(): Promise<string> {
  const moment = parseDateTime(MOMENT, 'UTC');
  const sections = [
    '# Functions',
    '<!-- Generated from app/engine/functions by `npm run docs`. -->',
    'A function follows a value, as in `name.trim()`. The value builder lists it under its title, shown here in bold. A `?` marks an argument that may be left out. On null, or given null, a function gives null unless it says otherwise. Positions in a text count code points from 0.',
    ...FAMILIES.flatMap((family) => [
      `## ${family}`,
      table(
        ['Function', 'On', 'Does', 'Example'],
        FUNCTIONS.filter((definition) => definition.family === family).map(rowOf),
      ),
    ]),
    '## New values',
    table(
      ['Expression', 'Gives'],
      CREATORS.map(({ text, help }) => [code(text), help]),
    ),
    '## Date patterns',
    `\`format\`, \`toDate\` and \`toDateTime\` take a pattern of these letters, shown for ${code(MOMENT)}. Other letters go in single quotes. A two-digit year is read as 1969 to 2068.`,
    table(
      ['Pattern', 'Gives'],
      PATTERNS.map((pattern) => [code(pattern), moment ? formatDate(moment, pattern) : '']),
    ),
    '`mm` is the minute and `MM` the month. A pattern that mixes them up, such as `dd.mm.yyyy`, is `invalid-pattern`. `LLLL` is the name of a month that stands alone, which differs from `MMMM` in languages such as Russian. `Z` also reads `GMT`, `UTC`, `GMT+0100` and the zone names of RFC 2822 (`UT`, and `EST` to `PDT`).',
    '## Time zones and leap seconds',
    'A zone is an IANA name such as `Europe/Berlin`, `UTC`, or an offset such as `+02:00`. Abbreviations such as `BST`, `CST` and `IST` stand for several zones and are refused. Those that IANA lists (`CET`, `EST`) have its meaning, and `CAT`, `EAT` and `JST` are taken too. A historical offset with seconds is written to the nearest minute, for the same instant.',
    'A leap second (`23:59:60` in UTC on the last day of a month) is written as it was read. In comparisons and arithmetic it counts as the second before it.',
    '## Number patterns',
    `In \`format\` on a number, \`0\` is a digit that is always written and \`#\` one that is written where needed. A comma always marks grouping and a point the decimals; the locale gives the marks that are written. \`%\` multiplies by 100, and a second pattern after \`;\` is for negative numbers. Other text may stand before and after the digits. These are shown for ${NUMBER}.`,
    table(
      ['Pattern', 'Gives'],
      NUMBER_PATTERNS.map((pattern) => [code(pattern), formatNumber(NUMBER, pattern, '')]),
    ),
    '## Locales',
    'A locale is a language tag such as `de` or `en-GB`. The option `locale` is the default of every `locale?` argument, and makes `sortBy`, `thenBy`, `min`, `max`, `minBy` and `maxBy` order text as that language does. The locale `""` stands for none: names are English, numbers are plain, and text is ordered by code point. Names, marks and order come from the platform’s `Intl`, and can differ slightly between its versions.',
    'With a locale, a date pattern reads its names of months and days, long or short, and the English ones. `toNumerical` reads the locale’s marks, and refuses irregular groups, so `"19.90"` fails in German and never becomes 1990.',
    '## Sizes',
    '`upTo` gives at most 10 million numbers. A whole result of `pow` has at most 1,000 digits, and a text that `padStart`, `padEnd` or `replacePattern` builds stays within the size of a document. More is `limit`. [Limits](limits.md) has the rule for regular expressions.',
  ];
  return format(sections.join('\n\n'), {
    ...(await resolveConfig(REFERENCE_PATH)),
    filepath: REFERENCE_PATH,
  });
}
