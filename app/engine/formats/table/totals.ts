// A last row of totals is read like any other, and doubles every sum. It is noticed, so that the user can leave it out.
import { isNumeric, type Numeric, numberText } from '../../json/numbers.ts';
import { amountParts, numberReadings } from '../number-spellings.ts';
import { type Cell, cellText, isFilled, PaddedNumber, type Row } from './cells.ts';

const TOTAL_WORD =
  /(?<!\p{L})(?:(?:sub|grand ?)?tota(?:l|ls|le|les|al|ux)|sum|summe|summa|somme|suma|soma|som|gesamt\p{L}*|insgesamt|ergebnis|overall|razem|celkem|toplam|yhteensä|i alt|итого|всего)(?!\p{L})|合計|合计|总计|總計|합계/iu;
const LONGEST_LABEL = 40;
const LONGEST_NUMBER = 40;
/** Sums are kept as floating-point numbers, and a spreadsheet saves each amount rounded. */
const RELATIVE_ERROR = 1e-9;
const ROUNDING = 0.0101;

export const roughly = (number: Numeric): number =>
  typeof number === 'number' ? number : Number(numberText(number));

export const hasTotalWord = ({ cells }: Row): boolean =>
  cells.some((cell) => typeof cell === 'string' && cell.length <= LONGEST_LABEL && TOTAL_WORD.test(cell));

/** What a column adds up to, with and without its last cell. */
export interface ColumnSum {
  position: number;
  all: number;
  last: number;
}

/** With a decimal point and with a decimal comma. NaN for what is no number. */
function amountsOf(cell: Cell): number[] {
  if (!isFilled(cell)) return [0, 0];
  const value = cell instanceof PaddedNumber ? cell.value : cell;
  if (isNumeric(value)) return [roughly(value), roughly(value)];
  const text = cellText(cell).trim();
  if (text.length > LONGEST_NUMBER || /[eE]\d/.test(text.replace(/[+-]/g, ''))) return [NaN, NaN];
  return Object.values(numberReadings(amountParts(text).number)).map((number) =>
    number === undefined ? NaN : roughly(number),
  );
}

/** The sums of the columns in which the last row has a number, for a table whose types do not say which are numbers. */
export function sumsOfTexts(rows: Iterable<Row>, last: Row): ColumnSum[] {
  let sums = last.cells.flatMap((cell, position) =>
    amountsOf(cell).flatMap((amount, way) => (amount ? [{ position, way, all: 0, last: amount }] : [])),
  );
  for (const { cells } of rows) {
    for (const sum of sums) sum.all += amountsOf(cells[sum.position] ?? '')[sum.way] ?? NaN;
    if (sums.some(({ all }) => Number.isNaN(all))) sums = sums.filter(({ all }) => !Number.isNaN(all));
    if (sums.length === 0) break;
  }
  return sums;
}

/** True where the last row is marked as totals are: by a word, or by a cell that it leaves empty and the row above fills. */
export const isMarkedAsTotals = (last: Row, above: Row): boolean =>
  hasTotalWord(last) ||
  above.cells.some((cell, position) => isFilled(cell) && !isFilled(last.cells[position] ?? ''));

/** `count` is that of all rows. Without a word, one equal row above or the row numbers 1, 2 and 3 are mere chance. */
export function holdsTotals(last: Row, sums: ColumnSum[], count: number): boolean {
  const isNamed = hasTotalWord(last);
  return sums.some(({ position, all, last: total }) => {
    const isChance = count === 2 || (count === 3 && position === 0 && total === 3);
    const tolerance = Math.abs(total) * RELATIVE_ERROR + (isNamed ? ROUNDING : 0);
    return total !== 0 && Math.abs(all - 2 * total) <= tolerance && (isNamed || !isChance);
  });
}
