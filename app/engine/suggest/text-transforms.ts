// The transforms that could turn a value into a piece of a text.
import { withCall } from '../expression/print.ts';
import { isNumeric } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { BOOLEAN, NUMBER } from '../types/model.ts';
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

const CASES = [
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
const LONGEST_CUT = 1000;
const LONGEST_TAKEN_APART = 300;
/** Only in a text this short are the parts taken apart again, which multiplies the work. */
const LONGEST_TAKEN_APART_TWICE = 48;
const LONGEST_SHORT_END = 4;
const MOST_WITH_ONE_RESULT = 8;
const MOST_PADDING = 10;

function afterFirst(separator: string): Transform {
  const written = JSON.stringify(separator);
  return {
    cost: TEXT_COST.afterFirstSeparator,
    write: (text) =>
      withCall(text, 'substring', `${withCall(text, 'indexOf', written)} + ${separator.length}`),
    run: (value) => String(value).slice(String(value).indexOf(separator) + separator.length),
  };
}

function partTransforms(text: string): Transform[] {
  return SEPARATORS.filter((separator) => text.includes(separator)).flatMap((separator) => {
    const count = text.split(separator).length;
    const split = textTransform('split', TEXT_COST.split, separator);
    const middle = Array.from({ length: Math.min(count - 2, MOST_PARTS) }, (_, index) =>
      itemTransform(index + 1, TEXT_COST.middlePart),
    );
    const parts = [itemTransform(0, 0), itemTransform(-1, TEXT_COST.lastPart), ...middle].map((item) =>
      chain(split, item),
    );
    return count > 2 ? [...parts, afterFirst(separator)] : parts;
  });
}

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
    return [...whole, chain(textTransform('split', TEXT_COST.split, '\n'), itemTransform(0, 0))];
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
    return [...whole, ...parts, ...digits, textTransform('urlEncode', TEXT_COST.urlEncode)];
  const cased = [...whole, ...parts, ...replaceTransforms(text)].flatMap((transform) =>
    CASES.map((letters) => chain(transform, letters)),
  );
  return [...cased, ...ofParts, ...digits, textTransform('urlEncode', TEXT_COST.urlEncode)];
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

function lastCharacters(count: number, cost: number): Transform {
  return {
    cost,
    write: (text) => withCall(text, 'substring', `${withCall(text, 'length')} - ${count}`),
    run: (value) => [...String(value)].slice(-count).join(''),
  };
}

/** The cuts by position that give a piece of `wanted`. There are too many to list without knowing that. */
export function cutReadings(source: string, wanted: string): TransformResult[] {
  const [lower, lowerWanted] = [source.toLowerCase(), wanted.toLowerCase()];
  const cuts: Transform[] = [];
  const longest = (slice: (length: number) => string): number => {
    let length = 0;
    while (length < Math.min(lower.length - 1, LONGEST_CUT) && lowerWanted.includes(slice(length + 1)))
      length++;
    return length;
  };
  const head = longest((length) => lower.slice(0, length));
  const tail = longest((length) => lower.slice(-length));
  const counted = (text: string): number => [...text].length;
  for (const length of new Set([1, head - 1, head].filter((size) => size >= 1 && size <= head))) {
    cuts.push(
      textTransform(
        'substring',
        length === 1 ? TEXT_COST.initial : TEXT_COST.start,
        0,
        counted(source.slice(0, length)),
      ),
    );
  }
  if (tail >= 2) {
    const dropped = counted(source.slice(0, -tail));
    const isShortEnd = tail <= LONGEST_SHORT_END && tail < dropped;
    cuts.push(
      lastCharacters(tail, isShortEnd ? TEXT_COST.shortEnd : TEXT_COST.longEnd),
      textTransform('substring', TEXT_COST.withoutStart, dropped),
    );
  }
  const start = wanted.length >= 2 ? lower.indexOf(lowerWanted) : -1;
  if (start > 0) cuts.push(textTransform('substring', TEXT_COST.middle, start, start + counted(wanted)));
  return cuts
    .flatMap((cut) => CASES.slice(0, 3).map((letters) => chain(cut, letters)))
    .map((transform) => ({ transform, text: String(attempt(transform, source)), isCut: true }));
}
