import type { Format } from './catalog.ts';

export const DECIMAL_MARKS = ['.', ','] as const;
export const LINE_ENDS = ['\n', '\r\n'] as const;

/** How the files of an input or of the output look: a variable's `file`. `docs/data.md` explains each key. */
export interface FileForm {
  /** Used where neither a flag nor an extension names one. */
  format?: Format;
  /** Reading, these three settle what a file leaves open, and yield to one that plainly shows another form. */
  separator?: string;
  decimal?: (typeof DECIMAL_MARKS)[number];
  /** A date pattern, such as `dd/MM/yyyy`. */
  dates?: string;
  /** False where there is no header row, so that columns go to the type's keys in order. */
  header?: boolean;
  /** Texts that count as an empty cell. */
  empty?: string[];
  /** How many last rows, such as totals, to leave out. */
  skipLast?: number;
  sheet?: string;
  /** Writes objects as dotted columns, and a row for each item of a row's one list of objects. */
  flatten?: boolean;
  bom?: boolean;
  lineEnd?: (typeof LINE_ENDS)[number];
}
