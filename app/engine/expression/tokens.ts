import type { Range } from '../json/problems.ts';

export interface Token {
  /** `stray` is a character that the language has no use for. */
  kind: 'word' | 'number' | 'text' | 'symbol' | 'stray' | 'end';
  text: string;
  range: Range;
}

// Tried in this order. A text literal runs to its closing quote, or to the end where it has none.
const PATTERNS: [Token['kind'] | 'space', RegExp][] = [
  ['space', /\s+/uy],
  ['word', /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/uy],
  ['number', /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y],
  ['text', /"[^"\\]*(?:\\[^]?[^"\\]*)*"?/y],
  ['symbol', /=>|[=!]==?|[<>]=?|&&|\|\||\?\?|[-+*/%!?:.,()[\]{}]/y],
  ['stray', /[^]/uy],
];

/** Never fails, and leaves out only white space. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let position = 0;
  while (position < text.length) {
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = position;
      if (!pattern.test(text)) continue;
      const end = pattern.lastIndex;
      if (kind !== 'space') tokens.push({ kind, text: text.slice(position, end), range: [position, end] });
      position = end;
      break;
    }
  }
  return tokens;
}
