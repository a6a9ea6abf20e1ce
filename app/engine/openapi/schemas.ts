// Types as the schemas of one OpenAPI description.
import { parseJson } from '../json/json-parse.ts';
import { freeName } from '../json/names.ts';
import { isJsonObject, type JsonObject, type Schema } from '../json/values.ts';
import { RESPONSE_FORMAT } from '../schema/keywords.ts';
import { mapSubschemas, nameInReference } from '../schema/references.ts';
import { toSchema } from '../schema/to-schema.ts';
import { JSON_TYPE, RESPONSE, type Type } from '../types/model.ts';
import { makeNullable } from '../types/nullable.ts';
import { innerTypesOf, updateAt } from '../types/paths.ts';
import { jsonObject } from './json-object.ts';

/** No name of a user's has a dot. */
const PROBLEM_NAME = 'Typeloom.Problem';

const PROBLEM_SCHEMA = parseJson(`{
  "type": "object",
  "description": "An error, in the form of RFC 9457.",
  "properties": {
    "type": { "type": "string" },
    "title": { "type": "string" },
    "status": { "type": "integer" },
    "detail": { "type": "string" },
    "errors": { "type": "array", "items": {
      "type": "object",
      "properties": {
        "code": { "type": "string" },
        "message": { "type": "string" },
        "in": { "type": "string", "enum": ["body", "path", "query", "header", "cookie"] },
        "path": { "type": "string", "description": "A JSON Pointer into the body, or one that starts with a parameter's name." },
        "line": { "type": "integer" },
        "column": { "type": "integer" }
      },
      "required": ["code", "message"]
    } }
  },
  "required": ["type", "title", "status", "detail", "errors"]
}`);

/** These would change what a `$ref` inside the description means. */
const DOCUMENT_KEYWORDS = ['$id', '$schema', '$anchor', '$dynamicAnchor', '$defs', 'definitions'];
/** Beside a name, these replace the definition's own. Any other keyword that both have must hold twice. */
const REPLACING_KEYWORDS = ['title', 'description', 'default', 'examples'];
/** Types that all hold each other would be written out without end in sight. Past this many, references stand. */
const MOST_INLINED_NAMES = 2000;

/** OpenAPI allows only ASCII in the names of components. No name of a user's has a dash, so none can collide. */
export const componentName = (name: string): string =>
  name.replace(/\W/gu, (character) => `-${character.codePointAt(0)?.toString(16)}-`);

const referenceTo = (component: string): JsonObject =>
  jsonObject({ $ref: `#/components/schemas/${component}` });

function joined(definition: Schema, beside: JsonObject): Schema {
  if (beside.size === 0) return definition;
  const canMerge =
    isJsonObject(definition) &&
    [...beside.keys()].every((keyword) => !definition.has(keyword) || REPLACING_KEYWORDS.includes(keyword));
  return canMerge ? new Map([...definition, ...beside]) : new Map([['allOf', [definition]], ...beside]);
}

/** A copy in which each named type is what `write` makes of it. */
function rewrite(schema: Schema, write: (name: string) => Schema): Schema {
  if (!isJsonObject(schema)) return schema;
  const copy = mapSubschemas(schema, (inner) => rewrite(inner, write));
  for (const keyword of DOCUMENT_KEYWORDS) copy.delete(keyword);
  if (copy.get('format') === RESPONSE_FORMAT)
    return joined(toSchema({ ...RESPONSE, isResponse: undefined }), copy);
  const reference = copy.get('$ref');
  const name = typeof reference === 'string' ? nameInReference(reference) : undefined;
  if (name === undefined) return copy;
  copy.delete('$ref');
  return joined(write(name), copy);
}

/** Writes schemas, and gathers the named types that they refer to. */
export class SchemaWriter {
  /** `components/schemas`: each named type that is referred to, once. */
  readonly components: JsonObject = new Map();

  /** The names of the named types that `withNulls` has made, by the name of the type that each was made from. */
  private readonly namesWithNulls = new Map<string, string>();

  constructor(private readonly definitions: Map<string, Type>) {}

  /** The type as it is written under `serializeNullAsDefault`: a value that is not set is null, at any depth. */
  withNulls(type: Type): Type {
    if (type.kind === 'named')
      return makeNullable({ ...type, name: this.nameWithNulls(type.name), definitions: this.definitions });
    const inner = innerTypesOf(type).reduce<Type>(
      (outer, [step]) => updateAt(outer, [step], (child) => this.withNulls(child)),
      type,
    );
    // With nulls in it a value may fit several variants.
    return makeNullable(inner.kind === 'oneOf' ? { ...inner, exclusive: false } : inner);
  }

  private nameWithNulls(name: string): string {
    const known = this.namesWithNulls.get(name);
    if (known !== undefined) return known;
    const own = freeName(`${name}WithNulls`, (taken) => this.definitions.has(taken));
    this.namesWithNulls.set(name, own);
    // The entry is made first, since the definition may refer to itself.
    this.definitions.set(own, this.definition(name));
    this.definitions.set(own, this.withNulls(this.definition(name)));
    return own;
  }

  /** Named types are references. */
  referring(type: Type): Schema {
    return rewrite(toSchema(type), (name) => this.reference(name));
  }

  /** Named types are written out, except where one recurs inside itself. */
  inline(type: Type): Schema {
    let namesLeft = MOST_INLINED_NAMES;
    const writeOut = (inner: Type, around: readonly string[]): Schema =>
      rewrite(toSchema(inner), (name) =>
        around.includes(name) || namesLeft-- <= 0
          ? this.reference(name)
          : writeOut(this.definition(name), [...around, name]),
      );
    return writeOut(type, []);
  }

  problem(): Schema {
    this.components.set(PROBLEM_NAME, PROBLEM_SCHEMA);
    return referenceTo(PROBLEM_NAME);
  }

  private definition(name: string): Type {
    return this.definitions.get(name) ?? JSON_TYPE;
  }

  private reference(name: string): Schema {
    const component = componentName(name);
    if (!this.components.has(component)) {
      const definition = this.definition(name);
      // The entry is made first, since the definition may refer to itself.
      this.components.set(component, true);
      this.components.set(
        component,
        this.referring(component === name ? definition : { title: name, ...definition }),
      );
    }
    return referenceTo(component);
  }
}
