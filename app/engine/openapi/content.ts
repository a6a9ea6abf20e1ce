// The `content` of a request or a response: a schema for each media type.
import { type Format, formatDefinition } from '../formats/catalog.ts';
import { xmlNameOfKey, xmlNameOfRoot, xmlOfKey } from '../formats/xml/annotation.ts';
import { TEXT_KEY, type XmlName } from '../formats/xml/names.ts';
import { vocabularyOf } from '../formats/xml/vocabulary.ts';
import { formatOfMedia } from '../http/media.ts';
import { jsonText } from '../json/json-write.ts';
import { isJsonObject, type Json, type JsonObject, type Schema } from '../json/values.ts';
import { mapSubschemas } from '../schema/references.ts';
import { resolve, type Type } from '../types/model.ts';
import { childAt } from '../types/paths.ts';
import { jsonObject } from './json-object.ts';
import type { SchemaWriter } from './schemas.ts';

export interface Body {
  type: Type;
  /** The root element's name in XML, unless the type gives one. */
  name: string;
}

type XmlObject = Record<string, Json | undefined>;

/** OpenAPI's XML Object has a name without its prefix, and no way to say "in no namespace". */
const xmlObjectOf = ({ prefix, local, namespace, isAttribute }: XmlName): XmlObject => ({
  name: local,
  namespace: namespace || undefined,
  prefix: prefix || undefined,
  attribute: isAttribute || undefined,
});

function withXml(schema: Schema, xml: XmlObject | undefined): Schema {
  if (!isJsonObject(schema)) return schema;
  const copy = new Map(schema);
  if (xml) copy.set('xml', jsonObject(xml));
  else copy.delete('xml');
  return copy;
}

/** A repeated element is named on its list's items. A list that is itself an element wraps them. */
function withItemName(schema: Schema, xml: XmlObject): Schema {
  const items = isJsonObject(schema) ? schema.get('items') : undefined;
  return items === undefined || !isJsonObject(schema)
    ? schema
    : new Map(schema).set('items', withXml(items, xml));
}

/** Says on each key of a schema what XML makes of it, where that is more than an element of the key's name. */
function withNames(schema: Schema, type: Type, prefixes: ReadonlyMap<string, string>): Schema {
  if (!isJsonObject(schema)) return schema;
  return mapSubschemas(schema, (inner, [keyword, step]) => {
    const key = String(step);
    const child = keyword === 'properties' ? childAt(type, { key }) : undefined;
    if (!child) return withNames(inner, innerTypeAt(type, String(keyword), Number(step)), prefixes);
    const named = withNames(inner, child, prefixes);
    if (key === TEXT_KEY) return withXml(named, { 'x-text': true });
    const own = xmlNameOfKey(key, xmlOfKey(child));
    const name = {
      ...own,
      namespace: own.namespace ?? (own.prefix === '' ? undefined : prefixes.get(own.prefix)),
    };
    const isPlain = name.local === key && !name.namespace;
    const xml = isPlain ? undefined : xmlObjectOf(name);
    return withXml(xml && resolve(child).kind === 'list' ? withItemName(named, xml) : named, xml);
  });
}

/** The type that a subschema stands for. One that only adds null or a rule stands for the same type. */
function innerTypeAt(type: Type, keyword: string, position: number): Type {
  if (keyword === 'items') return childAt(type, 'items') ?? type;
  if (keyword === 'additionalProperties') return childAt(type, 'values') ?? childAt(type, 'extras') ?? type;
  return childAt(type, { variant: position }) ?? type;
}

function xmlSchema(schemas: SchemaWriter, { type, name }: Body): Schema {
  const schema = withNames(schemas.inline(type), type, vocabularyOf(type).prefixes);
  const root = xmlObjectOf(xmlNameOfRoot(type, name));
  const items = childAt(type, 'items');
  if (!items) return withXml(schema, root);
  return withXml(withItemName(schema, xmlObjectOf(xmlNameOfRoot(items))), { ...root, wrapped: true });
}

function schemaIn(format: Format, schemas: SchemaWriter, body: Body): Schema {
  if (format === 'json') return schemas.referring(body.type);
  if (format === 'xml') return xmlSchema(schemas, body);
  // OpenAPI 3.1 cannot lay a schema over the rows of a file, so tools are told only that it is one.
  return jsonObject({ type: 'string', format: formatDefinition(format).binary && 'binary' });
}

/** Where there are several bodies, any of them may come. */
export function contentOf(
  schemas: SchemaWriter,
  media: readonly string[],
  bodies: readonly Body[],
): JsonObject {
  const entryOf = (mediaType: string): [string, Json] => {
    const written = bodies.map((body) => schemaIn(formatOfMedia(mediaType) ?? 'json', schemas, body));
    const distinct = [...new Map(written.map((schema) => [jsonText(schema), schema])).values()];
    return [
      mediaType,
      jsonObject({ schema: distinct.length === 1 ? distinct[0] : jsonObject({ anyOf: distinct }) }),
    ];
  };
  return new Map(bodies.length === 0 ? [] : media.map(entryOf));
}
