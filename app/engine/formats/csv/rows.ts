// Text to rows of cells. Papa Parse is not used here, since a broken row must spoil no other and keep its line number.
import { withDamage } from '../decode.ts';
import type { Row } from '../table/cells.ts';

export interface Dialect {
  separator: string;
  /** True where a space follows each separator, as in `a, b`. That space is then not part of the cell. */
  isSpaced: boolean;
  /** How many cells the header has, once that is known. */
  width?: number;
}

export interface TextRow extends Row {
  text: string;
  cells: string[];
  /** Set where it spans lines that could be rows of their own, or where such lines were kept apart. */
  quoteDoubt?: 'joined' | 'apart';
}

/** Stands for the separator in a file of one column. */
export const NO_SEPARATOR = '\0';

const NEVER_CLOSED = 'A cell opens with a quote (") that is never closed. Close it, or remove it.';
const STRAY_QUOTE = 'A quoted cell goes on after its closing quote. Write a quote inside a cell twice ("").';
const LINE_BREAKS = /\r\n?|\n/g;
const LINE_END = /[\r\n]/g;
/** The text ends inside the row, and more is to come. */
const UNFINISHED = Symbol('unfinished');

interface Cut {
  cells: string[];
  /** Where the row's last line ends. */
  end: number;
  fault?: string;
}

export class RowSplitter {
  text = '';
  /** Counts the changes of `text`. */
  additions = 0;
  /** Where the next row starts, and in which line. */
  offset = 0;
  line: number;
  /** What to say of a row that the decoder has marked. */
  damage?: string;
  /** The ending of the first row. */
  fileEnding?: string;

  constructor(
    readonly dialect: Dialect,
    firstLine = 1,
  ) {
    this.line = firstLine;
  }

  add(piece: string): this {
    this.text = this.offset < this.text.length ? [this.text.slice(this.offset), piece].join('') : piece;
    this.offset = 0;
    this.additions++;
    return this;
  }

  /** Undefined at the end of the text. Unless `isLast`, a row that more text could change is left for later. */
  next(isLast: boolean): TextRow | undefined {
    const { text, offset: start } = this;
    if (start >= text.length) return undefined;
    const lineEnd = this.lineEndFrom(start);
    const line = text.slice(start, lineEnd);
    const row: TextRow = { line: this.line, text: line, cells: [] };
    const cut = line.includes('"')
      ? this.cutQuoted(row, lineEnd, isLast)
      : { cells: this.cutPlain(line), end: lineEnd };
    if (cut === UNFINISHED) return undefined;
    const ending = text.startsWith('\r\n', cut.end) ? '\r\n' : text.charAt(cut.end);
    // A final CR may be the first half of a CRLF.
    if (!isLast && (ending === '' || (ending === '\r' && cut.end + 1 === text.length))) return undefined;

    row.cells = cut.cells;
    if (cut.fault !== undefined) row.fault = cut.fault;
    if (cut.end > lineEnd) this.spanLines(row, text.slice(start, cut.end));
    this.offset = cut.end + ending.length;
    this.line++;
    this.fileEnding ??= ending;
    return withDamage(row, this.damage);
  }

  *rest(): Generator<TextRow> {
    for (let row = this.next(true); row; row = this.next(true)) yield row;
  }

  /** A line break in a cell that is the file's own reads as LF, like the same file saved elsewhere. */
  private spanLines(row: TextRow, text: string): void {
    row.text = text;
    this.line += text.match(LINE_BREAKS)?.length ?? 0;
    const own = (ending: string): string => (ending === (this.fileEnding ?? ending) ? '\n' : ending);
    if (text.includes('\r')) row.cells = row.cells.map((cell) => cell.replace(LINE_BREAKS, own));
  }

  private lineEndFrom(start: number): number {
    LINE_END.lastIndex = start;
    return LINE_END.test(this.text) ? LINE_END.lastIndex - 1 : this.text.length;
  }

  private cutPlain(line: string): string[] {
    const cells = line.split(this.dialect.separator);
    return this.dialect.isSpaced
      ? cells.map((cell, index) => (index > 0 ? cell.replace(/^ /, '') : cell))
      : cells;
  }

  /** Where a quote would join lines that are rows of their own, it is a fault of its line, or between tabs mere text. */
  private cutQuoted(row: TextRow, lineEnd: number, isLast: boolean): Cut | typeof UNFINISHED {
    const { text, offset } = this;
    const { separator, width = 0 } = this.dialect;
    const alone = this.cut(lineEnd);
    if (!alone.isOpen) return alone;
    const isRow = (line: string): boolean => width > 1 && line.split(separator).length >= width;
    const nextStart = lineEnd + (text.startsWith('\r\n', lineEnd) ? 2 : 1);
    // Deciding by the next line spares a stream the wait for a closing quote that may never come.
    if (separator === '\t' && isRow(row.text) && isRow(text.slice(nextStart, this.lineEndFrom(nextStart)))) {
      row.quoteDoubt = 'apart';
      return alone;
    }
    const cut = this.cut(text.length);
    if (!isLast && (cut.isOpen || cut.reach === text.length)) return UNFINISHED;
    const takesInRows = text.slice(offset, cut.end).split(LINE_BREAKS).slice(1).some(isRow);
    if (cut.fault !== undefined) return takesInRows || width === 0 ? alone : cut;
    if (!takesInRows || !isRow(row.text)) return cut;
    row.quoteDoubt = separator === '\t' ? 'apart' : 'joined';
    return separator === '\t' ? alone : cut;
  }

  /** No quoted cell may go past `limit`. `isOpen` tells of one that would, and `reach` how far the text was looked at. */
  private cut(limit: number): Cut & { isOpen: boolean; reach: number } {
    const { text } = this;
    const { separator, isSpaced } = this.dialect;
    const cells: string[] = [];
    let fault: string | undefined;
    let isOpen = false;
    let reach = 0;
    // Each of some joined files may start with a byte-order mark.
    let index = this.offset + Number(text.startsWith('\ufeff"', this.offset));
    for (;;) {
      const close = text[index] === '"' ? this.closingQuote(index, limit) : undefined;
      isOpen ||= close === -1;
      const isClosed = close !== undefined && close !== -1;
      let end = this.cellEndFrom(isClosed ? close + 1 : index);
      reach = Math.max(reach, end);
      if (isClosed && text.slice(close + 1, end).trim() === '') {
        cells.push(text.slice(index + 1, close).replaceAll('""', '"'));
      } else {
        if (close !== undefined && separator === '\t') end = this.cellEndFrom(index);
        else if (close !== undefined) fault ??= isClosed ? STRAY_QUOTE : NEVER_CLOSED;
        cells.push(text.slice(index, end));
      }
      if (text[end] !== separator) return { cells, end, fault, isOpen, reach };
      index = end + (isSpaced && text[end + 1] === ' ' ? 2 : 1);
    }
  }

  private closingQuote(open: number, limit: number): number {
    let index = this.text.indexOf('"', open + 1);
    while (index !== -1 && this.text[index + 1] === '"') index = this.text.indexOf('"', index + 2);
    return index < limit ? index : -1;
  }

  private cellEndFrom(start: number): number {
    const { text } = this;
    const separator = this.dialect.separator.charCodeAt(0);
    let index = start;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === separator || code === 0x0a || code === 0x0d) break;
    }
    return index;
  }
}

/** The rows of a whole text. */
export const splitRows = (text: string, dialect: Dialect, firstLine = 1): TextRow[] => [
  ...new RowSplitter(dialect, firstLine).add(text).rest(),
];
