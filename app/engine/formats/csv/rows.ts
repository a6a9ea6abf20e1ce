// Lines to rows of cells.
import Papa from 'papaparse';
import { refuseLargeDocument } from '../../json/limits.ts';
import type { Line } from '../lines.ts';

export interface Dialect {
  separator: string;
  /** True where a space follows each separator, as in `a, b`. That space is then not part of the cell. */
  isSpaced: boolean;
}

export interface Row {
  /** Where the row starts. */
  line: number;
  text: string;
  cells: string[];
  /** Why the row cannot be read. */
  fault?: string;
}

/** Stands for the separator in a file of one column. */
export const NO_SEPARATOR = '\0';

const NEVER_CLOSED = 'A cell opens with a quote (") that is never closed. Close it, or remove it.';
const STRAY_QUOTE = 'A quoted cell goes on after its closing quote. Write a quote inside a cell twice ("").';

const isFilled = (cell: string): boolean => /\S/.test(cell);

export const filledCount = ({ cells }: Row): number => cells.filter(isFilled).length;

/** How many cells a row has, up to the last one that holds something. */
export const reachOf = ({ cells }: Row): number => cells.findLastIndex(isFilled) + 1;

export class RowSplitter {
  private readonly parser: Papa.Parser;
  private readonly spaceAfterSeparator: RegExp;
  /** A row whose last cell is quoted and goes on in the next line. */
  private open?: Row;
  private fileEnding?: string;

  constructor(private readonly dialect: Dialect) {
    this.parser = new Papa.Parser({ delimiter: dialect.separator, newline: '\n' });
    const separator = `\\u{${dialect.separator.codePointAt(0)?.toString(16)}}`;
    this.spaceAfterSeparator = new RegExp(`(?:(${separator}) ?|^)("[^"]*(?:""[^"]*)*"?)?`, 'gu');
  }

  /** The row that this line ends, if it ends one. */
  push(line: Line): Row | undefined {
    const { open } = this;
    const row = open ?? { line: line.number, text: '', cells: [] };
    row.text += line.text;
    row.fault ??= line.fault;
    const isEnded = open ? this.continueRow(row, line.text) : this.addCells(row, line.text);
    this.open = isEnded ? undefined : row;
    if (isEnded) {
      this.fileEnding ??= line.ending;
      return row;
    }
    // A line break in a cell that is the file's own reads as LF, like the same file saved elsewhere.
    const lineBreak = line.ending === (this.fileEnding ?? line.ending) ? '\n' : line.ending;
    row.cells[row.cells.length - 1] += lineBreak;
    row.text += line.ending;
    refuseLargeDocument(row.text.length);
    return undefined;
  }

  end(): Row | undefined {
    return this.open && { ...this.open, fault: NEVER_CLOSED };
  }

  /** Reads the line as a quoted cell of its own, and joins that to the cell it continues. */
  private continueRow(row: Row, text: string): boolean {
    const start = row.cells.pop() ?? '';
    const index = row.cells.length;
    const isEnded = this.addCells(row, `"${text}`);
    row.cells[index] = start + (row.cells[index] ?? '');
    return isEnded;
  }

  /** False where the text ends inside a quoted cell. */
  private addCells(row: Row, line: string): boolean {
    const text = this.dialect.isSpaced ? line.replace(this.spaceAfterSeparator, '$1$2') : line;
    if (!text.includes('"')) {
      row.cells = text.split(this.dialect.separator);
      return true;
    }
    const { data, errors } = this.parser.parse(`${text}\n`, 0, false) as Papa.ParseResult<string[]>;
    const cells = data[0] ?? [];
    const isOpen = errors[0]?.code === 'MissingQuotes';
    if (isOpen) cells.push((cells.pop() ?? '').slice(0, -1).replaceAll('""', '"'));
    else if (errors.length > 0) row.fault = STRAY_QUOTE;
    for (const cell of cells) row.cells.push(cell);
    return !isOpen;
  }
}

export function splitRows(lines: readonly Line[], dialect: Dialect): Row[] {
  const splitter = new RowSplitter(dialect);
  return lines.flatMap((line) => splitter.push(line) ?? []).concat(splitter.end() ?? []);
}
