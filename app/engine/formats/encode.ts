// Text to a file's bytes. It is apart from decoding, since the tables of the older encodings are large.
import { encodeText } from '../runtime/encode-text.ts';
import { knownEncoding } from '../runtime/encodings.ts';

/** A file's bytes. UTF-16, and with `bom` UTF-8, gets a byte-order mark, unless the text goes on from earlier text. */
export function encodeFile(
  text: string,
  encoding: string,
  { continues = false, bom = false } = {},
): Uint8Array {
  const needsMark = !continues && knownEncoding(encoding).startsWith(bom ? 'utf-' : 'utf-16');
  return encodeText(needsMark ? `\ufeff${text}` : text, encoding);
}
