// Text in a workbook. What XML cannot hold is written `_xHHHH_` (ECMA-376 part 1, 22.9.2.19), and a rich text is
// several runs, beside which may stand phonetic runs that show how to pronounce it.
import type { Archive } from './archive.ts';
import { type PartHandler, readPart } from './part.ts';

const ESCAPE = /_x([\dA-Fa-f]{4})_/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", '#10': '\n' };

/** The source of a pattern for text that needs no parser: it has no CR, and only the entities above. */
export const PLAIN_TEXT = String.raw`[^<&\r]*(?:&(?:${Object.keys(ENTITIES).join('|')});[^<&\r]*)*`;

/** The source of a pattern for a `t` element of plain text, which is its one group. */
export const PLAIN_RUN = `<t(?: xml:space="preserve")?>(${PLAIN_TEXT})</t>`;

const PLAIN_ITEM = new RegExp(`<si>${PLAIN_RUN}</si>`, 'y');

/** What a parser gives for a match of `PLAIN_TEXT`. */
export const withoutEntities = (text: string): string =>
  text.includes('&') ? text.replace(/&([^;]+);/g, (_, name: string) => ENTITIES[name] ?? '') : text;

export const unescapeText = (text: string): string =>
  text.includes('_x')
    ? text.replace(ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;

// eslint-disable-next-line no-control-regex -- These are the characters that XML cannot hold.
const NEEDS_ESCAPE = /[&<>"\r\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]|_(?=x[\dA-Fa-f]{4})/gu;
const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

const escapeOf = (character: string): string =>
  REFERENCES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** Any text as the content of an element or an attribute. */
export const escapeText = (text: string): string => text.replace(NEEDS_ESCAPE, escapeOf);

/** True for an element that holds text of a string itself. */
export const isRun = (name: string, parent: string | undefined): boolean => name === 't' && parent !== 'rPh';

/** The texts that cells name by their position. */
export function readSharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  let item = '';
  const handler: PartHandler = {
    open(name) {
      if (name === 'si') item = '';
    },
    close(name, text, parent) {
      if (isRun(name, parent)) item += unescapeText(text);
      else if (name === 'si') strings.push(item);
    },
    shortcut: {
      element: 'si',
      take(text, start) {
        for (let at = start; ; at = PLAIN_ITEM.lastIndex) {
          PLAIN_ITEM.lastIndex = at;
          const plain = PLAIN_ITEM.exec(text)?.[1];
          if (plain === undefined) return at;
          strings.push(unescapeText(withoutEntities(plain)));
        }
      },
    },
  };
  readPart(archive, path, handler);
  return strings;
}
