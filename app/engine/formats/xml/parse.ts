// XML text to a plain tree whose names are keys.
import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { raise } from '../../json/errors.ts';
import { LIMITS } from '../../json/limits.ts';
import { positionAt, positionFinder } from '../../json/position.ts';
import { keyOfName } from './names.ts';

/** An element, or an attribute, which is held as an element with nothing but text. */
export interface XmlItem {
  line: number;
  text: string;
  /** Marked as null with `xsi:nil`. */
  isNil: boolean;
  hasElements: boolean;
  /** Attributes under `@name`, then elements under their name. */
  members: ReadonlyMap<string, XmlItem[]>;
}

const NO_MEMBERS: XmlItem['members'] = new Map();
/** Attributes that speak to XML's readers, and are not data. */
const MARKUP_ATTRIBUTE = /^(?:xmlns(?::|$)|xsi:|\w+:nil$)/;

const refuseDepth = (line?: number): never =>
  raise('limit', `The data is nested more than ${LIMITS.nesting} levels deep, which is the limit.`, { line });

function fail(cause: string, place: { line: number; column: number }): never {
  return raise('invalid-xml', `Not valid XML at line ${place.line}, column ${place.column}. ${cause}`, place);
}

/** A DTD can define entities and defaults, so a document that has one cannot be read without it. */
function refuseDtd(text: string): void {
  const prologPart = /\s+|<\?[^]*?\?>|<!--[^]*?-->/y;
  let offset = 0;
  while (prologPart.test(text)) offset = prologPart.lastIndex;
  if (text.slice(offset, offset + 9).toUpperCase() !== '<!DOCTYPE') return;
  const message =
    'The file has a DTD (<!DOCTYPE …>), which is not read. Remove it, and write out its entities.';
  raise('invalid-xml', message, positionAt(text, offset));
}

function causeOf({ message }: XmlError): string {
  const cause = message.slice(0, message.search(/ \(line \d+, column \d+\)\n/)).slice(0, 200);
  if (cause.startsWith('Unterminated reference')) return 'An & stands alone. Write it as &amp;.';
  return cause.startsWith('Named entity') ? `${cause} Write the character itself.` : `${cause}.`;
}

function parseRoot(text: string, start: number): XmlElement {
  try {
    const { root } = parseXml(text.slice(start), { includeOffsets: true });
    return root ?? fail('There is no element.', { line: 1, column: 1 });
  } catch (error) {
    if (error instanceof XmlError) {
      fail(causeOf(error), { line: error.line + positionAt(text, start).line - 1, column: error.column });
    }
    // The parser calls itself for each level. Firefox has its own name for a full stack.
    if (error instanceof RangeError || (error instanceof Error && error.name === 'InternalError'))
      refuseDepth();
    throw error;
  }
}

function itemOf(element: XmlElement, lineAt: (offset: number) => number, depth: number): XmlItem {
  const line = lineAt(element.start);
  if (depth > LIMITS.nesting) refuseDepth(line);
  const members = new Map<string, XmlItem[]>();
  const item: XmlItem = { line, text: '', isNil: false, hasElements: false, members: NO_MEMBERS };
  for (const [name, text] of Object.entries(element.attributes)) {
    if (name.endsWith(':nil')) item.isNil = text === 'true' || text === '1';
    members.set(`@${keyOfName(name)}`, [
      { line, text, isNil: false, hasElements: false, members: NO_MEMBERS },
    ]);
  }
  for (const child of element.children) {
    if (child instanceof XmlText) item.text += child.text;
    if (!(child instanceof XmlElement)) continue;
    const key = keyOfName(child.name);
    const siblings = members.get(key) ?? [];
    siblings.push(itemOf(child, lineAt, depth + 1));
    members.set(key, siblings);
    item.hasElements = true;
  }
  if (members.size > 0) item.members = members;
  return item;
}

export const isMarkup = (key: string): boolean => key.startsWith('@') && MARKUP_ATTRIBUTE.test(key.slice(1));

/** Gives the root element. Throws `invalid-xml` with line, column and cause, or `limit`. */
export function parseXmlTree(source: string): XmlItem {
  const text = source.replace(/\r\n?/g, '\n');
  const start = text.search(/\S/);
  if (start < 0) raise('invalid-xml', 'The file is empty.', { line: 1 });
  refuseDtd(text);
  const positionOf = positionFinder(text);
  return itemOf(parseRoot(text, start), (offset) => positionOf(start + offset).line, 0);
}
