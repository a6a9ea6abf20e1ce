import { type Field, listOf, STRING, type Type } from '../../types/model.ts';
import { ITEM_NAME, TEXT_KEY } from './names.ts';
import { isMarkup, type XmlItem } from './parse.ts';

/**
 * The type to read elements by where none is declared. It is the same for all that stand at one place, so a name
 * that is repeated in one of them is a list in each. Every simple value is text.
 */
export function typeOfItems(items: XmlItem[]): Type {
  const groups = new Map<string, XmlItem[][]>();
  for (const { members } of items) {
    for (const [key, siblings] of members) {
      if (isMarkup(key)) continue;
      const group = groups.get(key) ?? [];
      group.push(siblings);
      groups.set(key, group);
    }
  }
  if (groups.size === 0) return STRING;

  const hasText = items.some(({ text }) => /\S/.test(text));
  const listItems = groups.get(ITEM_NAME);
  if (listItems && groups.size === 1 && !hasText) return listOf(typeOfItems(listItems.flat()));

  const fields = new Map<string, Field>();
  for (const [key, group] of groups) {
    const type = typeOfItems(group.flat());
    const isRepeated = group.some((siblings) => siblings.length > 1);
    fields.set(key, { type: isRepeated ? listOf(type) : type, required: false });
  }
  if (hasText) fields.set(TEXT_KEY, { type: STRING, required: false });
  return { kind: 'object', fields, extras: 'ignore' };
}
