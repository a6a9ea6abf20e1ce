// Keys as XML names. What a name cannot hold is written `_x0020_`, as SQL/XML and .NET write it.

export const TEXT_KEY = '#text';
export const ITEM_NAME = 'item';
export const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

const START = 'A-Za-z_\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u3001-\\ud7ff';
const UNWRITABLE = new RegExp(`^[^${START}]|[^${START}\\d.\\xb7-]|_(?=x[\\dA-Fa-f]{4}|x_)`, 'g');
const ESCAPED = /_x([\dA-Fa-f]{4})_/g;
const EMPTY_NAME = '_x_';

const escapeUnit = (unit: string): string =>
  `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** A colon stays only after a prefix that is declared, since any other would make the document unreadable. */
export function nameOfKey(key: string, prefixes: ReadonlySet<string>): string {
  const colon = key.indexOf(':');
  if (colon > 0 && prefixes.has(key.slice(0, colon))) {
    return `${nameOfKey(key.slice(0, colon), new Set())}:${nameOfKey(key.slice(colon + 1), new Set())}`;
  }
  return key === '' ? EMPTY_NAME : key.replace(UNWRITABLE, escapeUnit);
}

export const keyOfName = (name: string): string =>
  name === EMPTY_NAME
    ? ''
    : name.replace(ESCAPED, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** `soap:Body` is `Body`, and `@xml:lang` is `@lang`. */
export const withoutPrefix = (key: string): string => key.replace(/^(@?)[^:]*:/, '$1');
