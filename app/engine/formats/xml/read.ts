// Elements to the JSON of a declared type. This is the general reader: it takes any type, and explains what it finds.
import { excerpt } from '../../json/json-write.ts';
import type { Options } from '../../json/options.ts';
import type { JsonObject } from '../../json/values.ts';
import { withAdvice } from '../../runtime/faults.ts';
import { Trials } from '../../runtime/read.ts';
import { wrongType } from '../../runtime/read-simple.ts';
import { admitsNull, JSON_TYPE, type OneOfType, resolve, type Type } from '../../types/model.ts';
import type { Parsed, ReadContext } from '../codec.ts';
import { itemTypeIfList } from '../shape.ts';
import { type TextReader, Unreadable } from '../text-values.ts';
import { settleAbsentKeys } from './absent-keys.ts';
import { type XmlAnnotation, xmlNameOfRoot, xmlOfRoot } from './annotation.ts';
import { keysOf, type XmlKey, type XmlKeys } from './keys.ts';
import { fillsTextKey, membersOf, orderNotice } from './members.ts';
import { isBlank, isInstanceAttribute, TEXT_KEY } from './names.ts';
import { NOTICES } from './notices.ts';
import { gatherNotices, noting, parsedFrom, type Reading, refused, shownNotices, whole } from './reading.ts';
import type { SeenName } from './scope.ts';
import { isZonedDay, withWhitespaceRule, xmlTextReader } from './simple-values.ts';
import {
  hasDividedText,
  hasMembers,
  hasText,
  isLayout,
  textItem,
  wholeTextOf,
  type XmlItem,
} from './tree.ts';
import { asKept, declarationsFor, selfContained, typeOfItems } from './untyped.ts';
import { typeNameIn, type Vocabulary, vocabularyOf } from './vocabulary.ts';

const dataAttributesOf = ({ attributes }: XmlItem): string[] =>
  attributes.filter(({ name }) => name.role === 'data').map(({ name }) => name.key);

export class XmlReader {
  readonly texts: TextReader;
  readonly trials: Trials;
  /** Without these, One ofs inside One ofs would take exponential time. */
  private readonly variantReadings = new WeakMap<XmlItem, Map<Type, Reading>>();
  /** The first name that each key without a namespace took. */
  private readonly firstNames = new Map<XmlKey, SeenName>();

  constructor(
    options: Options,
    readonly vocabulary: Vocabulary,
  ) {
    this.texts = xmlTextReader(options);
    this.trials = new Trials(options);
  }

  /** `xml` is the annotation of the key that takes the item. */
  read(declared: Type, item: XmlItem, xml: XmlAnnotation): Reading {
    const type = resolve(declared);
    const keys = keysOf(type);
    if (item.isNil && !keys?.keepsNil) {
      const hasMore = !isLayout(item.text) || item.elements.length > 0 || dataAttributesOf(item).length > 0;
      return noting({ json: null, line: item.line }, hasMore ? NOTICES.nilContent(item.name) : undefined);
    }
    if (type.kind === 'json') {
      const kept = selfContained(item, this.vocabulary);
      return this.read(typeOfItems([kept]), kept, {});
    }
    if (type.kind === 'oneOf') return this.readVariant(type, item, xml);
    if (type.kind === 'list') return this.readWrappedList(type, type.items, item);
    const reading = keys ? this.readObject(type, keys, item) : this.readSimple(declared, item, xml);
    return noting(reading, this.instanceTypeNotice(item, keys));
  }

  /** Says so where a key without a namespace has taken names of several. */
  namespaceNotice(key: XmlKey, name: SeenName): string | undefined {
    if (key.name.namespace !== undefined) return undefined;
    const first = this.firstNames.get(key) ?? name;
    this.firstNames.set(key, first);
    return first.namespace === name.namespace ? undefined : NOTICES.severalNamespaces(key, first, name);
  }

  private instanceTypeNotice({ name, attributes }: XmlItem, keys: XmlKeys | undefined): string | undefined {
    const given = attributes.find((attribute) => isInstanceAttribute(attribute.name, 'type'))?.name;
    if (!given || !this.vocabulary.hasNamespaces || keys?.lookalikes(given).length) return undefined;
    return NOTICES.instanceType(name);
  }

