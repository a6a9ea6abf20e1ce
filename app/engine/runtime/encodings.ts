// Encodings' names, and bytes to text; `encode-text.ts` has the way back. Nothing is ever replaced by "?" or U+FFFD:
// what cannot be converted is refused.
// A browser's own decoder follows the Encoding Standard. Node's does not, so there this import is the library's.
import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding-browser.js';
import { raise } from '../json/errors.ts';

/** Windows-1252's bytes 0x80 to 0x9F. Node 20's TextDecoder reads them as Latin-1, so they are listed here. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const LONE_SURROGATE = /\p{Surrogate}/u;
const CHUNK = 8192;

/** The name that this module knows an encoding by. Browsers take Latin-1 and ASCII for Windows-1252; it does not. */
export function canonicalEncoding(name: string): string | undefined {
  const label = name.trim().toLowerCase();
  if (label === 'utf-8' || label === 'utf8') return 'utf-8';
  if (/^(?:iso[-_]?8859-?1|latin-?1)$/.test(label)) return 'iso-8859-1';
  if (/^(?:us-)?ascii$/.test(label)) return 'ascii';
  if (/^(?:windows|cp)-?1252$/.test(label)) return 'windows-1252';
  try {
    const { encoding } = new StandardDecoder(label.replace(/^utf16/, 'utf-16'));
    return encoding === 'iso-2022-jp' ? undefined : encoding;
  } catch {
    return undefined;
  }
}

export const isEncoding = (name: string): boolean => canonicalEncoding(name) !== undefined;

export const knownEncoding = (name: string): string =>
  canonicalEncoding(name) ??
  raise(
    'conversion-failed',
    `"${name}" is not an encoding. Use one such as utf-8, utf-16le or windows-1252.`,
  );

/** One character for each byte. */
export function latin1Text(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + CHUNK));
  }
  return text;
}

/** The text, or undefined where the bytes are not valid in the encoding. A byte-order mark is kept. */
export function tryDecodeText(
  bytes: Uint8Array,
  encoding: string,
  Decoder = StandardDecoder,
): string | undefined {
  const name = knownEncoding(encoding);
  if (name === 'iso-8859-1') return latin1Text(bytes);
  if (name === 'ascii') return bytes.some((byte) => byte > 0x7f) ? undefined : latin1Text(bytes);
  if (name === 'windows-1252') {
    return latin1Text(bytes).replace(/[\x80-\x9f]/g, (high) =>
      WINDOWS_1252_HIGH.charAt(high.charCodeAt(0) - 0x80),
    );
  }
  try {
    return new Decoder(name, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export const decodeText = (bytes: Uint8Array, encoding: string, Decoder = StandardDecoder): string =>
  tryDecodeText(bytes, encoding, Decoder) ??
  raise('conversion-failed', `These bytes are not ${encoding} text. Name the encoding that they are in.`);

export function refuseCharacter(character: string, encoding: string): never {
  const shown = JSON.stringify(character);
  const advice = LONE_SURROGATE.test(character) ? 'It is only half of a character.' : 'Use utf-8 instead.';
  return raise('conversion-failed', `The character ${shown} cannot be written in ${encoding}. ${advice}`);
}

export function refuseHalfCharacters(text: string, encoding: string): void {
  const broken = LONE_SURROGATE.exec(text);
  if (broken) refuseCharacter(broken[0], encoding);
}

export function utf8Bytes(text: string): Uint8Array {
  refuseHalfCharacters(text, 'utf-8');
  return new TextEncoder().encode(text);
}
