import { latin1Text } from './encodings.ts';

const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;
const HEX = /^[\da-fA-F]*$/;

export const toBase64 = (bytes: Uint8Array): string => btoa(latin1Text(bytes));

/** In lower case. */
export function toHex(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += byte.toString(16).padStart(2, '0');
  return text;
}

/** Reads the standard alphabet. The padding may be left out, but not be wrong. */
export function fromBase64(text: string): Uint8Array | undefined {
  const hasFittingLength = text.endsWith('=') ? text.length % 4 === 0 : text.length % 4 !== 1;
  if (!hasFittingLength || !BASE64.test(text)) return undefined;
  const characters = atob(text);
  return new Uint8Array(characters.length).map((_, index) => characters.charCodeAt(index));
}

export function fromHex(text: string): Uint8Array | undefined {
  if (text.length % 2 !== 0 || !HEX.test(text)) return undefined;
  return new Uint8Array(text.length / 2).map((_, index) =>
    parseInt(text.slice(index * 2, index * 2 + 2), 16),
  );
}
