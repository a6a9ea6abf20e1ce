import type { Json, JsonObject, Schema } from '../json/values.ts';
import { letsNullThrough } from '../runtime/constraints.ts';
import { admitsNull, type Constraints, type ObjectType, type Type } from '../types/model.ts';
import { makeNullable } from '../types/nullable.ts';
import { CONSTRAINT_NAMES, RESPONSE_FORMAT, SIMPLE_SPELLINGS } from './keywords.ts';
import { referenceTo } from './references.ts';
import { storeRules } from './rules.ts';

/** Keywords in the order to write them. Those that are undefined are left out. */
type Keywords = Record<string, Json | undefined>;

const objectFrom = (keywords: Keywords): JsonObject =>
  new Map(Object.entries(keywords).filter((entry): entry is [string, Json] => entry[1] !== undefined));

const nullSchema = (): Schema => objectFrom({ type: 'null' });

function extrasSchema({ extras }: ObjectType): Schema | undefined {
  if (extras === 'ignore') return undefined;
  if (extras === 'refuse') return false;
  const schema = toSchema(extras);
  return schema instanceof Map && schema.size === 0 ? true : schema;
}

function objectKeywords(type: ObjectType): Keywords {
  const required = [...type.fields].filter(([, field]) => field.required).map(([key]) => key);
  return {
    type: 'object',
    properties: new Map(Array.from(type.fields, ([key, field]) => [key, toSchema(field.type)])),
    required: required.length > 0 ? required : undefined,
    additionalProperties: extrasSchema(type),
  };
}

function structureOf(type: Type): Keywords {
  switch (type.kind) {
    case 'json':
    case 'unknown':
      return {};
    case 'null':
      return { type: 'null' };
    case 'named':
      return { $ref: referenceTo(type.name) };
    case 'binary':
      return { type: 'string', contentEncoding: type.encoding };
    case 'list':
      return { type: 'array', items: toSchema(type.items) };
    case 'dictionary':
      return { type: 'object', additionalProperties: toSchema(type.values) };
    case 'object':
      return type.isResponse ? { format: RESPONSE_FORMAT } : objectKeywords(type);
    case 'oneOf':
      return { [type.exclusive ? 'oneOf' : 'anyOf']: type.variants.map(toSchema) };
    default:
      return { ...SIMPLE_SPELLINGS[type.kind] };
  }
}

function nullableStructureOf(type: Type): Keywords {
  const structure = structureOf(type);
  if (type.kind === 'json' || type.kind === 'unknown' || type.kind === 'null') return structure;
  if (structure.type !== undefined) return { ...structure, type: [structure.type, 'null'] };
  if (
    type.kind === 'oneOf' &&
    type.variants.length > 1 &&
    !(type.exclusive && type.variants.some(admitsNull))
  ) {
    return Object.fromEntries(
      Object.entries(structure).map(([keyword, variants = []]) => [keyword, [variants, nullSchema()].flat()]),
    );
  }
  return { anyOf: [objectFrom(structure), nullSchema()] };
}

/** The keywords that decide which values fit. */
function demandsOf(type: Type, constraints: Constraints = {}): JsonObject {
  // A rule that would refuse the type's null stands in a variant of its own.
  const isNullApart = type.nullable && !letsNullThrough(constraints, undefined);
  const schema = objectFrom({
    ...(type.nullable && !isNullApart ? nullableStructureOf(type) : structureOf(type)),
    ...Object.fromEntries(CONSTRAINT_NAMES.map((name) => [name, constraints[name]])),
  });
  storeRules(schema, constraints.rules ?? []);
  return isNullApart ? objectFrom({ anyOf: [schema, nullSchema()] }) : schema;
}

/** The type as it is stored. Parsing the result gives the same type; a named type stays a `$ref`. */
export function toSchema(type: Type): Schema {
  const { constraints } = type.nullable ? makeNullable(type) : type;
  const schema = objectFrom({
    title: type.title,
    description: type.description,
    ...Object.fromEntries(demandsOf(type, constraints)),
    default: type.default,
  });
  for (const [keyword, value] of type.annotations ?? []) if (!schema.has(keyword)) schema.set(keyword, value);
  return schema.size === 1 && constraints?.enum?.length === 0 ? false : schema;
}
