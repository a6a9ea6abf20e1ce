// The names of cells, such as `B7`, and the size of a sheet. Columns are counted from 0, and rows from 1.
export const MAX_COLUMNS = 16_384;
export const MAX_ROWS = 1_048_576;

const LETTERS = 26;
const CAPITAL_A = 0x41;
const LOWER_CASE_BIT = 0x20;

/** The column of a reference, or of its letters alone. It is -1 where there are none. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; at < reference.length; at++) {
    const letter = (reference.charCodeAt(at) & ~LOWER_CASE_BIT) - CAPITAL_A;
    if (letter < 0 || letter >= LETTERS) break;
    column = column * LETTERS + letter + 1;
  }
  return column - 1;
}

export const lettersOf = (column: number): string =>
  (column < LETTERS ? '' : lettersOf(Math.floor(column / LETTERS) - 1)) +
  String.fromCharCode(CAPITAL_A + (column % LETTERS));

export const referenceOf = (column: number, line: number): string => lettersOf(column) + line;
