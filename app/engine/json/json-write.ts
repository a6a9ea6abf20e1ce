import { numberText } from './numbers.ts';
import type { Json } from './values.ts';

export interface JsonTextOptions {
  /** Spaces for each level. Without it the text is compact. */
  indent?: number;
}

const PLAIN_TEXT = /^[ !#-[\]-\ud7ff]*$/;
const EXCERPT_LENGTH = 60;

const quoted = (text: string): string => (PLAIN_TEXT.test(text) ? `"${text}"` : JSON.stringify(text));

function compactText(json: Json): string {
  if (typeof json === 'string') return quoted(json);
  if (json === null || typeof json === 'boolean') return String(json);
  if (Array.isArray(json)) return `[${json.map(compactText).join(',')}]`;
  if (!(json instanceof Map)) return numberText(json);
  let members = '';
  for (const [key, value] of json)
    members += `${members === '' ? '' : ','}${quoted(key)}:${compactText(value)}`;
  return `{${members}}`;
}

function indentedText(json: Json, step: string, margin: string): string {
  const inner = margin + step;
  if (Array.isArray(json) && json.length > 0) {
    return `[${json.map((item) => inner + indentedText(item, step, inner)).join(',')}${margin}]`;
  }
  if (json instanceof Map && json.size > 0) {
    const members = Array.from(
      json,
      ([key, value]) => `${inner}${quoted(key)}: ${indentedText(value, step, inner)}`,
    );
    return `{${members.join(',')}${margin}}`;
  }
  return compactText(json);
}

/** Writes JSON exactly, laid out as `JSON.stringify` would. */
export function jsonText(json: Json, { indent = 0 }: JsonTextOptions = {}): string {
  return indent > 0 ? indentedText(json, ' '.repeat(indent), '\n') : compactText(json);
}

/** The value's text, or a start of it that is longer than `room`. The cost does not grow with the value. */
function startOfText(json: Json, room: number): string {
  if (typeof json === 'string') return quoted(json.slice(0, Math.max(room, 0) + 2));
  if (!Array.isArray(json) && !(json instanceof Map)) return compactText(json);
  const [open, close] = Array.isArray(json) ? ['[', ']'] : ['{', '}'];
  let text = open;
  for (const [key, value] of json.entries()) {
    if (text.length > room) return text;
    if (text !== open) text += ', ';
    if (typeof key === 'string') text += `${startOfText(key, room)}: `;
    text += startOfText(value, room - text.length);
  }
  return text + close;
}

/** A value as a message shows it: on one line, and cut with `…` where it is long. */
export function excerpt(json: Json, length = EXCERPT_LENGTH): string {
  const text = startOfText(json, length);
  if (text.length <= length) return text;
  const start = text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '');
  return typeof json === 'string' ? `${start}…"` : `${start}…`;
}
