// Text to bytes in any encoding, as the Encoding Standard writes it. Platforms encode only UTF-8, and Node's tables
// differ from the Standard's, so this file carries its own. They are large: import it only where it is needed.
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { knownEncoding, refuseCharacter, refuseHalfCharacters, utf8Bytes } from './encodings.ts';

const MULTI_BYTE = /^(?:shift_jis|euc-jp|euc-kr|gbk|gb18030|big5)$/;
const BEYOND_ASCII = /\P{ASCII}/u;

function utf16Bytes(text: string, name: string): Uint8Array {
  refuseHalfCharacters(text, name);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  const isLittleEndian = name === 'utf-16le';
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** What it gives is undefined for a text that the encoding cannot hold. */
function legacyEncoder(name: string): (text: string) => Uint8Array | undefined {
  if (name === 'ascii') return (text) => (BEYOND_ASCII.test(text) ? undefined : utf8Bytes(text));
  const encode = MULTI_BYTE.test(name) ? createMultibyteEncoder(name) : createSinglebyteEncoder(name);
  return (text) => {
    try {
      return encode(text);
    } catch (error) {
      if (error instanceof TypeError) return undefined;
      throw error;
    }
  };
}

/** Writes no byte-order mark. `utf-16` means little-endian. */
export function encodeText(text: string, encoding: string): Uint8Array {
  const name = knownEncoding(encoding);
  if (name === 'utf-8') return utf8Bytes(text);
  if (name.startsWith('utf-16')) return utf16Bytes(text, name);
  const encode = legacyEncoder(name);
  return (
    encode(text) ??
    refuseCharacter([...new Set(text)].find((character) => !encode(character)) ?? '', encoding)
  );
}
