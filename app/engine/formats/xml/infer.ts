// The type of XML samples, with all that is needed to write them again: names, namespaces and order.
import { type Field, listOf, STRING, type Type } from '../../types/model.ts';
import type { Notify } from '../codec.ts';
import { withXml, type XmlAnnotation } from './annotation.ts';
import {
  freshPrefix,
  isBlank,
  isInstanceAttribute,
  keyOfName,
  prefixInValue,
  SCHEMA_INSTANCE,
  splitName,
  TEXT_KEY,
} from './names.ts';
import { commonOrder } from './order.ts';
import { declaredPrefix, type SeenName } from './scope.ts';
import { contentOf, hasDividedText, hasText, isLayout, wholeTextOf, type XmlItem } from './tree.ts';

/** The members of one namespace and name, in all the elements that stand at one place. */
interface Group {
  name: SeenName;
  members: XmlItem[];
  owners: number;
  lastOwner?: XmlItem;
  isRepeated: boolean;
}

const isData = ({ name }: XmlItem): boolean => name.role !== 'declaration' && name.role !== 'nil';

function groupsOf(owners: readonly XmlItem[], membersOf: (owner: XmlItem) => XmlItem[]): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const owner of owners) {
    for (const member of membersOf(owner)) {
      const { name } = member;
      const group = groups.get(name.identity) ?? { name, members: [], owners: 0, isRepeated: false };
      groups.set(name.identity, group);
      group.members.push(member);
      if (group.lastOwner === owner) group.isRepeated = true;
      else group.owners++;
      group.lastOwner = owner;
    }
  }
  return groups;
}

/** The identities of an element's content, in order. */
const sequenceOf = (item: XmlItem): string[] =>
  contentOf(item).flatMap((part) => {
    if (typeof part !== 'string') return [part.name.identity];
    return isBlank(part) ? [] : [TEXT_KEY];
  });

/** True for running text with markup in it, which no order of keys can hold. */
function isMixed(items: readonly XmlItem[]): boolean {
  const withBoth = items.filter((item) => item.elements.length > 0 && hasText(item));
  const startsWithText = new Set(withBoth.map((item) => sequenceOf(item)[0] === TEXT_KEY));
  return startsWithText.size > 1 || withBoth.some(hasDividedText);
}

class Inference {
  /** The first namespace that each prefix is declared with. */
  private readonly declared = new Map<string, string>();
  /** Prefixes that the type must declare although no key may have them: values use them. */
  private readonly inValues = new Map<string, string>();
  private readonly inKeys = new Set<string>();

  constructor(private readonly notify: Notify) {}

  typeOfRoots(roots: readonly XmlItem[], name: SeenName): Type {
    roots.forEach((root) => this.notePrefixes(root));
    const type = this.typeOf(roots, name.prefix === '' && !!name.namespace);
    const unused = [...this.declared].filter(
      ([prefix]) => !this.inKeys.has(prefix) && prefix !== name.prefix,
    );
    const prefixes = new Map([...unused, ...this.inValues]);
    return withXml(type, {
      name: name.local,
      namespace: roots.some((root) => root.name.namespace) ? name.namespace : undefined,
      prefix: name.prefix || undefined,
      prefixes: prefixes.size > 0 ? prefixes : undefined,
    });
  }

  private notePrefixes(item: XmlItem): void {
    const { name, text, scope } = item;
    if (name.role === 'declaration') {
      const prefix = declaredPrefix(name.key.slice(1));
      if (prefix && text && text !== SCHEMA_INSTANCE && !this.declared.has(prefix))
        this.declared.set(prefix, text);
      return;
    }
    for (const attribute of item.attributes) this.notePrefixes(attribute);
    const isTypeName = isInstanceAttribute(name, 'type');
    const prefix = isTypeName ? splitName(text.trim())[0] : prefixInValue(text);
    const namespace = prefix === undefined || prefix === 'xml' ? undefined : scope.namespaceOf(prefix);
    if (prefix !== undefined && namespace !== undefined) this.noteValuePrefix(prefix, namespace, isTypeName);
    for (const element of item.elements) this.notePrefixes(element);
  }

  /** Only `xsi:type` is known to hold a name, so only its value may be given another prefix. */
  private noteValuePrefix(prefix: string, namespace: string, mayChange: boolean): void {
    const { inValues, declared } = this;
    if ((inValues.get(prefix) ?? namespace) === namespace) inValues.set(prefix, namespace);
    else if (!mayChange)
      this.notify(
        `Values use the prefix ${prefix} for several namespaces, and it is kept only for the first.`,
      );
    else if (namespace !== '' && ![...inValues.values()].includes(namespace))
      inValues.set(
        freshPrefix((other) => inValues.has(other) || declared.has(other)),
        namespace,
      );
  }

