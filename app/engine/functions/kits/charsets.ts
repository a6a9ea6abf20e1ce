// The Encoding Standard's tables, for any encoding but UTF-8.
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { decodeText } from '../../runtime/encodings.ts';

export { encodeText as encode } from '../../runtime/encode-text.ts';

export const decode = (bytes: Uint8Array, encoding: string): string =>
  decodeText(bytes, encoding, TextDecoder);
