import type { Codec } from '../codec.ts';
import { parseXmlTree } from './parse.ts';
import { readXml } from './read.ts';
import { writeXml } from './write.ts';

export const xml: Codec = {
  parse: (text, context) => readXml(parseXmlTree(text), context),
  write: writeXml,
};
