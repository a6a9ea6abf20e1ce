import { expect, it } from 'vitest';
import { toHex } from './bytes.ts';
import { encodeText } from './encode-text.ts';
import { decodeText } from './encodings.ts';

// Places where a table made by reversing a decoder, or Node's own, differs from the Encoding Standard.
it.each([
  ['gb18030', '€', 'a2e3'],
  ['gb18030', '😀', '9439fc36'],
  ['gbk', '€', '80'],
  ['shift_jis', '髙', 'fbfc'],
  ['shift_jis', '\x1a\x7f', '1a7f'],
  ['euc-jp', 'ｱ', '8eb1'],
  ['euc-kr', '똠', '8c63'],
  ['big5', '十═', 'a451f9f9'],
  ['koi8-u', 'ў', 'ae'],
  ['ibm866', '\x1a\x7f', '1a7f'],
  ['windows-1255', '\u05ba', 'ca'],
  ['iso-8859-16', 'ș', 'ba'],
  ['windows-1252', '€', '80'],
])('%s writes and reads %j as %s', (encoding, text, hex) => {
  const bytes = encodeText(text, encoding);
  expect([toHex(bytes), decodeText(bytes, encoding)]).toEqual([hex, text]);
});

it.each([
  ['ascii', 'é'],
  ['iso-8859-1', '€'],
  ['gbk', '😀'],
  ['shift_jis', '\ue000'],
  ['windows-1253', 'ª'],
  ['gb18030', '\ud800'],
  ['utf-16', '\ud800'],
])('%s refuses %j, and names it', (encoding, character) => {
  expect(() => encodeText(`a${character}b`, encoding)).toThrow(
    `${JSON.stringify(character)} cannot be written`,
  );
});
