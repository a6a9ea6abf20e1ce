// The transforms that could turn a value into a piece of a text.
import { isNumeric } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { BOOLEAN, listOf, NUMBER, STRING } from '../types/model.ts';
import { dateFormats, dateReaders } from './date-transforms.ts';
import { SPELLING_COST, TEXT_COST } from './transform-costs.ts';
import {
  AS_IS,
  attempt,
  callTransform,
  chain,
  itemTransform,
  scaleTransform,
  type Transform,
  textTransform,
} from './transforms.ts';

/** A transform with what it gives for one value. */
export interface TransformResult {
  transform: Transform;
  text: string;
  /** The transform cuts by position. */
  isCut?: boolean;
}

export const CASES = [
  AS_IS,
  textTransform('toUpper', TEXT_COST.upperOrLower),
  textTransform('toLower', TEXT_COST.upperOrLower),
  textTransform('capitalize', TEXT_COST.capitalize),
];
const TRIM = textTransform('trim', TEXT_COST.trim);
const INITIAL = textTransform('substring', TEXT_COST.initialOfPart, 0, 1);
const SEPARATORS = [
  ', ',
  ' - ',
  ': ',
  ' ',
  '@',
  '/',
  '-',
  '_',
  '.',
  ',',
  ':',
  ';',
  '|',
  '#',
  '=',
  '?',
  '\n',
  '(',
  ')',
  '<',
  '>',
];
const REPLACEMENTS = ['', '-', '_', ' ', '.'];
const MOST_PARTS = 8;
const LONGEST_TAKEN_APART = 300;
/** Only in a text this short are the parts taken apart again, which multiplies the work. */
const LONGEST_TAKEN_APART_TWICE = 48;
const MOST_WITH_ONE_RESULT = 8;
const MOST_PADDING = 10;

/** Other texts may have their parts elsewhere. */
export const doubted = (cut: Transform): Transform => ({ ...cut, doubt: 'cut' });

/** A text may have any number of these, so one with a single one does not show which is meant. */
const REPEATING_SEPARATORS = [' ', '.', '-', '_'];

const beforeLast = (separator: string): Transform =>
  textTransform('extract', TEXT_COST.beforeLastSeparator, `^(.*)${separator.replace(/[.|?()]/, '\\$&')}`);

function partTransforms(text: string): Transform[] {
  return SEPARATORS.filter((separator) => text.includes(separator)).flatMap((separator) => {
    const count = text.split(separator).length;
    const split = textTransform('split', TEXT_COST.split, separator);
    const middle = Array.from({ length: Math.min(count - 2, MOST_PARTS) }, (_, index) =>
      doubted(itemTransform(index + 1, TEXT_COST.middlePart)),
    );
    const last = itemTransform(-1, TEXT_COST.lastPart);
    const isOpen = count === 2 && REPEATING_SEPARATORS.includes(separator);
    const parts = [itemTransform(0, 0), isOpen ? doubted(last) : last, ...middle].map((item) =>
      chain(split, item),
    );
    const rest = textTransform('after', TEXT_COST.afterFirstSeparator, separator);
    return [...parts, rest, ...(count > 2 ? [beforeLast(separator)] : [])];
  });
}

const BRACKETS = [
  ['(', ')'],
  ['[', ']'],
  ['<', '>'],
  ['"', '"'],
] as const;
const NAME_STYLES = ['camel', 'pascal', 'snake', 'kebab'].map((style) =>
  textTransform('toCase', TEXT_COST.nameStyle, style),
);
const SLUG = chain(
  textTransform('removeAccents', TEXT_COST.slug),
  textTransform('toLower', 0),
  textTransform('extractAll', 0, '[a-z0-9]+'),
  callTransform(listOf(STRING), 'join', 0, '-'),
);
const INITIALS = chain(
  textTransform('extractAll', TEXT_COST.initials, '(?:^|\\s)(\\S)'),
  callTransform(listOf(STRING), 'join', 0, ''),
);

/** Transforms of the whole text, each with the texts that it is worth trying on. */
const REWRITES: [RegExp, Transform[]][] = [
  [/\p{L}[ _-]\p{L}|\p{Ll}\p{Lu}/u, NAME_STYLES],
  [/\S \S/, [SLUG, INITIALS, chain(INITIALS, textTransform('toUpper', TEXT_COST.upperOrLower))]],
  [/\s\s/, [chain(TRIM, textTransform('replacePattern', TEXT_COST.replace, '\\s+', ' '))]],
  [
    /\d\D+\d/,
    ['\\D', '[^\\d+]'].map((pattern, rank) =>
      textTransform('replacePattern', TEXT_COST.onlyDigits + rank * TEXT_COST.trim, pattern, ''),
    ),
  ],
  [/<\/\w+>/, [textTransform('replacePattern', TEXT_COST.replace, '<[^>]*>', '')]],
  [/[^ -~]/, [textTransform('removeAccents', TEXT_COST.withoutAccents)]],
  [/%[\dA-F]{2}/i, [textTransform('urlDecode', TEXT_COST.encoded)]],
  [/^[\w+/-]{6,}={0,2}$/, [textTransform('fromBase64', TEXT_COST.encoded)]],
  [/.../, [textTransform('toBase64', TEXT_COST.encoded)]],
];

