// What reading says about XML that a type cannot hold, or that may have been meant for a key.
import { excerpt } from '../../json/json-write.ts';
import type { XmlKey, XmlKeys } from './keys.ts';
import { keyOfName, type XmlName } from './names.ts';
import type { SeenName } from './scope.ts';

const tagOf = (name: XmlName): string => `<${keyOfName(name)}>`;

const namespaceText = (namespace: string | undefined): string =>
  namespace ? `the namespace ${namespace}` : 'no namespace';

export const otherNamespaceCause = (key: XmlKey, seen: SeenName): string =>
  `The XML has ${excerpt(seen.key)} in ${namespaceText(seen.namespace)}, but the key ${excerpt(key.key)} is in ${namespaceText(key.name.namespace)}.`;

export const NOTICES = {
  nearMiss: (key: XmlKey, seen: SeenName): string =>
    `The XML has ${excerpt(seen.key)}, which is not the key ${excerpt(key.key)}. Names must be the same, and an attribute's key starts with @.`,
  otherNamespace: (key: XmlKey, seen: SeenName): string =>
    `${otherNamespaceCause(key, seen)} It was left behind.`,
  otherPrefix: (key: XmlKey, seen: SeenName): string =>
    `The XML has ${excerpt(seen.key)} in ${namespaceText(seen.namespace)}, which the key ${excerpt(key.key)} did not take, since their prefixes differ.`,
  severalNamespaces: (key: XmlKey, first: SeenName, other: SeenName): string =>
    `The key ${excerpt(key.key)} took both ${excerpt(first.key)} in ${namespaceText(first.namespace)} and ${excerpt(other.key)} in ${namespaceText(other.namespace)}.`,
  noKeys: ({ byKey }: XmlKeys, names: string[]): string =>
    `An element with ${excerpt(names)} has none of the keys ${excerpt([...byKey.keys()])}, so all in it was left behind. ` +
    'An element that wraps a list needs a key of its own.',
  otherRoot: (wanted: XmlName, seen: SeenName): string =>
    `The root element is ${tagOf(seen)} in ${namespaceText(seen.namespace)}, but the type's is ${tagOf(wanted)}` +
    `${wanted.namespace === undefined ? '' : ` in ${namespaceText(wanted.namespace)}`}.`,
  order: (parent: SeenName): string =>
    `The order of the elements in ${tagOf(parent)} is not kept: those of one name come together, in the order of the keys.`,
  markup: (name: SeenName): string =>
    `${tagOf(name)} has elements in its text. The text was read whole, without their tags and attributes.`,
  dividedText: (name: SeenName): string =>
    `Elements divide the text of ${tagOf(name)}. Its pieces were joined in #text, without the text of those elements.`,
  onlyAttributes: (name: SeenName, attributes: string[]): string =>
    `${tagOf(name)} has no text, and its attributes ${excerpt(attributes)} were left behind.`,
  nilContent: (name: SeenName): string =>
    `${tagOf(name)} is marked as nil, so it was read as null, and what else it has was left behind.`,
  instanceType: (name: SeenName): string => `The xsi:type of ${tagOf(name)} has no key, and was left behind.`,
  dateZone: (name: SeenName): string =>
    `The date in ${excerpt(name.key)} has a zone, which a Date does not keep. The day is as written.`,
};
