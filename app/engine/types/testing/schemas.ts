import { parseJson } from '../../json/json-parse.ts';
import { jsonText } from '../../json/json-write.ts';
import type { Json, JsonObject } from '../../json/values.ts';
import { parseDefinitions, parseSchema } from '../../schema/from-schema.ts';
import { toSchema } from '../../schema/to-schema.ts';
import type { Type } from '../model.ts';

export const exact = (value: unknown): Json => parseJson(JSON.stringify(value));

export const loose = (json: Json): unknown => JSON.parse(jsonText(json));

export const ref = (name: string) => ({ $ref: `#/$defs/${name}` });

/** A plain schema's type, with its own problems and those of the definitions. */
export function parsed(schema: unknown, defs: object = {}) {
  const { definitions, problems } = parseDefinitions(exact(defs) as JsonObject);
  const own = parseSchema(exact(schema), { definitions, at: '/type' });
  return { type: own.type, problems: [...problems, ...own.problems] };
}

export const plain = (type: Type): unknown => loose(toSchema(type));

/** The schema as it is written after being read. */
export const stored = (schema: unknown, defs?: object): unknown => plain(parsed(schema, defs).type);
