// Content that no type describes: a Json value, and the extra keys that an object keeps.
import { type Field, listOf, STRING, type Type } from '../../types/model.ts';
import { ITEM_NAME, joinName, prefixInValue, TEXT_KEY } from './names.ts';
import { hasText, isLayout, textItem, type XmlItem } from './tree.ts';
import type { Vocabulary } from './vocabulary.ts';

/**
 * The type to read such elements by. It is the same for all that stand at one place, so a name that is repeated in one
 * of them is a list in each. Every simple value is text, and elements that are all named `item` are a list, as
 * writing makes them of one, unless they are kept to be written again.
 */
export function typeOfItems(items: readonly XmlItem[]): Type {
  const groups = new Map<string, { members: XmlItem[]; lastOwner: XmlItem; isRepeated: boolean }>();
  for (const item of items) {
    for (const member of [...item.attributes, ...item.elements]) {
      if (member.name.role !== 'data') continue;
      const group = groups.get(member.name.key);
      if (!group) {
        groups.set(member.name.key, { members: [member], lastOwner: item, isRepeated: false });
        continue;
      }
      group.members.push(member);
      group.isRepeated ||= group.lastOwner === item;
      group.lastOwner = item;
    }
  }
  if (groups.size === 0) return STRING;

  const isWithText = items.some(
    (item) => hasText(item) || (item.isKept && item.elements.length === 0 && !isLayout(item.text)),
  );
  const listItems = groups.get(ITEM_NAME);
  if (listItems && groups.size === 1 && !isWithText && !items[0]?.isKept)
    return listOf(typeOfItems(listItems.members));

  const fields = new Map<string, Field>();
  for (const [key, { members, isRepeated }] of groups) {
    const type = typeOfItems(members);
    fields.set(key, { type: isRepeated ? listOf(type) : type, required: false });
  }
  if (isWithText) fields.set(TEXT_KEY, { type: STRING, required: false });
  return { kind: 'object', fields, extras: 'ignore' };
}

/** The item with its declarations and `xsi:` attributes as data, all the way down. */
export function asKept(item: XmlItem): XmlItem {
  if (item.isKept) return item;
  const { name } = item;
  return {
    ...item,
    name: name.role === 'data' || name.role === 'nil' ? name : { ...name, role: 'data' },
    isKept: true,
    attributes: item.attributes.map(asKept),
    elements: item.elements.map(asKept),
  };
}

/** The declarations in force at `owner` that its kept members rely on, and that the type cannot give back. */
export function declarationsFor(
  owner: XmlItem,
  members: readonly XmlItem[],
  { prefixes }: Vocabulary,
): XmlItem[] {
  const { scope, line } = owner;
  const needed = new Set<string>();
  const visit = (item: XmlItem): void => {
    const { prefix, namespace, isAttribute, role } = item.name;
    if (role === 'declaration') return;
    const isKnown =
      prefix === '' ? isAttribute || (!namespace && !prefixes.has('')) : prefixes.get(prefix) === namespace;
    if (!isKnown && prefix !== 'xml' && scope.namespaceOf(prefix) === namespace) needed.add(prefix);
    const inValue = prefixInValue(item.text);
    if (inValue !== undefined && inValue !== 'xml' && scope.namespaceOf(inValue)) needed.add(inValue);
    item.attributes.forEach(visit);
    item.elements.forEach(visit);
  };
  members.forEach(visit);
  return [...needed].flatMap((prefix) => {
    const namespace = scope.namespaceOf(prefix);
    const name = scope.attribute(prefix === '' ? 'xmlns' : joinName('xmlns', prefix));
    return namespace === undefined ? [] : [asKept(textItem(name, namespace, scope, line))];
  });
}

/** The element of a Json key, with all that its content needs to be written again. */
export function selfContained(item: XmlItem, vocabulary: Vocabulary): XmlItem {
  if (item.isKept || !vocabulary.hasNamespaces) return item;
  const attributes = item.attributes.filter(({ name }) => name.role !== 'declaration');
  const declarations = declarationsFor(item, [...attributes, ...item.elements], vocabulary);
  return asKept({ ...item, attributes: [...declarations, ...attributes] });
}
