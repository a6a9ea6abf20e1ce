// Keys as XML names. What a name cannot hold is written `_x0020_`, as SQL/XML and .NET write it.

export const TEXT_KEY = '#text';
export const ITEM_NAME = 'item';
export const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** The name of an element or an attribute. Its prefix is empty where it has none. */
export interface XmlName {
  prefix: string;
  local: string;
  /** Empty for a name in no namespace, and undefined where nothing says what its namespace is. */
  namespace: string | undefined;
  isAttribute: boolean;
}

const START = 'A-Za-z_\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u3001-\\ud7ff';
const UNWRITABLE = new RegExp(`^[^${START}]|[^${START}\\d.\\xb7-]|_(?=x[\\dA-Fa-f]{4}|x_)`, 'g');
const ESCAPED = /_x([\dA-Fa-f]{4})_/g;
const EMPTY_NAME = '_x_';
const PREFIXED_VALUE = new RegExp(`^\\s*([${START}][${START}\\d.-]*):[${START}][${START}\\d.-]*\\s*$`);

const escapeUnit = (unit: string): string =>
  `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** Any text as a name without a colon. */
export const escapeName = (text: string): string =>
  text === '' ? EMPTY_NAME : text.replace(UNWRITABLE, escapeUnit);

export const unescapeName = (name: string): string =>
  name === EMPTY_NAME
    ? ''
    : name.replace(ESCAPED, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

export function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':');
  return colon > 0 ? [name.slice(0, colon), name.slice(colon + 1)] : ['', name];
}

export const joinName = (prefix: string, local: string): string =>
  prefix === '' ? local : `${prefix}:${local}`;

/** The key that spells a name, such as `dc:creator` or `@xml:lang`. */
export const keyOfName = ({ prefix, local, isAttribute }: XmlName): string =>
  (isAttribute ? '@' : '') + joinName(prefix, local);

/** The same for names of one namespace and local name, whatever their prefixes. */
export const identityOf = (name: XmlName): string =>
  name.namespace === undefined
    ? keyOfName(name)
    : `${name.isAttribute ? '@' : ''}{${name.namespace}}${name.local}`;

/** The prefix of a value that may itself be a name, as `xsd:string` and `soap:Server` are. */
export const prefixInValue = (text: string): string | undefined => PREFIXED_VALUE.exec(text)?.[1];

/** True for `xsi:type` or `xsi:nil`, under any prefix. */
export const isInstanceAttribute = (name: XmlName, local: 'type' | 'nil'): boolean =>
  name.local === local && name.isAttribute && name.namespace === SCHEMA_INSTANCE;

/** The first of `ns1`, `ns2` and so on that is free, after the `passed` that are known to be taken. */
export function freshPrefix(isTaken: (prefix: string) => boolean, passed = 0): string {
  let number = passed + 1;
  while (isTaken(`ns${number}`)) number++;
  return `ns${number}`;
}

export const isBlank = (text: string): boolean => !/\S/.test(text);

/** True for a text that is a name, or a prefix, as it stands. */
export const isXmlName = (text: string): boolean => escapeName(text) === text;
