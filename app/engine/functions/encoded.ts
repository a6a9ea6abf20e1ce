// Text as bytes in the encoding of a call. Only an encoding other than UTF-8 needs the kit `charsets`.
import { fromBase64, fromHex, toBase64, toHex } from '../runtime/bytes.ts';
import { canonicalEncoding, decodeText, isEncoding, utf8Bytes } from '../runtime/encodings.ts';
import { STRING } from '../types/model.ts';
import { type Call, type Parameter, quoted, valueParameter } from './definition.ts';
import type { Kits } from './kits/index.ts';

/** Besides character sets, these name a way to spell any bytes as text. */
const BYTE_SPELLINGS = new Map([
  ['base64', { read: fromBase64, write: toBase64 }],
  ['base16', { read: fromHex, write: toHex }],
  ['hex', { read: fromHex, write: toHex }],
]);

export const ENCODING: Parameter = valueParameter('encoding', STRING, '"utf-8"', {
  optional: true,
  choices: quoted(['utf-8', 'utf-16', 'iso-8859-1', 'windows-1252', 'base64', 'hex']),
  faultOf: (name) =>
    BYTE_SPELLINGS.has(name) || isEncoding(name)
      ? undefined
      : `"${name}" is not a known encoding. Try "utf-8" or "iso-8859-1".`,
});

const isUtf8 = (encoding: string): boolean => canonicalEncoding(encoding) === 'utf-8';

/** The kit of a function that takes the encoding of the settings. */
export const kitOfSettings = ({ options }: Call): 'charsets' | undefined =>
  isUtf8(options.encoding) ? undefined : 'charsets';

/** The kit of a function whose only parameter is `ENCODING`. */
export function kitOfEncoding(call: Call): 'charsets' | undefined {
  if (call.args.length === 0) return kitOfSettings(call);
  const [name = ''] = call.texts?.[0] ?? [];
  return BYTE_SPELLINGS.has(name) || isUtf8(name) ? undefined : 'charsets';
}

/** Undefined where the text is not the base64 or hex that it is said to be. */
export function bytesOf(text: string, encoding: string, kits: Kits): Uint8Array | undefined {
  const spelling = BYTE_SPELLINGS.get(encoding);
  return spelling ? spelling.read(text) : encoded(text, encoding, kits);
}

export const encoded = (text: string, encoding: string, kits: Kits): Uint8Array =>
  isUtf8(encoding) ? utf8Bytes(text) : kits.charsets.encode(text, encoding);

export function textOfBytes(bytes: Uint8Array, encoding: string, kits: Kits): string {
  const spelling = BYTE_SPELLINGS.get(encoding);
  if (spelling) return spelling.write(bytes);
  return isUtf8(encoding) ? decodeText(bytes, encoding) : kits.charsets.decode(bytes, encoding);
}
