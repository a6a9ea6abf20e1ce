// JSON to XML, with the names, namespaces and order that its type gives.
import { raiseAll } from '../../json/errors.ts';
import { excerpt, jsonText } from '../../json/json-write.ts';
import { isNumeric, toBig } from '../../json/numbers.ts';
import { isJsonObject, type Json, type JsonObject } from '../../json/values.ts';
import { knownEncoding } from '../../runtime/encodings.ts';
import { type DataKey, FaultList } from '../../runtime/faults.ts';
import { Trials } from '../../runtime/read.ts';
import { JSON_TYPE, resolve, type Type } from '../../types/model.ts';
import type { WriteContext } from '../codec.ts';
import { itemTypeIfList } from '../shape.ts';
import { xmlNameOfKey, xmlNameOfRoot } from './annotation.ts';
import { inTurns, keysIn } from './groups.ts';
import { keysOf, type XmlKeys } from './keys.ts';
import { escapeName, isInstanceAttribute, SCHEMA_INSTANCE, TEXT_KEY, type XmlName } from './names.ts';
import { shownNotices } from './reading.ts';
import { declaredPrefix } from './scope.ts';
import { StartTag } from './start-tag.ts';
import { nameOfTypeName, type Vocabulary, vocabularyOf } from './vocabulary.ts';

/** An element that is to be written. `margin` starts its line, and is empty where nothing is indented. */
interface Element {
  name: XmlName;
  type: Type;
  tag: StartTag;
  margin: string;
}

