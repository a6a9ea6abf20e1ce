// A document, or one element of it, as a plain tree.
import { positionFinder } from '../../json/position.ts';
import { isBlank } from './names.ts';
import { type Listener, scanXml } from './scan.ts';
import type { Attributes, Scope, SeenName } from './scope.ts';

/** An element, or an attribute, which is held as an element with nothing but text. */
export interface XmlItem {
  name: SeenName;
  scope: Scope;
  line: number;
  /** Its own text, without that of the elements inside it. */
  text: string;
  /** How much of its parent's text stands before it. */
  textBefore: number;
  /** Marked as null with `xsi:nil`. */
  isNil: boolean;
  /** True for content that is kept without a type, and has been given the declarations that it needs. */
  isKept?: boolean;
  attributes: readonly XmlItem[];
  elements: readonly XmlItem[];
}

const NONE: readonly XmlItem[] = [];

export const textItem = (name: SeenName, text: string, scope: Scope, line: number): XmlItem => ({
  name,
  scope,
  line,
  text,
  textBefore: 0,
  isNil: false,
  attributes: NONE,
  elements: NONE,
});

export const hasText = ({ text }: XmlItem): boolean => !isBlank(text);

export const hasMembers = ({ attributes, elements }: XmlItem): boolean =>
  attributes.length > 0 || elements.length > 0;

/** An element's texts and elements, in order. */
export function contentOf({ text, elements }: XmlItem): (string | XmlItem)[] {
  const content: (string | XmlItem)[] = [];
  let passed = 0;
  for (const element of elements) {
    if (element.textBefore > passed) content.push(text.slice(passed, element.textBefore));
    passed = element.textBefore;
    content.push(element);
  }
  if (passed < text.length) content.push(text.slice(passed));
  return content;
}

export const wholeTextOf = (item: XmlItem): string =>
  contentOf(item)
    .map((part) => (typeof part === 'string' ? part : wholeTextOf(part)))
    .join('');

/** True where elements divide an element's text. Space with a line break in it only lays the file out. */
export const hasDividedText = (item: XmlItem): boolean =>
  item.elements.length > 0 &&
  hasText(item) &&
  contentOf(item).filter((part) => typeof part === 'string' && !isLayout(part)).length > 1;

export const isLayout = (text: string): boolean => text === '' || (isBlank(text) && text.includes('\n'));

export class TreeBuilder implements Listener {
  /** The outermost element, once it is closed. */
  root: XmlItem | undefined;
  private readonly opened: XmlItem[] = [];

  constructor(private readonly lineOfTag: (end: number) => number) {}

  open(name: SeenName, attributes: Attributes, scope: Scope, end: number): void {
    const item = textItem(name, '', scope, this.lineOfTag(end));
    for (const written in attributes) {
      const attribute = textItem(scope.attribute(written), attributes[written] ?? '', scope, item.line);
      if (attribute.name.role === 'nil') item.isNil = /^\s*(?:true|1)\s*$/.test(attribute.text);
      item.attributes = added(item.attributes, attribute);
    }
    const parent = this.opened.at(-1);
    if (parent) {
      item.textBefore = parent.text.length;
      parent.elements = added(parent.elements, item);
    }
    this.opened.push(item);
  }

  text(text: string): void {
    const item = this.opened.at(-1);
    if (item) item.text += text;
  }

  close(): void {
    const item = this.opened.pop();
    if (this.opened.length === 0) this.root = item;
  }
}

/** Most elements have no members, so they share one empty list until they get their first. */
function added(items: readonly XmlItem[], item: XmlItem): readonly XmlItem[] {
  if (items === NONE) return [item];
  (items as XmlItem[]).push(item);
  return items;
}

/** Gives the root element, or throws as `scanXml` does. */
export function parseXmlTree(text: string): XmlItem {
  const positionOf = positionFinder(text);
  const builder = new TreeBuilder((end) => positionOf(text.lastIndexOf('<', end - 1)).line);
  scanXml(text, builder);
  // The scan has refused a text without an element.
  return builder.root as XmlItem;
}
