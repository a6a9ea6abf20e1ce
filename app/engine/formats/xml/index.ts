// XML. A *name* has a namespace, a prefix and a local part; a key stands for one, by its spelling or by its `xml`
// annotation. An element's *members* are its attributes and its elements. A type's *vocabulary* is the prefixes that it
// uses. `read.ts` reads a tree by any type and explains what it finds; `direct.ts` is the fast way to the same values.
import type { Codec } from '../codec.ts';
import { readXmlDirectly } from './direct.ts';
import { readXml } from './read.ts';
import { readXmlSample } from './samples.ts';
import { parseXmlTree } from './tree.ts';
import { writeXml } from './write.ts';

export const xml: Codec = {
  parse: (text, context) => (context.learn ? readXmlSample : readXml)(parseXmlTree(text), context),
  readValue: readXmlDirectly,
  write: writeXml,
};
