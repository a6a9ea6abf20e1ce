// The `xml` annotation of a type or a key: OpenAPI's `name`, `namespace` and `prefix`, and extensions for what else a
// document or an XSD can say. A part of the wrong kind counts as absent. `docs/xml.md` describes them for users.
import { isJsonObject, type Json, type JsonObject } from '../../json/values.ts';
import { definitionOf, type Type } from '../../types/model.ts';
import { type Particle, particlesOf } from './groups.ts';
import { ITEM_NAME, splitName, type XmlName } from './names.ts';

export const XML_KEYWORD = 'xml';

export interface XmlAnnotation {
  name?: string;
  /** Empty for "in no namespace". */
  namespace?: string;
  prefix?: string;
  /** On a root: prefixes that values may use. The empty one is the namespace of names without a prefix. */
  prefixes?: ReadonlyMap<string, string>;
  /** On text: it is all the text inside the element, that of inner elements too. */
  mixed?: boolean;
  whitespace?: string;
  /** On an object: the groups whose keys take turns. */
  groups?: readonly Particle[];
  /** On an object: the key before which its extra elements stand. */
  othersBefore?: string;
}

const SPELLINGS = {
  name: 'name',
  namespace: 'namespace',
  prefix: 'prefix',
  prefixes: 'x-prefixes',
  mixed: 'x-mixed',
} as const;

const textOf = (json: Json | undefined): string | undefined => (typeof json === 'string' ? json : undefined);

const prefixesOf = (json: Json | undefined): Map<string, string> | undefined =>
  isJsonObject(json)
    ? new Map([...json].filter((entry): entry is [string, string] => typeof entry[1] === 'string'))
    : undefined;

/** The type as it is declared, where this is what `ignoreUnusedKeys` left of it. */
export const uncut = (type: Type): Type => (type.kind === 'object' ? (type.cutFrom ?? type) : type);

function storedXmlOf(type: Type): JsonObject | undefined {
  const stored = type.annotations?.get(XML_KEYWORD);
  return isJsonObject(stored) ? stored : undefined;
}

/** What stands on the type itself, with no part that is undefined. */
export function xmlOf(type: Type): XmlAnnotation | undefined {
  const stored = storedXmlOf(type);
  if (!stored) return undefined;
  const parts: XmlAnnotation = {
    name: textOf(stored.get(SPELLINGS.name)),
    namespace: textOf(stored.get(SPELLINGS.namespace)),
    prefix: textOf(stored.get(SPELLINGS.prefix)),
    prefixes: prefixesOf(stored.get(SPELLINGS.prefixes)),
    mixed: stored.get(SPELLINGS.mixed) === true || undefined,
    whitespace: textOf(stored.get('x-whitespace')),
    groups: stored.has('x-groups') ? particlesOf(stored.get('x-groups')) : undefined,
    othersBefore: textOf(stored.get('x-others-before')),
  };
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => part !== undefined));
}

/** Sets the parts that are given, and removes those that are given as undefined. */
export function withXml(type: Type, changes: Pick<XmlAnnotation, keyof typeof SPELLINGS>): Type {
  const stored: JsonObject = new Map(storedXmlOf(type));
  for (const part of Object.keys(changes) as (keyof typeof SPELLINGS)[]) {
    const value = changes[part];
    if (value === undefined) stored.delete(SPELLINGS[part]);
    else stored.set(SPELLINGS[part], typeof value === 'object' ? new Map(value) : value);
  }
  const { annotations: before, ...bare } = type;
  const annotations = new Map(before).set(XML_KEYWORD, stored);
  if (stored.size === 0) annotations.delete(XML_KEYWORD);
  return annotations.size > 0 ? { ...bare, annotations } : bare;
}

/** A type's annotation, over those of the types that it names. */
export const xmlOfRoot = (type: Type): XmlAnnotation | undefined => {
  const [own, named] = [xmlOf(type), type.kind === 'named' ? xmlOfRoot(definitionOf(type)) : undefined];
  return own && named ? { ...named, ...own } : (own ?? named);
};

/** A named type may serve many keys, so it gives none its name, and its namespace only to one that says nothing. */
export function xmlOfKey(type: Type): XmlAnnotation {
  const own = xmlOf(type);
  if (type.kind === 'named') {
    const { namespace, prefix, mixed, whitespace } = xmlOfKey(definitionOf(type));
    return { mixed, whitespace, ...(own ?? { namespace, prefix }) };
  }
  // OpenAPI's wrapper has no counterpart here, and the name of its items is not the key's.
  if (type.kind === 'list' && storedXmlOf(type)?.get('wrapped') !== true)
    return { ...xmlOfKey(type.items), ...own };
  if (type.kind !== 'oneOf' || own) return own ?? {};
  return type.variants.map(xmlOfKey).find(({ namespace }) => namespace !== undefined) ?? {};
}

function nameFrom(annotation: XmlAnnotation, spelled: string, isAttribute: boolean): XmlName {
  const [spelledPrefix, spelledLocal] = splitName(spelled);
  const [namePrefix, local] = annotation.name === undefined ? ['', spelledLocal] : splitName(annotation.name);
  const { namespace, prefix = namePrefix || spelledPrefix } = annotation;
  return { prefix: namespace === '' ? '' : prefix, local, namespace, isAttribute };
}

/** The element or attribute that a key stands for. */
export function xmlNameOfKey(key: string, annotation: XmlAnnotation): XmlName {
  const isAttribute = key.startsWith('@');
  return nameFrom(annotation, isAttribute ? key.slice(1) : key, isAttribute);
}

/** The element of a whole document, or of an item in a list that has no key. */
export const xmlNameOfRoot = (type: Type, otherwise = ITEM_NAME): XmlName =>
  nameFrom(xmlOfRoot(type) ?? {}, otherwise, false);