  private readSimple(declared: Type, item: XmlItem, xml: XmlAnnotation): Reading {
    const type = resolve(declared);
    const { line, name } = item;
    if (item.elements.length > 0) {
      if (type.kind !== 'string' || !(xml.mixed || hasText(item)))
        return refused(line, wrongType(type, new Map(), 'It has elements inside it.'));
      return { json: withWhitespaceRule(wholeTextOf(item), xml), line, notices: [NOTICES.markup(name)] };
    }
    const text = withWhitespaceRule(item.text, xml);
    if (isBlank(text)) {
      const attributes = dataAttributesOf(item);
      const notice = attributes.length > 0 ? NOTICES.onlyAttributes(name, attributes) : undefined;
      if (type.kind === 'string') return noting({ json: text, line }, notice);
      return noting(
        {
          json: type.kind === 'binary' && this.vocabulary.describesXml && !admitsNull(declared) ? '' : null,
          line,
        },
        notice,
      );
    }
    const json = this.texts.read(type, text);
    if (json instanceof Unreadable) return refused(line, json.complaint);
    return noting(
      { json, line },
      type.kind === 'date' && isZonedDay(text) ? NOTICES.dateZone(name) : undefined,
    );
  }

  private fits(type: Type, { json, hasFault }: Reading): boolean {
    return !hasFault && !this.trials.read(type, json).fault;
  }

  private readVariant(type: OneOfType, item: XmlItem, xml: XmlAnnotation): Reading {
    const known = this.variantReadings.get(item) ?? new Map<Type, Reading>();
    this.variantReadings.set(item, known);
    const reading = known.get(type) ?? this.chooseVariant(type, item, xml);
    known.set(type, reading);
    return reading;
  }

  private chooseVariant(type: OneOfType, item: XmlItem, xml: XmlAnnotation): Reading {
    if (!hasMembers(item) && hasText(item)) {
      const json = this.texts.read(type, withWhitespaceRule(item.text, xml));
      if (!(json instanceof Unreadable) && this.fits(type, { json, line: item.line }))
        return { json, line: item.line };
    }
    // A String would take mixed content too, but a variant with keys keeps more of it.
    const isLast = (variant: Type): number =>
      Number(item.elements.length > 0 && resolve(variant).kind === 'string');
    for (const variant of type.variants.toSorted((left, right) => isLast(left) - isLast(right))) {
      const reading = this.read(variant, item, xml);
      if (this.fits(variant, reading)) return reading;
    }
    // A single variant beside null explains its own faults best.
    const [only, other] = type.variants.filter(({ kind }) => kind !== 'null');
    if (only && !other) return this.read(only, item, xml);
    // Keys with namespaces are not spelled as the document's names are, so Json would be blamed for the wrong keys.
    const keys = this.vocabulary.hasNamespaces && hasMembers(item) ? keysOf(type) : undefined;
    return keys ? this.readObject(type, keys, item) : this.read(JSON_TYPE, item, xml);
  }

  private readItems(type: Type, items: readonly XmlItem[], xml: XmlAnnotation, line: number): Reading {
    const readings = items.map((item) => this.read(type, item, xml));
    const parts = new Map(readings.map((reading, index) => [String(index), reading]));
    return whole(
      readings.map(({ json }) => json),
      line,
      parts,
    );
  }

  /** A root list, or a list in a list: its items are the elements inside, which share one name. */
  private readWrappedList(type: Type, itemType: Type, item: XmlItem): Reading {
    const { line, elements } = item;
    if (hasText(item))
      return refused(line, wrongType(type, item.text.trim(), 'Put each item in an element.'));
    const names = [...new Set(elements.map(({ name }) => name.key))];
    if (names.length <= 1 || new Set(elements.map(({ name }) => name.identity)).size === 1)
      return this.readItems(itemType, elements, xmlOfRoot(itemType) ?? {}, line);
    const text = `needs a list, whose items all have one name, but it has the elements ${excerpt(names)}.`;
    return refused(line, { code: 'wrong-type', text });
  }

  /** The elements of one name, which the type makes a list or one value. */
  private readMember(type: Type, siblings: XmlItem[], xml: XmlAnnotation, line: number): Reading {
    const [first, second] = siblings;
    const { kind } = resolve(type);
    if (kind === 'json' && second) {
      const kept = siblings.map((sibling) => selfContained(sibling, this.vocabulary));
      return this.readItems(typeOfItems(kept), kept, {}, line);
    }
    const itemType = itemTypeIfList(type);
    if (first && !second) {
      const single = kind === 'list' ? undefined : this.read(type, first, xml);
      if (single && (!itemType || this.fits(type, single))) return single;
      if (first.isNil && admitsNull(type)) return { json: null, line: first.line };
    }
    if (itemType) return this.readItems(itemType, siblings, xml, first?.line ?? line);
    const text = `needs one value, but its element stands ${siblings.length} times.`;
    return refused(second?.line ?? line, withAdvice({ code: 'wrong-type', text }, 'Make its type a List.'));
  }

