// The steps that could turn a value into a piece of a text.
import { withCall } from '../expression/print.ts';
import { isNumeric } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { BOOLEAN, NUMBER } from '../types/model.ts';
import { dateFormats, dateReaders } from './date-steps.ts';
import { AS_IS, attempt, callStep, chain, itemStep, scaleStep, type Transform, textStep } from './steps.ts';

/** A step with what it gives for one value. */
export interface TransformResult {
  step: Transform;
  text: string;
  /** The step cuts by position. */
  isCut?: boolean;
}

const CASES = [AS_IS, textStep('toUpper', 0.6), textStep('toLower', 0.6), textStep('capitalize', 0.9)];
const TRIM = textStep('trim', 0.5);
const INITIAL = textStep('substring', 1, 0, 1);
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

function afterFirst(separator: string): Transform {
  const written = JSON.stringify(separator);
  return {
    cost: 2.4,
    write: (text) =>
      withCall(text, 'substring', `${withCall(text, 'indexOf', written)} + ${separator.length}`),
    run: (value) => String(value).slice(String(value).indexOf(separator) + separator.length),
  };
}

function partSteps(text: string): Transform[] {
  return SEPARATORS.filter((separator) => text.includes(separator)).flatMap((separator) => {
    const count = text.split(separator).length;
    const split = textStep('split', 1.5, separator);
    const middle = Array.from({ length: Math.min(count - 2, MOST_PARTS) }, (_, index) =>
      itemStep(index + 1, 0.5),
    );
    const parts = [itemStep(0, 0), itemStep(-1, 0.05), ...middle].map((item) => chain(split, item));
    return count > 2 ? [...parts, afterFirst(separator)] : parts;
  });
}

function replaceSteps(text: string): Transform[] {
  return [' ', '-', '_', '.', '/', ',', ':']
    .filter((found) => text.includes(found))
    .flatMap((found) =>
      REPLACEMENTS.filter((put) => put !== found).map((put) => textStep('replace', 1.6, found, put)),
    );
}

/** Of the steps that give the same text, the cheapest few. Another row may tell them apart. */
function readingsOf(value: Json, steps: Transform[]): TransformResult[] {
  const counts = new Map<string, number>();
  return steps
    .sort((left, right) => left.cost - right.cost)
    .flatMap((step) => {
      const text = attempt(step, value);
      if (typeof text !== 'string' || text === '') return [];
      counts.set(text, (counts.get(text) ?? 0) + 1);
      return (counts.get(text) ?? 0) > 8 ? [] : [{ step, text }];
    });
}

function stepsOnText(text: string): Transform[] {
  const whole = [AS_IS, TRIM];
  if (text.length > LONGEST_TAKEN_APART)
    return [...whole, chain(textStep('split', 1.5, '\n'), itemStep(0, 0))];
  const parts = partSteps(text);
  const isShort = text.length <= 48;
  const ofParts = readingsOf(text, isShort ? parts.slice() : []).flatMap(({ step, text: part }) =>
    (part === part.trim() ? [...partSteps(part), ...(text.includes(' ') ? [INITIAL] : [])] : [TRIM]).map(
      (next) => chain(step, next),
    ),
  );
  const digits =
    /\d/.test(text) && /\D/.test(text)
      ? [textStep('extract', 2, '\\d+'), textStep('extract', 2.3, '\\d+(?:\\.\\d+)?')]
      : [];
  // Payloads are full of addresses, whose parts are taken as they are.
  if (/^https?:\/\//.test(text) && !isShort)
    return [...whole, ...parts, ...digits, textStep('urlEncode', 1.8)];
  const cased = [...whole, ...parts, ...replaceSteps(text)].flatMap((step) =>
    CASES.map((letters) => chain(step, letters)),
  );
  return [...cased, ...ofParts, ...digits, textStep('urlEncode', 1.8)];
}

const TO_TEXT = callStep(NUMBER, 'toString', 0.15);
const NUMBER_STEPS = [
  TO_TEXT,
  ...[2, 1, 0, 3].map((digits, rank) => callStep(NUMBER, 'toFixed', 0.9 + rank * 0.2, digits)),
  chain(scaleStep('/', 100, 1.2), callStep(NUMBER, 'toFixed', 0.6, 2)),
  ...[100, 1000].flatMap((factor) => [
    chain(scaleStep('/', factor, 2), TO_TEXT),
    chain(scaleStep('*', factor, 1.8), TO_TEXT),
  ]),
];

const padded = (start: Transform, length: number): Transform[] =>
  Array.from({ length: 10 }, (_, extra) => chain(start, textStep('padStart', 1, length + extra + 1, '0')));

function stepsFor(value: Json): Transform[] {
  const dated = dateReaders(value).flatMap((reader) => dateFormats(reader));
  if (typeof value === 'boolean') return [callStep(BOOLEAN, 'toString', 0.3)];
  if (isNumeric(value))
    return [...NUMBER_STEPS, ...padded(TO_TEXT, String(attempt(TO_TEXT, value)).length), ...dated];
  if (typeof value !== 'string') return [];
  return [...stepsOnText(value), ...(/^\d{1,9}$/.test(value) ? padded(AS_IS, value.length) : []), ...dated];
}

/** Finds the texts that can be made of a value, once for each value. */
export function textReadings(): (value: Json) => TransformResult[] {
  const known = new Map<Json, TransformResult[]>();
  return (value) => {
    const readings = known.get(value) ?? readingsOf(value, stepsFor(value));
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
    cuts.push(textStep('substring', length === 1 ? 1.4 : 2.2, 0, counted(source.slice(0, length))));
  }
  if (tail >= 2) {
    const dropped = counted(source.slice(0, -tail));
    const isShortEnd = tail <= 4 && tail < dropped;
    cuts.push(lastCharacters(tail, isShortEnd ? 2.4 : 2.8), textStep('substring', 2.6, dropped));
  }
  const start = wanted.length >= 2 ? lower.indexOf(lowerWanted) : -1;
  if (start > 0) cuts.push(textStep('substring', 3.2, start, start + counted(wanted)));
  return cuts
    .flatMap((cut) => CASES.slice(0, 3).map((letters) => chain(cut, letters)))
    .map((step) => ({ step, text: String(attempt(step, source)), isCut: true }));
}
