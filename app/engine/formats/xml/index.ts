import type { Codec } from '../codec.ts';
import { parseXmlTree } from './parse.ts';
import { readXml } from './read.ts';
import { writeXml } from './write.ts';

export const xml: Codec = {
  parse: (text, { type, options }) => readXml(parseXmlTree(text), type, options),
  write: writeXml,
};
