import { pointerTo, stepsOf } from '../json/pointer.ts';
import { isJsonObject, type Json, type JsonObject, type Schema, type Table } from '../json/values.ts';

/** The keywords whose schemas speak of the same value as the schema around them. */
const IN_PLACE_KEYWORDS = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'];

/** How each keyword that holds schemas holds them. */
const HOLDERS: ReadonlyMap<string, 'one' | 'list' | 'table'> = new Map([
  ...['items', 'additionalProperties', 'propertyNames', 'contains', 'not', 'if', 'then', 'else'].map(
    (keyword) => [keyword, 'one'] as const,
  ),
  ...['allOf', 'anyOf', 'oneOf', 'prefixItems'].map((keyword) => [keyword, 'list'] as const),
  ...['properties', 'patternProperties', 'dependentSchemas'].map((keyword) => [keyword, 'table'] as const),
]);

export const definitionPointer = (name: string): string => pointerTo('/$defs', name);

export const referenceTo = (name: string): string => `#${definitionPointer(name)}`;

/** The steps of a `$ref` into its own document, or undefined for any other. */
export function stepsOfReference(reference: string): string[] | undefined {
  if (reference !== '#' && !reference.startsWith('#/')) return undefined;
  try {
    return stepsOf(decodeURIComponent(reference.slice(1)));
  } catch {
    // A stray % is taken as it stands.
    return stepsOf(reference.slice(1));
  }
}

/** The name in `#/$defs/Name`, or undefined for any other `$ref`. */
export function nameInReference(reference: string): string | undefined {
  const steps = stepsOfReference(reference);
  return steps?.length === 2 && steps[0] === '$defs' ? steps[1] : undefined;
}

/** The names that a schema stands for directly, with no key or list item in between. */
function directNames(schema: Schema): string[] {
  if (!isJsonObject(schema)) return [];
  const reference = schema.get('$ref');
  const name = typeof reference === 'string' ? nameInReference(reference) : undefined;
  const dependent = schema.get('dependentSchemas');
  const members = [
    ...IN_PLACE_KEYWORDS.flatMap((keyword) => schema.get(keyword) ?? []),
    ...(isJsonObject(dependent) ? dependent.values() : []),
  ];
  return [...(name === undefined ? [] : [name]), ...members.flatMap(directNames)];
}

/** The definitions that lead back to themselves with no key or list item in between, and so say nothing. */
export function circularNames(defs: Table<Schema>): Set<string> {
  const edges = new Map(Array.from(defs, ([name, schema]) => [name, directNames(schema)]));
  const reachesItself = (start: string): boolean => {
    const reached = new Set(edges.get(start));
    for (const name of reached) edges.get(name)?.forEach((next) => reached.add(next));
    return reached.has(start);
  };
  return new Set([...defs.keys()].filter(reachesItself));
}

/** A copy of a schema in which each schema directly inside it is replaced. `steps` lead from the one to the other. */
export function mapSubschemas(
  schema: JsonObject,
  replace: (inner: Schema, steps: (string | number)[]) => Schema,
): JsonObject {
  const replaced = (keyword: string, value: Json): Json => {
    const holds = HOLDERS.get(keyword);
    if (holds === 'one') return replace(value, [keyword]);
    if (holds === 'table' && isJsonObject(value)) {
      return new Map(Array.from(value, ([key, inner]) => [key, replace(inner, [keyword, key])]));
    }
    const isList = holds === 'list' && Array.isArray(value);
    return isList ? value.map((inner, index) => replace(inner, [keyword, index])) : value;
  };
  return new Map(Array.from(schema, ([keyword, value]) => [keyword, replaced(keyword, value)]));
}

/** A copy of a schema in which each reference to a named type has the name that `rename` gives. */
export function mapReferences(schema: Schema, rename: (name: string) => string): Schema {
  if (!isJsonObject(schema)) return schema;
  const copy = mapSubschemas(schema, (inner) => mapReferences(inner, rename));
  const reference = copy.get('$ref');
  const name = typeof reference === 'string' ? nameInReference(reference) : undefined;
  return name === undefined ? copy : copy.set('$ref', referenceTo(rename(name)));
}

/** The named types that some schemas refer to, directly or through others, in the order met. */
export function namesNeededBy(schemas: Iterable<Schema>, defs: Table<Schema>): Set<string> {
  const names = new Set<string>();
  const note = (name: string): string => {
    names.add(name);
    return name;
  };
  for (const schema of schemas) mapReferences(schema, note);
  for (const name of names) mapReferences(defs.get(name) ?? true, note);
  return names;
}