const rewritesOf = (text: string): Transform[] => [
  ...REWRITES.flatMap(([pattern, transforms]) => (pattern.test(text) ? transforms : [])),
  ...BRACKETS.filter(([open]) => text.includes(open)).flatMap(([open, close]) => [
    chain(textTransform('after', TEXT_COST.between, open), textTransform('before', 0, close)),
    textTransform('after', TEXT_COST.afterFirstSeparator, `${close} `),
  ]),
  ...Array.from(text.matchAll(/[?&](\w+)=/g), ([, name]) =>
    textTransform('extract', TEXT_COST.split, `[?&]${name}=([^&#]*)`),
  ),
];

function replaceTransforms(text: string): Transform[] {
  return [' ', '-', '_', '.', '/', ',', ':']
    .filter((found) => text.includes(found))
    .flatMap((found) =>
      REPLACEMENTS.filter((put) => put !== found).map((put) =>
        textTransform('replace', TEXT_COST.replace, found, put),
      ),
    );
}

/** Of the transforms that give the same text, the cheapest few. Another row may tell them apart. */
function readingsOf(value: Json, transforms: Transform[]): TransformResult[] {
  const counts = new Map<string, number>();
  return transforms
    .sort((left, right) => left.cost - right.cost)
    .flatMap((transform) => {
      const text = attempt(transform, value);
      if (typeof text !== 'string' || text === '') return [];
      counts.set(text, (counts.get(text) ?? 0) + 1);
      return (counts.get(text) ?? 0) > MOST_WITH_ONE_RESULT ? [] : [{ transform, text }];
    });
}

function transformsOnText(text: string): Transform[] {
  const whole = [AS_IS, TRIM];
  if (text.length > LONGEST_TAKEN_APART)
    return [
      ...whole,
      ...rewritesOf(text),
      chain(textTransform('split', TEXT_COST.split, '\n'), itemTransform(0, 0)),
    ];
  const parts = partTransforms(text);
  const isShort = text.length <= LONGEST_TAKEN_APART_TWICE;
  const ofParts = readingsOf(text, isShort ? parts.slice() : []).flatMap(({ transform, text: part }) =>
    (part === part.trim() ? [...partTransforms(part), ...(text.includes(' ') ? [INITIAL] : [])] : [TRIM]).map(
      (next) => chain(transform, next),
    ),
  );
  const digits =
    /\d/.test(text) && /\D/.test(text)
      ? [
          textTransform('extract', TEXT_COST.digits, '\\d+'),
          textTransform('extract', TEXT_COST.decimal, '\\d+(?:\\.\\d+)?'),
        ]
      : [];
  // Payloads are full of addresses, whose parts are taken as they are.
  if (/^https?:\/\//.test(text) && !isShort)
    return [
      ...whole,
      ...parts,
      ...rewritesOf(text),
      ...digits,
      textTransform('urlEncode', TEXT_COST.urlEncode),
    ];
  const cased = [...whole, ...parts, ...replaceTransforms(text)].flatMap((transform) =>
    CASES.map((letters) => chain(transform, letters)),
  );
  return [
    ...cased,
    ...rewritesOf(text),
    ...ofParts,
    ...digits,
    textTransform('urlEncode', TEXT_COST.urlEncode),
  ];
}

const TO_TEXT = callTransform(NUMBER, 'toString', SPELLING_COST.number);
const NUMBER_TRANSFORMS = [
  TO_TEXT,
  ...[2, 1, 0, 3].map((digits, rank) =>
    callTransform(NUMBER, 'toFixed', SPELLING_COST.fixed + rank * SPELLING_COST.perRarerDecimals, digits),
  ),
  chain(
    scaleTransform('/', 100, SPELLING_COST.fromCents),
    callTransform(NUMBER, 'toFixed', SPELLING_COST.centsFixed, 2),
  ),
  ...['#,##0.00', '#,##0', '0.00'].flatMap((pattern) =>
    ['en', 'de'].map((locale) => callTransform(NUMBER, 'format', SPELLING_COST.grouped, pattern, locale)),
  ),
  ...[100, 1000].flatMap((factor) => [
    chain(scaleTransform('/', factor, SPELLING_COST.divided), TO_TEXT),
    chain(scaleTransform('*', factor, SPELLING_COST.multiplied), TO_TEXT),
  ]),
];

const padded = (start: Transform, length: number): Transform[] =>
  Array.from({ length: MOST_PADDING }, (_, extra) =>
    chain(start, textTransform('padStart', TEXT_COST.padded, length + extra + 1, '0')),
  );

function transformsFor(value: Json): Transform[] {
  const dated = dateReaders(value).flatMap((reader) => dateFormats(reader));
  if (typeof value === 'boolean') return [callTransform(BOOLEAN, 'toString', SPELLING_COST.boolean)];
  if (isNumeric(value))
    return [...NUMBER_TRANSFORMS, ...padded(TO_TEXT, String(attempt(TO_TEXT, value)).length), ...dated];
  if (typeof value !== 'string') return [];
  return [
    ...transformsOnText(value),
    ...(/^\d{1,9}$/.test(value) ? padded(AS_IS, value.length) : []),
    ...dated,
  ];
}

/** Finds the texts that can be made of a value, once for each value. */
export function textReadings(): (value: Json) => TransformResult[] {
  const known = new Map<Json, TransformResult[]>();
  return (value) => {
    const readings = known.get(value) ?? readingsOf(value, transformsFor(value));
    known.set(value, readings);
    return readings;
  };
}
