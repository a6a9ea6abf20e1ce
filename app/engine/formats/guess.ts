import { RunError } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import type { Format } from './catalog.ts';

function isJson(text: string): boolean {
  try {
    parseJson(text);
    return true;
  } catch (error) {
    if (error instanceof RunError) return false;
    throw error;
  }
}

/** The format of a text that has no file name, such as one that was pasted. */
export function guessFormat(text: string): Format {
  const start = text.trimStart();
  if (start.startsWith('<')) return 'xml';
  const lineEnd = start.search(/[\r\n]/);
  const [firstLine, rest] =
    lineEnd === -1 ? [start, ''] : [start.slice(0, lineEnd), start.slice(lineEnd).trim()];
  if (/^[{[]/.test(start)) return /^[{[]/.test(rest) && isJson(firstLine) ? 'jsonl' : 'json';
  // A comment, a code fence, or keys copied without their braces.
  if (/^(?:\/[/*]|```|"[^"]*"\s*:)/.test(start) || isJson(start)) return 'json';
  return rest !== '' || /[,;\t|]/.test(firstLine) ? 'csv' : 'json';
}
