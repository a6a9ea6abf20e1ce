import { refuseLargeDocument } from '../json/limits.ts';

export interface Line {
  /** Counted from 1. */
  number: number;
  text: string;
  /** Why its bytes could not be read as text. */
  fault?: string;
}

/** Cuts text that arrives in pieces into lines, whatever their endings. */
export class LineSplitter {
  /** How many lines have been given out. */
  count = 0;
  private unfinished = '';
  private heldReturn = '';

  /** A line may be as long as a document. */
  push(piece: string): Line[] {
    let text = this.heldReturn + piece;
    // A final CR may be the first half of a CRLF.
    this.heldReturn = text.endsWith('\r') ? '\r' : '';
    if (this.heldReturn) text = text.slice(0, -1);

    const lines: Line[] = [];
    const endings = /\r\n?|\n/g;
    let start = 0;
    for (let match = endings.exec(text); match; match = endings.exec(text)) {
      lines.push(this.finish(text.slice(start, match.index)));
      start = endings.lastIndex;
    }
    this.unfinished += text.slice(start);
    refuseLargeDocument(this.unfinished.length);
    return lines;
  }

  end(): Line[] {
    return this.unfinished || this.heldReturn ? [this.finish('')] : [];
  }

  private finish(rest: string): Line {
    const text = this.unfinished + rest;
    this.unfinished = '';
    return { number: ++this.count, text };
  }
}

const PIECE_LENGTH = 64 * 1024;

/** The lines of a whole text, a few at a time. */
export function* linesOf(text: string): Generator<Line> {
  const splitter = new LineSplitter();
  for (let start = 0; start < text.length; start += PIECE_LENGTH)
    yield* splitter.push(text.slice(start, start + PIECE_LENGTH));
  yield* splitter.end();
}
