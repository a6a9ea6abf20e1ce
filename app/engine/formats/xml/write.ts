import { raiseAll } from '../../json/errors.ts';
import { jsonText } from '../../json/json-write.ts';
import { isJsonObject, type Json, type JsonObject } from '../../json/values.ts';
import { knownEncoding } from '../../runtime/encodings.ts';
import { FaultList, type DataKey } from '../../runtime/faults.ts';
import type { WriteContext } from '../codec.ts';
import { ITEM_NAME, nameOfKey, SCHEMA_INSTANCE, TEXT_KEY } from './names.ts';

/** Where an element is written: the namespace prefixes in force, and what starts its line. */
interface Surroundings {
  prefixes: ReadonlySet<string>;
  margin: string;
}

const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** A reader turns CR into LF, and in an attribute any of these spaces into a plain one. */
const ESCAPED_IN_TEXT = /[&<>\r]/g;
const ESCAPED_IN_ATTRIBUTE = /[&<>"\t\n\r]/g;
const PREFIX_KEY = '@xmlns:';

const isSimple = (json: Json): boolean => !Array.isArray(json) && !isJsonObject(json);

class XmlWriter {
  readonly list = new FaultList();

  element(key: string, json: Json, place: Surroundings): string {
    if (isJsonObject(json)) return this.object(key, json, place);
    const name = nameOfKey(key, place.prefixes);
    if (json === null) return `${place.margin}<${name} xsi:nil="true" xmlns:xsi="${SCHEMA_INSTANCE}"/>`;
    if (!Array.isArray(json)) return tag(name, '', this.text(json, ESCAPED_IN_TEXT), place.margin);
    const items = this.repeated(ITEM_NAME, json, indented(place));
    return tag(name, '', items && items + place.margin, place.margin);
  }

  private at(step: DataKey, write: () => string): string {
    this.list.steps.push(step);
    const text = write();
    this.list.steps.pop();
    return text;
  }

  private repeated(key: string, items: Json[], place: Surroundings): string {
    return items.map((item, index) => this.at(index, () => this.element(key, item, place))).join('');
  }

  private object(key: string, json: JsonObject, outer: Surroundings): string {
    const declared = [...json].filter(
      ([member, value]) => member.startsWith(PREFIX_KEY) && typeof value === 'string',
    );
    const prefixes =
      declared.length === 0
        ? outer.prefixes
        : new Set([...outer.prefixes, ...declared.map(([member]) => member.slice(PREFIX_KEY.length))]);
    // Indenting would add to an element's own text.
    const margin = json.has(TEXT_KEY) ? '' : outer.margin;
    const inner = indented({ prefixes, margin });

    let attributes = '';
    let content = '';
    for (const [member, value] of json) {
      this.list.steps.push(member);
      if (member.startsWith('@') && isSimple(value)) {
        const name = nameOfKey(member.slice(1), prefixes);
        if (value !== null) attributes += ` ${name}="${this.text(value, ESCAPED_IN_ATTRIBUTE)}"`;
      } else if (member === TEXT_KEY && isSimple(value)) {
        if (value !== null) content += this.text(value, ESCAPED_IN_TEXT);
      } else {
        content += Array.isArray(value)
          ? this.repeated(member, value, inner)
          : this.element(member, value, inner);
      }
      this.list.steps.pop();
    }
    return tag(nameOfKey(key, prefixes), attributes, content && content + margin, outer.margin);
  }

  private text(json: Json, escaped: RegExp): string {
    if (typeof json !== 'string') return jsonText(json);
    const unwritable = NOT_XML.exec(json)?.[0];
    if (unwritable !== undefined) {
      const code = unwritable.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      const text = `holds the character U+${code}, which XML cannot hold. Remove it, or write JSON.`;
      this.list.add({ code: 'invalid-xml', text });
    }
    return json.replace(escaped, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
  }
}

const indented = ({ prefixes, margin }: Surroundings): Surroundings => ({
  prefixes,
  margin: margin && `${margin}  `,
});

const tag = (name: string, attributes: string, content: string, margin: string): string =>
  content === '' ? `${margin}<${name}${attributes}/>` : `${margin}<${name}${attributes}>${content}</${name}>`;

export function writeXml(json: Json, { name, options, pretty }: WriteContext): string {
  const writer = new XmlWriter();
  const root = writer.element(name, json, {
    prefixes: new Set(['xml', 'xmlns']),
    margin: pretty ? '\n' : '',
  });
  raiseAll(writer.list.problems());
  const encoding = knownEncoding(options.encoding).replace(/^utf-16.*/, 'utf-16');
  return `<?xml version="1.0" encoding="${encoding.toUpperCase()}"?>\n${root.trimStart()}\n`;
}