const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** A reader turns CR into LF, and in an attribute any of these spaces into a plain one. */
const ESCAPED_IN_TEXT = /[&<>\r]/g;
const ESCAPED_IN_ATTRIBUTE = /[&<>"\t\n\r]/g;

const NIL_MARK = /"(?:true|1)"$/;

const isSimple = (json: Json): boolean => !Array.isArray(json) && !isJsonObject(json);

const inside = ({ tag, margin }: Element, name: XmlName, type: Type): Element => ({
  name,
  type,
  tag: tag.inner(),
  margin: margin && `${margin}  `,
});

/** An object's members, with its extra elements where the type has a place for them. */
function inOrder(json: JsonObject, keys: XmlKeys | undefined): Iterable<[string, Json]> {
  if (!keys?.hasExtrasInside) return json;
  return [...json].sort(([left], [right]) => keys.positionOf(left) - keys.positionOf(right));
}

class XmlWriter {
  readonly list = new FaultList();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly trials: Trials,
  ) {}

  element(element: Element, json: Json, isRoot = false): string {
    const { tag, margin } = element;
    if (isJsonObject(json)) {
      for (const [key, value] of json) {
        const prefix = key.startsWith('@') ? declaredPrefix(key.slice(1)) : undefined;
        if (prefix !== undefined && typeof value === 'string') tag.give(prefix, value);
      }
    }
    const name = tag.elementName(element.name);
    if (isRoot) tag.declareAll();
    const [attributes, content] = this.partsOf(element, json);
    // The content comes first, since it may add to the root's declarations.
    const start = `${margin}<${name}${this.declarations(tag)}${attributes}`;
    return content === '' ? `${start}/>` : `${start}>${content}</${name}>`;
  }

  private declarations({ declarations }: StartTag): string {
    let text = '';
    for (const [prefix, namespace] of declarations ?? [])
      text += ` xmlns${prefix && `:${escapeName(prefix)}`}="${this.text(namespace, ESCAPED_IN_ATTRIBUTE)}"`;
    return text;
  }

  private partsOf(element: Element, json: Json): [attributes: string, content: string] {
    if (isJsonObject(json)) return this.objectParts(element, json);
    if (json === null) {
      const isDeclared = element.tag.namespaceOf('xsi') === SCHEMA_INSTANCE && this.vocabulary.hasNamespaces;
      return [` xsi:nil="true"${isDeclared ? '' : ` xmlns:xsi="${SCHEMA_INSTANCE}"`}`, ''];
    }
    if (!Array.isArray(json)) return ['', this.text(json, ESCAPED_IN_TEXT)];
    const type = itemTypeIfList(element.type) ?? JSON_TYPE;
    const items = this.repeated(element, xmlNameOfRoot(type), type, json).join('');
    return ['', items && items + element.margin];
  }

  private at<Result>(step: DataKey, write: () => Result): Result {
    this.list.steps.push(step);
    const result = write();
    this.list.steps.pop();
    return result;
  }

  private repeated(parent: Element, name: XmlName, type: Type, items: Json[]): string[] {
    return items.map((item, index) => this.at(index, () => this.element(inside(parent, name, type), item)));
  }

  /** The variants of a One of may give one key different names, so the value's own variant decides. */
  private keysFor(declared: Type, json: JsonObject): XmlKeys | undefined {
    const type = resolve(declared);
    if (type.kind !== 'oneOf' || !this.vocabulary.describesXml) return keysOf(type);
    const variant = type.variants.find((candidate) => !this.trials.read(candidate, json).fault);
    return variant ? this.keysFor(variant, json) : keysOf(type);
  }

  private objectParts(element: Element, json: JsonObject): [attributes: string, content: string] {
    const keys = this.keysFor(element.type, json);
    // Indenting would add to an element's own text.
    const parent = json.has(TEXT_KEY) ? { ...element, margin: '' } : element;
    const attributes = new Map<string, string>();
    const content = new Map<string, string[]>();
    for (const [member, value] of inOrder(json, keys)) {
      const key = keys?.byKey.get(member);
      const name = key?.name ?? xmlNameOfKey(member, {});
      this.list.steps.push(member);
      if (name.isAttribute && isSimple(value)) {
        if (value !== null) this.addAttribute(attributes, element.tag, name, value);
      } else if (member === TEXT_KEY && isSimple(value)) {
        if (value !== null) content.set(member, [this.text(value, ESCAPED_IN_TEXT)]);
      } else {
        const type = key?.type ?? keys?.extras ?? JSON_TYPE;
        const own = name.isAttribute
          ? { prefix: '', local: member, namespace: undefined, isAttribute: false }
          : name;
        content.set(
          member,
          Array.isArray(value)
            ? this.repeated(parent, own, itemTypeIfList(type) ?? JSON_TYPE, value)
            : [this.element(inside(parent, own, type), value)],
        );
      }
      this.list.steps.pop();
    }
    if (keys && !NIL_MARK.test(attributes.get('xsi:nil') ?? '')) this.takeTurns(content, keys);
    let text = '';
    for (const elements of content.values()) text += elements.join('');
    return [[...attributes.values()].join(''), text && text + parent.margin];
  }

  private addAttribute(attributes: Map<string, string>, tag: StartTag, name: XmlName, value: Json): void {
    const written = tag.attributeName(name);
    if (attributes.has(written))
      this.list.add({
        code: 'invalid-xml',
        text: `is a second attribute ${written}, which XML cannot hold.`,
      });
    const isTypeName = isInstanceAttribute(name, 'type') && typeof value === 'string';
    const text = isTypeName ? tag.valueName(nameOfTypeName(this.vocabulary, value)) : value;
    attributes.set(written, ` ${written}="${this.text(text, ESCAPED_IN_ATTRIBUTE)}"`);
  }

  /** Puts the elements of each group in an order that it allows, in the place of its first key. */
  private takeTurns(content: Map<string, string[]>, { groups }: XmlKeys): void {
    for (const group of groups) {
      const countOf = (key: string): number => content.get(key)?.length ?? 0;
      const turns = inTurns(group, countOf);
      const members = keysIn(group);
      if (!turns) {
        const counts = members.map((key) => `${countOf(key)} of ${excerpt(key)}`).join(', ');
        this.list.add({ code: 'constraint', text: `has ${counts}, which its schema allows in no order.` });
        continue;
      }
      const left = new Map(members.map((key) => [key, content.get(key)?.values()]));
      const present = [...content.keys()].filter((key) => left.has(key));
      for (const key of present)
        content.set(key, key === present[0] ? turns.map((turn) => left.get(turn)?.next().value ?? '') : []);
    }
  }

  private text(json: Json, escaped: RegExp): string {
    if (typeof json !== 'string') {
      const text = jsonText(json);
      // A decimal of XML Schema has no exponent.
      return isNumeric(json) && text.includes('e') && this.vocabulary.describesXml
        ? toBig(json).toFixed()
        : text;
    }
    const unwritable = NOT_XML.exec(json)?.[0];
    if (unwritable !== undefined) {
      const code = unwritable.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      const text = `holds the character U+${code}, which XML cannot hold. Remove it, or write JSON.`;
      this.list.add({ code: 'invalid-xml', text });
    }
    return json.replace(escaped, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
  }
}

export function writeXml(json: Json, { type, name, options, pretty, notify }: WriteContext): string {
  const vocabulary = vocabularyOf(type);
  const notices = new Set<string>();
  const writer = new XmlWriter(vocabulary, new Trials(options));
  const tag = new StartTag(vocabulary, (notice) => notices.add(notice));
  const root = writer.element(
    { name: xmlNameOfRoot(type, name), type, tag, margin: pretty ? '\n' : '' },
    json,
    true,
  );
  raiseAll(writer.list.problems());
  for (const notice of shownNotices(notices)) notify(notice);
  const encoding = knownEncoding(options.encoding).replace(/^utf-16.*/, 'utf-16');
  return `<?xml version="1.0" encoding="${encoding.toUpperCase()}"?>\n${root.trimStart()}\n`;
}
