/** A place in a text. Both are counted from 1, the column in UTF-16 units as editors count it. */
export interface Position {
  line: number;
  column: number;
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Gives a function from offsets to positions. Asked for rising offsets, it reads the text only once. */
export function positionFinder(text: string): (offset: number) => Position {
  let index = 0;
  let line = 1;
  let lineStart = 0;
  return (offset) => {
    if (offset < index) [index, line, lineStart] = [0, 1, 0];
    for (; index < offset; index++) {
      const code = text.charCodeAt(index);
      if (code === LINE_FEED || (code === CARRIAGE_RETURN && text.charCodeAt(index + 1) !== LINE_FEED)) {
        line++;
        lineStart = index + 1;
      }
    }
    return { line, column: offset - lineStart + 1 };
  };
}

export const positionAt = (text: string, offset: number): Position => positionFinder(text)(offset);
