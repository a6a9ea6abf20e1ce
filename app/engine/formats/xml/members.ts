// Which of an element's attributes and elements fill which keys of a type.
import { excerpt } from '../../json/json-write.ts';
import type { Json } from '../../json/values.ts';
import { foldKey } from '../../runtime/read.ts';
import { admitsNull, defaultOf, type Field, resolve } from '../../types/model.ts';
import type { Shape } from '../shape.ts';
import { TEXT_KEY, withoutPrefix } from './names.ts';
import { isMarkup, type XmlItem } from './parse.ts';

export const hasText = ({ text }: XmlItem): boolean => /\S/.test(text);

/** An element's members under the type's keys, which need not repeat a namespace prefix. */
export function membersByKey(item: XmlItem, { fields }: Shape): Map<string, XmlItem[]> {
  const members = new Map<string, XmlItem[]>();
  for (const [name, siblings] of item.members) {
    if (isMarkup(name) && !fields.has(name)) continue;
    const bare = withoutPrefix(name);
    const key = !fields.has(name) && fields.has(bare) && !item.members.has(bare) ? bare : name;
    members.set(key, members.get(key)?.concat(siblings) ?? siblings);
  }
  if (hasText(item) || (fields.get(TEXT_KEY)?.required ?? false)) {
    members.set(TEXT_KEY, [{ ...item, hasElements: false, members: new Map() }]);
  }
  return members;
}

/** What a key holds when nothing in the element has its name. Undefined leaves it missing. */
export function absentValue({ type, required }: Field): Json | undefined {
  if (resolve(type).kind === 'list') return [];
  return required && admitsNull(type) && defaultOf(type) === undefined ? null : undefined;
}

const foldName = (key: string): string => foldKey(key.replace(/^@/, ''));

/** The name among `others` that differs from a key only in letter case, spacing or being an attribute. */
export const nearMiss = (key: string, others: string[]): string | undefined =>
  others.find((other) => foldName(other) === foldName(key));

export const nearMissNotice = (key: string, name: string): string =>
  `The XML has ${excerpt(name)}, which is not the key ${excerpt(key)}. Names must be the same, and an attribute's key starts with @.`;

export const noKeysNotice = ({ fields }: Shape, names: string[]): string =>
  `An element with ${excerpt(names)} has none of the keys ${excerpt([...fields.keys()])}, so all in it was left behind. ` +
  'An element that wraps a list needs a key of its own.';
