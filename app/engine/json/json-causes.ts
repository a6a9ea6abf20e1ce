// Puts into plain words why a text stops being JSON. Only the parser's failing path comes here.

/** What the parser was looking for when it stopped. */
export type Expectation = 'value' | 'key' | 'colon' | 'next-key' | 'next-item' | 'end';

export interface Cause {
  text: string;
  offset: number;
}

const WORD = /^[\p{L}_$][\p{L}\p{N}_$]*/u;
const STARTS_VALUE = /^(?:["{[\d-]|true|false|null)/;
const CURLY_QUOTES = /^[“”„‟‘’‚«»]/;
const INVISIBLE = /^[\p{C}\p{Z}]/u;

export const CUT_OFF = 'The text ends too early, so it seems to be cut off.';

export function characterName(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return INVISIBLE.test(character) ? `an invisible character (U+${code})` : `"${character}"`;
}

function wordCause(word: string, isLast: boolean): string {
  const lower = word.toLowerCase();
  const words = ['true', 'false', 'null'];
  if (word === 'None') return 'None is how Python writes it. JSON needs null.';
  if (word === 'True' || word === 'False') return `${word} is how Python writes it. JSON needs ${lower}.`;
  if (words.includes(lower)) return `${word} must be written in small letters: ${lower}.`;
  if (['NaN', 'Infinity', 'undefined'].includes(word)) return `JSON has no ${word}. Write null or a number.`;
  if (isLast && words.some((whole) => whole.startsWith(word))) return CUT_OFF;
  return `The word ${word} has no quotes. Put text in double quotes.`;
}

/** Slips that mean the same wherever they stand. */
function characterCause(rest: string): string | undefined {
  if (/^(?:\/\/|\/\*|#)/.test(rest)) return 'JSON cannot have comments. Remove this one.';
  if (rest.startsWith("'")) return 'Single quotes are not JSON. Use double quotes (").';
  if (rest.startsWith('```')) return 'These ``` marks are not part of the JSON. Remove them.';
  if (CURLY_QUOTES.test(rest)) {
    return 'Curly quotes, as word processors write them, are not JSON. Use straight double quotes (").';
  }
  if (/^(?:\.\.\.|…)/.test(rest)) return 'Dots stand for something that was left out. Remove them.';
  if (INVISIBLE.test(rest)) return `There is ${characterName([...rest][0] ?? '')} here. Remove it.`;
  return undefined;
}

function valueCause(rest: string, isFirst: boolean): string | undefined {
  const word = WORD.exec(rest)?.[0];
  if (word !== undefined) return wordCause(word, word === rest);
  if (isFirst && rest.startsWith('<')) return 'This looks like XML or a web page, not JSON.';
  if (/^\+\d/.test(rest)) return 'A number cannot start with +. Remove it.';
  if (/^\.\d/.test(rest)) return 'A number needs a digit before its point, as in 0.5.';
  if (rest.startsWith(',')) return 'A value is missing before this comma.';
  return /^[}\]]/.test(rest) ? 'A value is missing here.' : undefined;
}

function expectedCause(expected: Expectation, rest: string, isFirst: boolean): string {
  const found = characterName([...rest][0] ?? '');
  switch (expected) {
    case 'value':
      return valueCause(rest, isFirst) ?? `A value is needed here, but there is ${found}.`;
    case 'key':
      if (rest.startsWith(',')) return 'There is one comma too many here. Remove it.';
      return /^[\p{L}\p{N}_$]/u.test(rest)
        ? 'This key has no quotes. Put keys in double quotes.'
        : `A key in double quotes is needed here, but there is ${found}.`;
    case 'colon':
      return `A colon is needed after the key, but there is ${found}.`;
    case 'next-key':
    case 'next-item': {
      const closer = expected === 'next-key' ? '}' : ']';
      if (STARTS_VALUE.test(rest)) return 'A comma is missing before this.';
      return `A comma or ${closer} is needed here, but there is ${found}.`;
    }
    case 'end':
      return STARTS_VALUE.test(rest)
        ? 'A second value follows the end of the first. Put both in a list, or read the text as JSON Lines.'
        : `There is more text after the end of the JSON, starting with ${found}. Remove it.`;
  }
}

export function causeOf(text: string, offset: number, expected: Expectation): Cause {
  const rest = text.slice(offset, offset + 40);
  const before = text.slice(0, offset).trimEnd();
  if (rest === '') return { text: before === '' ? 'The text is empty.' : CUT_OFF, offset };
  if (before.endsWith(',') && /^[}\]]/.test(rest)) {
    const advice = `A trailing comma stands before the closing ${rest.charAt(0)}. Remove the comma.`;
    return { text: advice, offset: before.length - 1 };
  }
  return { text: characterCause(rest) ?? expectedCause(expected, rest, before === ''), offset };
}

/** Why the text at hand, which starts like a number, is none. */
export function numberCause(rest: string, isLast: boolean): string {
  const token = /^[\w.+-]*/.exec(rest)?.[0] ?? '';
  if (token === '-Infinity') return 'JSON has no Infinity. Write null or a number.';
  if (/^-?0[xob]/i.test(token)) return `${token} is not a decimal number. Put it in double quotes.`;
  if (/^-?0\d/.test(token)) return `A number cannot start with 0. Put ${token} in double quotes to keep it.`;
  if (isLast && token === rest) return CUT_OFF;
  return `${token} is not a complete number.`;
}
