// A part's XML as events. Elements and attributes go by their local names, so neither a prefix nor the choice between
// the strict and the transitional namespaces matters.
import { SaxesParser } from 'saxes';
import { raise } from '../../json/errors.ts';
import type { Archive } from './archive.ts';
import { raiseDamaged } from './faults.ts';

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface PartHandler {
  /** `parent` is the name of the element around it. */
  open(name: string, attributes: Attributes, parent: string | undefined): void;
  close?(name: string, text: string, parent: string | undefined): void;
  shortcut?: Shortcut;
}

/** A fast way through the element that a part repeats, for those that are spelled as nearly all writers spell them. */
export interface Shortcut {
  element: string;
  /** Takes whole elements from `start` on, for as long as it can, and gives the position after the last. */
  take(text: string, start: number): number;
}

/** Bounds what the parser holds. A cell has at most 32,767 characters, of at most ten each when escaped. */
const MAX_BETWEEN_TAGS = 4_000_000;
const MAX_DEPTH = 100;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** An attribute that has a prefix, such as `r:id`. */
export const prefixed = (attributes: Attributes, name: string): string | undefined =>
  Object.entries(attributes).find(([key]) => key.endsWith(`:${name}`) && !key.startsWith('xmlns:'))?.[1];

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

const ENCODING_BY_FIRST_BYTE = new Map<number | undefined, string>([
  [0xff, 'utf-16le'],
  [0xfe, 'utf-16be'],
]);

/** A part is UTF-8, or UTF-16 with a byte-order mark. */
function* textsOf(archive: Archive, path: string): Generator<string> {
  let decoder: TextDecoder | undefined;
  for (const chunk of archive.read(path)) {
    if (chunk.length === 0) continue;
    decoder ??= new TextDecoder(ENCODING_BY_FIRST_BYTE.get(chunk[0]) ?? 'utf-8', { fatal: true });
    let text;
    try {
      text = decoder.decode(chunk, { stream: true });
    } catch {
      raiseDamaged(`the part ${path} is not valid ${decoder.encoding.toUpperCase()}`);
    }
    yield text;
  }
}

class PartParser {
  private readonly parser = new SaxesParser({ xmlns: false, position: false });
  private readonly parents: string[] = [];
  private text = '';
  private written = 0;
  private lastTagEnd = 0;
  /** Where the last of the shortcut's elements ended. Only there can the shortcut take over. */
  private lastElementEnd = -1;
  /** The start of an element whose end is in the next chunk. */
  private rest = '';

  constructor(
    private readonly path: string,
    private readonly handler: PartHandler,
  ) {
    const { parser, parents } = this;
    const addText = (text: string): void => void (this.text += text);
    parser.on('error', ({ message }) =>
      raiseDamaged(`the part ${path} is not XML (${message.replace(/\.$/, '')})`),
    );
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.on('opentag', ({ name, attributes }) => {
      handler.open(localName(name), attributes, parents.at(-1));
      if (parents.push(localName(name)) > MAX_DEPTH) raiseDamaged(`the part ${path} is nested too deeply`);
      this.passTag();
    });
    parser.on('closetag', () => {
      const name = parents.pop() ?? '';
      handler.close?.(name, this.text, parents.at(-1));
      this.passTag();
      if (name === handler.shortcut?.element) this.lastElementEnd = this.lastTagEnd;
    });
  }

  push(chunk: string): void {
    const { shortcut } = this.handler;
    if (!shortcut) return this.write(chunk);
    const text = this.rest + chunk;
    const endTag = `</${shortcut.element}>`;
    let at = 0;
    for (;;) {
      if (this.lastElementEnd === this.written) at = shortcut.take(text, at);
      const end = text.indexOf(endTag, at);
      if (end === -1) break;
      this.write(text.slice(at, (at = end + endTag.length)));
    }
    this.rest = at === 0 ? '' : text.slice(at);
    if (at === 0) this.write(text);
  }

  end(): void {
    this.parser.write(this.rest).close();
  }

  private passTag(): void {
    this.text = '';
    this.lastTagEnd = this.parser.position;
  }

  private write(text: string): void {
    this.parser.write(text);
    this.written += text.length;
    if (this.written - this.lastTagEnd > MAX_BETWEEN_TAGS)
      raise('limit', `The workbook's part ${this.path} holds a text far longer than a cell can be.`);
  }
}

/** Pauses after each piece of the part, so that the caller can hand on what the handler has gathered. */
export function* stepThroughPart(archive: Archive, path: string, handler: PartHandler): Generator<void> {
  const parser = new PartParser(path, handler);
  for (const text of textsOf(archive, path)) yield parser.push(text);
  yield parser.end();
}

export function readPart(archive: Archive, path: string, handler: PartHandler): void {
  Array.from(stepThroughPart(archive, path, handler));
}
