// The `content` of a request or a response: a schema for each media type.
import { formatOfMedia } from '../http/media.ts';
import { jsonText } from '../json/json-write.ts';
import { isJsonObject, type Json, type JsonObject, type Schema } from '../json/values.ts';
import { mapSubschemas } from '../schema/references.ts';
import { resolve, type Type } from '../types/model.ts';
import { jsonObject } from './json-object.ts';
import type { SchemaWriter } from './schemas.ts';

export interface Body {
  type: Type;
  /** The root element's name in XML. */
  name: string;
}

const withXml = (schema: Schema, xml: Record<string, Json>): Schema =>
  isJsonObject(schema) ? new Map(schema).set('xml', jsonObject(xml)) : schema;

function withAttributes(schema: Schema): Schema {
  if (!isJsonObject(schema)) return schema;
  return mapSubschemas(schema, (inner, [keyword, key]) =>
    keyword === 'properties' && String(key).startsWith('@')
      ? withXml(inner, { name: String(key).slice(1), attribute: true })
      : withAttributes(inner),
  );
}

function xmlSchema(schemas: SchemaWriter, { type, name }: Body): Schema {
  const schema = withAttributes(schemas.inline(type));
  const items = resolve(type).kind === 'list' && isJsonObject(schema) ? schema.get('items') : undefined;
  if (items === undefined || !isJsonObject(schema)) return withXml(schema, { name });
  return withXml(new Map(schema).set('items', withXml(items, { name: 'item' })), { name, wrapped: true });
}

/** Where there are several bodies, any of them may come. */
export function contentOf(
  schemas: SchemaWriter,
  media: readonly string[],
  bodies: readonly Body[],
): JsonObject {
  const entryOf = (mediaType: string): [string, Json] => {
    const written = bodies.map((body) =>
      formatOfMedia(mediaType) === 'xml' ? xmlSchema(schemas, body) : schemas.referring(body.type),
    );
    const distinct = [...new Map(written.map((schema) => [jsonText(schema), schema])).values()];
    return [
      mediaType,
      jsonObject({ schema: distinct.length === 1 ? distinct[0] : jsonObject({ anyOf: distinct }) }),
    ];
  };
  return new Map(bodies.length === 0 ? [] : media.map(entryOf));
}
