// A workbook stores dates as numbers, so only a cell's number format (ECMA-376 part 1, 18.8.30 and 18.8.31) tells them apart.
import type { Archive } from './archive.ts';
import { readPart } from './part.ts';

/** What a format says that its number is. `elapsed` counts hours past 24. */
export type NumberFormat =
  | { kind: 'number' | 'date' | 'dateTime' | 'time' | 'elapsed' }
  /** A number that is filled with zeros to this many digits before and after its point. */
  | { kind: 'padded'; wholeDigits: number; fractionDigits: number };

export const GENERAL: NumberFormat = { kind: 'number' };

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** A code of the same kind as each built-in format. Those from 27 to 36 and from 50 on are East Asian and Thai. */
const BUILT_IN = new Map(
  Object.entries({
    '0.00': [2, 4, 7, 8, 39, 40, 43, 44],
    'yyyy-mm-dd': [...range(14, 17), ...range(27, 31), 36, ...range(50, 58), ...range(71, 74), 81],
    'yyyy-mm-dd h:mm': [22, 77],
    'h:mm': [...range(18, 21), ...range(32, 35), 45, 47, 75, 76, 78, 80],
    '[h]:mm': [46, 79],
  }).flatMap(([code, ids]) => ids.map((id) => [id, code] as const)),
);

/** Quoted and escaped text, a character that fills or spaces, and a colour, a condition or a locale. */
const LITERAL = /"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]/gi;
/** The word for no format, and an exponent, whose letters would pass for those of an era. */
const NUMBER_WORDS = /general|standard|e[+-]/g;

export function formatOfCode(code: string): NumberFormat {
  // Further sections are for negative numbers, zero and text.
  const [section = ''] = code.replace(LITERAL, '').toLowerCase().split(';');
  const letters = section.replace(NUMBER_WORDS, '').replace(/am\/pm|a\/p/g, 'h');
  if (/\[[hms]/.test(letters)) return { kind: 'elapsed' };
  // An `m` is minutes beside hours or seconds, and otherwise a month.
  const hasDay = /[dy]|mmm/.test(letters);
  if (/h|s/.test(letters) && !/#|0[^0]*[hs]/.test(letters)) return { kind: hasDay ? 'dateTime' : 'time' };
  if (/[dym]/.test(letters) && !/[#0]/.test(letters)) return { kind: 'date' };
  // A percentage, an exponent, a fraction and a comma that scales all show other digits than the number has.
  if (/[%/?]|e[+-]|[0#],(?![0#])/.test(section)) return GENERAL;
  const [wholeDigits = 0, fractionDigits = 0] = section.split('.').map((part) => part.split('0').length - 1);
  return wholeDigits > 1 || fractionDigits > 0 ? { kind: 'padded', wholeDigits, fractionDigits } : GENERAL;
}

/** The number format of each cell style, by the position that cells name. */
export function readNumberFormats(archive: Archive, path: string): NumberFormat[] {
  const codes = new Map<number, string>(BUILT_IN);
  const ids: number[] = [];
  readPart(archive, path, {
    open(name, { numFmtId = '0', formatCode = '' }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') codes.set(Number(numFmtId), formatCode);
      else if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
    },
  });
  const formats = new Map(Array.from(codes, ([id, code]) => [id, formatOfCode(code)]));
  return ids.map((id) => formats.get(id) ?? GENERAL);
}
