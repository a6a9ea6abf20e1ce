// Text to bytes and back. Nothing is ever replaced by "?" or U+FFFD: what cannot be converted is refused.
import { raise } from '../json/errors.ts';

/** Windows-1252's bytes 0x80 to 0x9F. Node 20's TextDecoder reads them as Latin-1, so they are listed here. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const TWO_BYTE_ENCODINGS = /^(?:shift_jis|euc-jp|euc-kr|gbk|gb18030|big5)$/;
const LONE_SURROGATE = /\p{Surrogate}/u;
const CHUNK = 8192;

const byteTables = new Map<string, Map<string, number[]>>();

/** The name that this module knows an encoding by. Browsers take Latin-1 and ASCII for Windows-1252; it does not. */
export function canonicalEncoding(name: string): string | undefined {
  const label = name.trim().toLowerCase();
  if (label === 'utf-8' || label === 'utf8') return 'utf-8';
  if (/^(?:iso[-_]?8859-?1|latin-?1)$/.test(label)) return 'iso-8859-1';
  if (/^(?:us-)?ascii$/.test(label)) return 'ascii';
  if (/^(?:windows|cp)-?1252$/.test(label)) return 'windows-1252';
  try {
    const { encoding } = new TextDecoder(label.replace(/^utf16/, 'utf-16'));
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
export function tryDecodeText(bytes: Uint8Array, encoding: string): string | undefined {
  const name = knownEncoding(encoding);
  if (name === 'iso-8859-1') return latin1Text(bytes);
  if (name === 'ascii') return bytes.some((byte) => byte > 0x7f) ? undefined : latin1Text(bytes);
  if (name === 'windows-1252') {
    return latin1Text(bytes).replace(/[\x80-\x9f]/g, (high) =>
      WINDOWS_1252_HIGH.charAt(high.charCodeAt(0) - 0x80),
    );
  }
  try {
    return new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export const decodeText = (bytes: Uint8Array, encoding: string): string =>
  tryDecodeText(bytes, encoding) ??
  raise('conversion-failed', `These bytes are not ${encoding} text. Name the encoding that they are in.`);

/** TextEncoder writes only UTF-8, so the bytes of other encodings are found by decoding each once. */
function byteTableOf(name: string): Map<string, number[]> {
  const known = byteTables.get(name);
  if (known) return known;
  const table = new Map<string, number[]>();
  const learn = (bytes: number[], character: string | undefined): void => {
    if (character?.length === 1 && character !== '\ufffd' && !table.has(character))
      table.set(character, bytes);
  };
  for (let byte = 0; byte <= 0xff; byte++) learn([byte], tryDecodeText(Uint8Array.of(byte), name));
  if (TWO_BYTE_ENCODINGS.test(name)) {
    const decoder = new TextDecoder(name);
    for (let pair = 0x8140; pair < 0xffff; pair++) {
      const bytes = [pair >> 8, pair & 0xff];
      learn(bytes, decoder.decode(Uint8Array.from(bytes)));
    }
  }
  byteTables.set(name, table);
  return table;
}

function refuseCharacter(character: string, encoding: string): never {
  const shown = JSON.stringify(character);
  const advice = LONE_SURROGATE.test(character) ? 'It is only half of a character.' : 'Use utf-8 instead.';
  return raise('conversion-failed', `The character ${shown} cannot be written in ${encoding}. ${advice}`);
}

function utf16Bytes(text: string, name: string): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  const isLittleEndian = name === 'utf-16le';
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** Writes no byte-order mark. `utf-16` means little-endian. */
export function encodeText(text: string, encoding: string): Uint8Array {
  const name = knownEncoding(encoding);
  if (name.startsWith('utf-')) {
    const broken = LONE_SURROGATE.exec(text);
    if (broken) refuseCharacter(broken[0], encoding);
    return name === 'utf-8' ? new TextEncoder().encode(text) : utf16Bytes(text, name);
  }
  const table = byteTableOf(name);
  const bytes = new Uint8Array(text.length * 2);
  let length = 0;
  for (const character of text) {
    for (const byte of table.get(character) ?? refuseCharacter(character, encoding)) bytes[length++] = byte;
  }
  return bytes.slice(0, length);
}
