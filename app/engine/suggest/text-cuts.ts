// The transforms that are tried only once the wanted text is known: cuts by position, and hashes.
import type { Json } from '../json/values.ts';
import { CASES, doubted, type TransformResult } from './text-transforms.ts';
import { TEXT_COST } from './transform-costs.ts';
import { AS_IS, attempt, chain, textTransform, type Transform } from './transforms.ts';

const LONGEST_CUT = 1000;
/** As the last four digits of a card. */
const LONGEST_SHORT_END = 4;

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
      textTransform('right', isShortEnd ? TEXT_COST.shortEnd : TEXT_COST.longEnd, tail),
      textTransform('substring', TEXT_COST.withoutStart, dropped),
    );
  }
  const start = wanted.length >= 2 ? lower.indexOf(lowerWanted) : -1;
  if (start > 0) cuts.push(textTransform('substring', TEXT_COST.middle, start, start + counted(wanted)));
  return cuts
    .map((cut) => (cut.cost > TEXT_COST.initial ? doubted(cut) : cut))
    .flatMap((cut) => CASES.slice(0, 3).map((letters) => chain(cut, letters)))
    .map((transform) => ({ transform, text: String(attempt(transform, source)), isCut: true }));
}

const HASH_BY_DIGITS: Readonly<Record<number, string>> = {
  32: 'md5',
  40: 'sha1',
  64: 'sha256',
  128: 'sha512',
};
const LOWER = textTransform('toLower', TEXT_COST.upperOrLower);
/** Addresses are tidied before they are hashed. */
const BEFORE_A_HASH = [AS_IS, LOWER, chain(textTransform('trim', TEXT_COST.trim), LOWER)];

/** The hashes of a value that are as long as a run of hexadecimal digits in `wanted`. */
export function hashReadings(value: Json, wanted: string): TransformResult[] {
  const algorithm = HASH_BY_DIGITS[/[\da-f]{32,}/i.exec(wanted)?.[0].length ?? 0];
  if (!algorithm || typeof value !== 'string') return [];
  const hash = textTransform('hash', TEXT_COST.encoded, algorithm);
  return BEFORE_A_HASH.flatMap((tidy) => CASES.slice(0, 2).map((letters) => chain(tidy, hash, letters))).map(
    (transform) => ({ transform, text: String(attempt(transform, value)) }),
  );
}
