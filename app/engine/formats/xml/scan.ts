// XML text as a run of events, with the refusals that every reader shares.
// The parser knows only XML's five entities and reads nothing but the text that it is given.
import { SaxesParser } from 'saxes';
import { raise } from '../../json/errors.ts';
import { LIMITS } from '../../json/limits.ts';
import { positionAt } from '../../json/position.ts';
import { type Attributes, Scope, type SeenName } from './scope.ts';

export interface Listener {
  /** `end` is the offset just after the start tag. */
  open(name: SeenName, attributes: Attributes, scope: Scope, end: number): void;
  /** An element's text may come in several pieces. */
  text(text: string): void;
  close(): void;
}

/** Skips the places where an ampersand is text, and captures one that starts no reference. */
const LONE_AMPERSAND =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|(&)(?![^\s<>&"';]+;)/g;
const LONGEST_CAUSE = 200;

function refuse(source: string, offset: number, cause: string): never {
  const place = positionAt(source, offset);
  return raise('invalid-xml', `Not valid XML at line ${place.line}, column ${place.column}. ${cause}`, place);
}

/** An internal subset can define entities and defaults, so its document cannot be read without it. */
function refuseInternalSubset(source: string, doctype: string, end: number): void {
  if (!/\[\s*[^\s\]]/.test(doctype.replace(/"[^"]*"|'[^']*'/g, '""'))) return;
  raise(
    'invalid-xml',
    'The file has a DTD with definitions of its own (<!DOCTYPE … […]>), which are not read. Remove them, and write out their entities.',
    positionAt(source, source.lastIndexOf('<!DOCTYPE', end - doctype.length)),
  );
}

/** The parser's complaint in a user's words. `read` is the text from the last start tag up to the fault. */
function causeOf(complaint: string, read: string, closed: string): string {
  if (complaint.startsWith('undefined entity'))
    return `The entity ${read.slice(read.lastIndexOf('&'))} is not defined. Write the character itself.`;
  if (complaint.startsWith('unexpected close tag')) return `The end tag of <${closed}> is missing.`;
  if (complaint.startsWith('unclosed tag'))
    return `The file ends before the end tag of <${complaint.slice('unclosed tag: '.length)}>.`;
  if (/^(?:documents may contain only one root|text data outside)/.test(complaint))
    return 'Extra content stands outside the root element. A file has one element around all else.';
  return `${complaint.charAt(0).toUpperCase()}${complaint.slice(1).replace(/\.?$/, '.')}`;
}

/** Throws `invalid-xml` with line, column and cause, or `limit`. */
export function scanXml(source: string, listener: Listener): void {
  const start = source.search(/\S/);
  if (start < 0) raise('invalid-xml', 'The file is empty.', { line: 1 });
  // Namespaces are resolved here, since the parser would refuse a prefix that is not declared.
  const parser = new SaxesParser({
    xmlns: false,
    position: false,
    defaultXMLVersion: '1.0',
    forceXMLVersion: true,
  });
  const outerScopes: Scope[] = [];
  let scope = new Scope();
  let lastTagEnd = start;
  let closed = '';

  const onText = (text: string): void => {
    if (outerScopes.length > 0) listener.text(text);
  };
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.on('opentag', ({ name, attributes }) => {
    lastTagEnd = start + parser.position;
    if (outerScopes.length > LIMITS.nesting) {
      const message = `The data is nested more than ${LIMITS.nesting} levels deep, which is the limit.`;
      raise('limit', message, { line: positionAt(source, lastTagEnd).line });
    }
    outerScopes.push(scope);
    scope = scope.inside(attributes);
    listener.open(scope.element(name), attributes, scope, lastTagEnd);
  });
  parser.on('closetag', ({ name }) => {
    closed = name;
    scope = outerScopes.pop() ?? scope;
    listener.close();
  });
  parser.on('doctype', (doctype) => refuseInternalSubset(source, doctype, start + parser.position));
  parser.on('error', ({ message }) => {
    const end = Math.min(start + parser.position, source.length);
    const read = source.slice(lastTagEnd, end);
    // After a lone ampersand the parser reads on in search of a semicolon, so its own place is too late.
    for (const { 1: ampersand, index } of read.matchAll(LONE_AMPERSAND)) {
      if (ampersand) refuse(source, lastTagEnd + index, 'An & stands alone. Write it as &amp;.');
    }
    refuse(source, Math.max(end - 1, 0), causeOf(message, read, closed).slice(0, LONGEST_CAUSE));
  });
  parser.write(source.slice(start)).close();
}
