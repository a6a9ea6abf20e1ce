// JSON's codec with its fast paths, apart from the plain one, which exported modules carry.
import { LINE_FEED } from '../../json/json-codes.ts';
import type { Codec } from '../codec.ts';
import { json } from '../json.ts';
import { readerFor, writerFor } from './index.ts';

export const compiledJson: Codec = {
  ...json,
  readValue: (text, { type, options }) => readerFor(type, options)(text),
  writeValue(buffer, value, { type, options, pretty }) {
    if (pretty || !writerFor(type, options)(buffer, value)) return false;
    buffer.byte(LINE_FEED);
    return true;
  },
};
