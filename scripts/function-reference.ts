// The text of docs/functions.md, from the functions' definitions.
import { format, resolveConfig } from 'prettier';
import {
  CREATORS,
  FAMILIES,
  type FunctionDefinition,
  FUNCTIONS,
  signatureOf,
} from '../app/engine/functions/index.ts';
import { formatDate, parseDateTime } from '../app/engine/runtime/index.ts';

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
    `\`format\`, \`toDate\` and \`toDateTime\` take a pattern of these letters, shown for ${code(MOMENT)}. Other letters go in single quotes. Names are English, and a two-digit year is read as 1969 to 2068.`,
    table(
      ['Pattern', 'Gives'],
      PATTERNS.map((pattern) => [code(pattern), moment ? formatDate(moment, pattern) : '']),
    ),
  ];
  return format(sections.join('\n\n'), {
    ...(await resolveConfig(REFERENCE_PATH)),
    filepath: REFERENCE_PATH,
  });
}