  /** The element's text as a member of its own, where it has any for `#text`. */
  private textMemberOf(item: XmlItem, { text: key, takesText, takesElements }: XmlKeys): XmlItem | undefined {
    const own = textItem(item.name, item.text, item.scope, item.line);
    if (!key) return hasText(item) && !takesText ? own : undefined;
    const isWhole = key.xml.mixed ?? (!takesElements && hasDividedText(item));
    if (isWhole && item.elements.length > 0 && resolve(key.type).kind === 'string')
      return { ...own, elements: item.elements };
    return fillsTextKey(item.text, key, item.elements.length === 0, this.vocabulary) ? own : undefined;
  }

  /** What a key is to read of its members: kept content with its declarations, and `xsi:type` in the type's terms. */
  private prepared(siblings: XmlItem[], key: XmlKey | undefined, keys: XmlKeys): XmlItem[] {
    if (!key) return keys.extras && this.vocabulary.hasNamespaces ? siblings.map(asKept) : siblings;
    if (!isInstanceAttribute(key.name, 'type')) return siblings;
    return siblings.map((item) => ({ ...item, text: typeNameIn(this.vocabulary, item.text, item.scope) }));
  }

  private readObject(type: Type, keys: XmlKeys, item: XmlItem): Reading {
    const { vocabulary } = this;
    if (!hasMembers(item) && hasText(item) && !keys.takesText)
      return refused(item.line, wrongType(type, item.text.trim()));
    const text = this.textMemberOf(item, keys);
    const rest = text?.elements.length ? { ...item, text: '', elements: [] } : item;
    const members = membersOf(rest, keys, vocabulary);
    const notices = [orderNotice(rest, keys, members, vocabulary)];
    if (text) members.byKey.set(TEXT_KEY, [text]);
    if (text && !keys.text) members.others.push(text);
    else members.hasMatch ||= text !== undefined || (keys.takesText && hasText(item));
    if (keys.extras && vocabulary.hasNamespaces) {
      const kept = members.others.filter((other) => other !== text);
      for (const declaration of declarationsFor(item, kept, vocabulary))
        members.byKey.set(declaration.name.key, [declaration]);
    }

    const json: JsonObject = new Map();
    const parts = new Map<string, Reading>();
    for (const [label, siblings] of members.byKey) {
      const key = keys.byKey.get(label);
      const memberType = key?.type ?? keys.extras ?? JSON_TYPE;
      const reading = this.readMember(
        memberType,
        this.prepared(siblings, key, keys),
        key?.xml ?? {},
        item.line,
      );
      const isEmpty = reading.json === null && !reading.hasFault && !siblings[0]?.isNil;
      if (!isEmpty || !key || key.required || admitsNull(key.type)) json.set(label, reading.json);
      // What is left behind loses nothing more by how it was read.
      parts.set(label, key || keys.extras ? reading : { json: reading.json, line: reading.line });
      if (key && key !== keys.text)
        for (const { name } of siblings) notices.push(this.namespaceNotice(key, name));
    }
    notices.push(...settleAbsentKeys(json, parts, keys, members, text));
    return whole(
      json,
      item.line,
      parts,
      [...new Set(notices)].filter((notice) => notice !== undefined),
    );
  }
}

/** Says so where the type names its root element, and the document has another. */
export function rootNotice(type: Type, seen: SeenName): string | undefined {
  const wanted = xmlNameOfRoot(type, seen.local);
  const isSame = wanted.local === seen.local && (wanted.namespace ?? seen.namespace) === seen.namespace;
  return isSame ? undefined : NOTICES.otherRoot(wanted, seen);
}

export function readXml(root: XmlItem, { type, options, notify }: ReadContext): Parsed {
  const read = new XmlReader(options, vocabularyOf(type)).read(type, root, xmlOfRoot(type) ?? {});
  const reading = noting(read, rootNotice(type, root.name));
  for (const notice of shownNotices(gatherNotices(reading, new Set()))) notify(notice);
  return parsedFrom(reading);
}
