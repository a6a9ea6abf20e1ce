// Which of an element's attributes and elements fill which keys of a type, and what is lost by that.
import { resolve } from '../../types/model.ts';
import { inTurns, keysIn, type Particle } from './groups.ts';
import type { XmlKey, XmlKeys } from './keys.ts';
import { isBlank, isInstanceAttribute, TEXT_KEY } from './names.ts';
import { NOTICES } from './notices.ts';
import { contentOf, hasDividedText, hasText, isLayout, type XmlItem } from './tree.ts';
import type { Vocabulary } from './vocabulary.ts';

export interface Members {
  /** What each key takes, attributes first and then in the order of the document. Other names are keys of their own. */
  byKey: Map<string, XmlItem[]>;
  /** What no key of the type takes. */
  others: XmlItem[];
  /** True where a key has taken a member, even a key that is not used. */
  hasMatch: boolean;
  /** The key in `byKey` of each member. */
  keyOf: Map<XmlItem, string>;
}

/** A name that a sequence has twice goes to the first of its keys that the document has not passed. */
function nextOf(candidates: readonly XmlKey[], last: XmlKey | undefined): XmlKey | undefined {
  const isAhead = (key: XmlKey): boolean =>
    !last || key.position > last.position || (key === last && key.isList);
  return candidates.find(isAhead) ?? candidates.at(-1);
}

/** The key without a namespace for a member that is spelled otherwise: under another prefix, or under none. */
function respelledKey(
  member: XmlItem,
  keys: XmlKeys,
  exact: ReadonlyMap<XmlKey, Set<string>>,
): XmlKey | undefined {
  const { name, scope } = member;
  const isSameName = (key: XmlKey): boolean =>
    key.name.namespace === undefined &&
    key.name.local === name.local &&
    key.name.isAttribute === name.isAttribute &&
    ((exact.get(key)?.has(name.identity) ?? false) ||
      (key.name.prefix !== '' && !!name.namespace && scope.namespaceOf(key.name.prefix) === name.namespace));
  const unprefixed = keys.unprefixed(name);
  return (
    keys.lookalikes(name).find(isSameName) ?? (unprefixed && !exact.has(unprefixed) ? unprefixed : undefined)
  );
}

export function membersOf(item: XmlItem, keys: XmlKeys, { hasNamespaces }: Vocabulary): Members {
  const all = item.attributes.length > 0 ? [...item.attributes, ...item.elements] : item.elements;
  /** The identities of the members that are spelled as each key is. */
  const exact = new Map<XmlKey, Set<string>>();
  let last: XmlKey | undefined;
  const found = all.map(({ name }) => {
    const key = nextOf(keys.named(name), last);
    if (key && key.name.namespace === undefined)
      exact.set(key, (exact.get(key) ?? new Set()).add(name.identity));
    if (key && !name.isAttribute) last = key;
    return key;
  });

  const members: Members = { byKey: new Map(), others: [], hasMatch: false, keyOf: new Map() };
  for (const [index, member] of all.entries()) {
    const { name } = member;
    const key = found[index] ?? respelledKey(member, keys, exact);
    const isMarkup = name.role !== 'data' || (hasNamespaces && isInstanceAttribute(name, 'type'));
    members.hasMatch ||= key !== undefined;
    if (key ? !key.isUsed : isMarkup) continue;
    if (!key) members.others.push(member);
    // A name of another namespace must not fill the key that is spelled as it is, so it cannot be kept either.
    const isNamesake = !key && keys.byKey.has(name.key);
    if (isNamesake && keys.extras) continue;
    const label = key?.key ?? (isNamesake ? name.identity : name.key);
    const siblings = members.byKey.get(label);
    if (siblings) siblings.push(member);
    else members.byKey.set(label, [member]);
    members.keyOf.set(member, label);
  }
  return members;
}

/** Whether an element's own text fills its `#text` key. Mere space does where it can only be meant as the text. */
export function fillsTextKey(
  text: string,
  key: XmlKey,
  isAlone: boolean,
  { describesXml }: Vocabulary,
): boolean {
  if (key.required || !isBlank(text)) return true;
  return describesXml && isAlone && !isLayout(text) && resolve(key.type).kind === 'string';
}

/** The keys of what is read of an element's content, in the order of the document. */
function keysInOrder(item: XmlItem, keys: XmlKeys, { keyOf }: Members): string[] {
  return contentOf(item).flatMap((part) => {
    if (typeof part === 'string' && isBlank(part)) return [];
    const key = typeof part === 'string' ? TEXT_KEY : keyOf.get(part);
    return key !== undefined && (keys.extras || keys.byKey.has(key)) ? [key] : [];
  });
}

/** The same keys in the order in which the writer would put them. */
function keysAsWritten(sequence: string[], keys: XmlKeys, { describesXml }: Vocabulary): string[] {
  const counts = new Map<string, number>();
  for (const key of sequence) counts.set(key, (counts.get(key) ?? 0) + 1);
  const names = [...counts.keys()];
  if (describesXml) names.sort((left, right) => keys.positionOf(left) - keys.positionOf(right));
  const groups = new Set<Particle>();
  return names.flatMap((key) => {
    const group = keys.byKey.get(key)?.group;
    const isWhole = group && keysIn(group).every((member) => keys.byKey.has(member));
    if (!isWhole) return Array<string>(counts.get(key) ?? 0).fill(key);
    if (groups.has(group)) return [];
    groups.add(group);
    return inTurns(group, (member) => counts.get(member) ?? 0) ?? [];
  });
}

/** Says so where writing the value again would not give the content in the order that it had. */
export function orderNotice(
  item: XmlItem,
  keys: XmlKeys,
  members: Members,
  vocabulary: Vocabulary,
): string | undefined {
  if (item.elements.length + Number(hasText(item)) < 2) return undefined;
  if ((keys.text ?? keys.extras) && hasDividedText(item)) return NOTICES.dividedText(item.name);
  const sequence = keysInOrder(item, keys, members);
  const written = keysAsWritten(sequence, keys, vocabulary);
  return sequence.every((key, index) => key === written[index]) ? undefined : NOTICES.order(item.name);
}
