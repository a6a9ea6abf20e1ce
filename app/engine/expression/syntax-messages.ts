import type { Token } from './tokens.ts';

const QUOTES = 'Text goes between straight double quotes, like "this".';

/** Habits from spreadsheets and other languages, and what to write here. */
const ADVICE = new Map([
  ["'", QUOTES],
  ['`', QUOTES],
  ['“', QUOTES],
  ['”', QUOTES],
  ['‘', QUOTES],
  ['’', QUOTES],
  ['=', 'To compare two values, write ==.'],
  ['===', 'To compare two values, write ==.'],
  ['!==', 'To test that two values differ, write !=.'],
  ['&', 'Write + to join texts, or && for "and".'],
  ['|', 'Write || for "or".'],
  ['and', 'Write && for "and".'],
  ['or', 'Write || for "or".'],
  ['(', 'A function follows its value and a dot, as in name.trim().'],
]);

export function unexpected(token: Token, needed: string): string {
  if (token.kind === 'end') return `The expression ends where ${needed} is needed.`;
  const advice = ADVICE.get(token.text) ?? `This place needs ${needed}.`;
  return `${token.text.slice(0, 30)} is not expected here. ${advice}`;
}