  /** `hasDefault` is true where the elements are written inside a default namespace. */
  private typeOf(all: readonly XmlItem[], hasDefault: boolean): Type {
    const keepsNil = all.some((item) => item.isNil && item.attributes.some(isData));
    const items = keepsNil ? all : all.filter(({ isNil }) => !isNil);
    const type = this.structureOf(items, keepsNil, hasDefault);
    return items.length < all.length ? { ...type, nullable: true } : type;
  }

  private structureOf(items: readonly XmlItem[], keepsNil: boolean, hasDefault: boolean): Type {
    const mixed = isMixed(items);
    const text = mixed ? withXml(STRING, { mixed }) : STRING;
    const groups = groupsOf(items, ({ attributes, elements }) => [
      ...attributes.filter((member) => isData(member) || (keepsNil && member.name.role === 'nil')),
      ...(mixed ? [] : elements),
    ]);
    if (groups.size === 0) return text;

    const withText = items.filter((item) =>
      item.elements.length > 0 ? !isBlank(mixed ? wholeTextOf(item) : item.text) : !isLayout(item.text),
    ).length;
    const attributes = [...groups.values()].filter(({ name }) => name.isAttribute);
    const content = mixed ? [] : commonOrder(items.map(sequenceOf));
    const namesakes = new Map<string, number>();
    for (const { name } of groups.values())
      namesakes.set(bareKeyOf(name), (namesakes.get(bareKeyOf(name)) ?? 0) + 1);

    const fields = new Map<string, Field>();
    const keys = keysFor([...groups.values()]);
    for (const identity of new Set([...attributes.map(({ name }) => name.identity), ...content, TEXT_KEY])) {
      const group = groups.get(identity);
      if (!group) {
        if (withText > 0) fields.set(TEXT_KEY, { type: text, required: withText === items.length });
        continue;
      }
      const { name, members, owners, isRepeated } = group;
      const key = keys.get(group) ?? name.key;
      const isAmbiguous = (hasDefault && !name.isAttribute) || (namesakes.get(bareKeyOf(name)) ?? 0) > 1;
      const type = this.typeOf(members, name.prefix === '' ? !!name.namespace : hasDefault);
      // Where a schema is to be found says nothing of the data, so the next file need not say it.
      const isHint = name.namespace === SCHEMA_INSTANCE && name.local !== 'type';
      fields.set(key, {
        type: withXml(isRepeated ? listOf(type) : type, this.annotationOf(name, key, isAmbiguous)),
        required: isRepeated || (owners === items.length && !isHint),
      });
    }
    return { kind: 'object', fields, extras: 'ignore' };
  }

  /** A name in no namespace says so only where its key could be taken for another's. */
  private annotationOf(name: SeenName, key: string, isAmbiguous: boolean): XmlAnnotation {
    const { prefix, local, namespace } = name;
    if (namespace === undefined || (namespace === '' && !isAmbiguous)) return {};
    if (this.declared.get(prefix) === namespace) this.inKeys.add(prefix);
    return {
      ...(local.includes(':') && { name: local }),
      namespace,
      ...((prefix !== '' || key !== name.key) && { prefix }),
    };
  }
}

const bareKeyOf = (name: SeenName): string => keyOfName({ ...name, prefix: '' });

/** A key is spelled as its name first was. Of names that share a spelling, all but one get a prefix of their own. */
function keysFor(groups: Group[]): Map<Group, string> {
  const spellings = new Set(groups.map(({ name }) => name.key));
  const keys = new Map<Group, string>();
  const taken = new Set<string>();
  let renamed = 0;
  const isPlain = ({ name }: Group): number => Number(!name.namespace);
  for (const group of groups.toSorted((left, right) => isPlain(right) - isPlain(left))) {
    const keyWith = (prefix: string): string => keyOfName({ ...group.name, prefix });
    const isUsed = (prefix: string): boolean => taken.has(keyWith(prefix)) || spellings.has(keyWith(prefix));
    const key = taken.has(group.name.key) ? keyWith(freshPrefix(isUsed, renamed++)) : group.name.key;
    taken.add(key);
    keys.set(group, key);
  }
  return keys;
}

/** The type that all the documents fit. Its root element is that of the first. Every simple value is text. */
export const inferXmlType = (roots: readonly [XmlItem, ...XmlItem[]], notify: Notify): Type =>
  new Inference(notify).typeOfRoots(roots, roots[0].name);
