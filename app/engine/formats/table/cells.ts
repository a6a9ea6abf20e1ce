// A table is rows of cells under a header, whichever format holds it. CSV has only text; a workbook's cells have kinds.
import { type Numeric, numberText } from '../../json/numbers.ts';

/** A day, or a day with a time. */
export class DateCell {
  readonly kind = 'date';

  constructor(
    /** ISO 8601. */
    readonly text: string,
  ) {}
}

/** A number that is shown with leading zeros, such as a postcode. */
export class PaddedNumber {
  constructor(
    readonly value: Numeric,
    readonly text: string,
  ) {}
}

/** What a formula that failed leaves in its cell, such as `#DIV/0!`. */
export class ErrorCell {
  readonly kind = 'error';

  constructor(
    readonly text: string,
    /** Sentences that stand in for the usual advice. */
    readonly why?: string,
  ) {}
}

/** Empty text is an empty cell. */
export type Cell = string | boolean | Numeric | DateCell | PaddedNumber | ErrorCell;

export interface Row {
  /** The file's own number for it: the line where it starts, or the sheet's row. */
  line: number;
  cells: Cell[];
  /** As a text file has it. A sheet's rows have none, and leave out their last empty cells. */
  text?: string;
  /** Why it could not be cut into cells. */
  fault?: string;
}

export function cellText(cell: Cell): string {
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'boolean') return String(cell);
  return typeof cell === 'number' ? numberText(cell) : cell.text;
}

export const isFilled = (cell: Cell): boolean => typeof cell !== 'string' || /\S/.test(cell);

export const filledCount = ({ cells }: Row): number => cells.filter(isFilled).length;

/** How many cells a row has, up to the last one that holds something. */
export const reachOf = ({ cells }: Row): number => cells.findLastIndex(isFilled) + 1;
