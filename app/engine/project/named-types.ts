import { freeName, nameFault } from '../json/names.ts';
import { setAt } from '../json/pointer.ts';
import { isJsonObject, type Schema } from '../json/values.ts';
import { setTraits } from '../schema/edits.ts';
import { definitionPointer, namesNeededBy, referenceTo } from '../schema/references.ts';
import { toSchema } from '../schema/to-schema.ts';
import type { NamedType, Type } from '../types/model.ts';
import { makeNotNullable, makeNullable } from '../types/nullable.ts';
import { type Flow, outputOf, type Project, type Variable } from './model.ts';
import { editTypeAt, typeAtPlace, type TypePlace } from './type-places.ts';
import { definitionsOf } from './variable-types.ts';

const DIALECT = 'https://json-schema.org/draft/2020-12/schema';

export const namedType = (project: Project, name: string): NamedType => ({
  kind: 'named',
  name,
  definitions: definitionsOf(project),
});

/** Why a new named type cannot have this name; undefined where it can. */
export const typeNameFault = (project: Project, name: string): string | undefined =>
  project.$defs?.has(name) ? `There is already a type named ${name}.` : nameFault(name);

/** Text as a type would be named: `billing_address` gives `BillingAddress`. */
export const asTypeName = (wish: string): string =>
  wish.replace(/(?:^|[^\p{L}\p{M}\p{Nd}]+)(.?)/gu, (_, first: string) => first.toUpperCase()) || 'Type';

export const freeTypeName = (project: Project, wish: string): string =>
  freeName(asTypeName(wish), (name) => project.$defs?.has(name) ?? false);

/** The name must be free: see `typeNameFault`. */
export const addNamedType = (project: Project, name: string, type: Type): Project => ({
  ...project,
  $defs: new Map(project.$defs).set(name, toSchema(type)),
});

/** What still refers to the type stays as it is, and is flagged by the checker. */
export const removeNamedType = (project: Project, name: string): Project =>
  project.$defs?.has(name) ? setAt(project, definitionPointer(name), undefined) : project;

/**
 * Makes a named type of what stands at a place, and refers to it there. Null, the default and the words belong to
 * that one use, so they stay at the place. The name must be free.
 */
export function nameTypeAt(project: Project, place: TypePlace, name: string): Project {
  const type = typeAtPlace(project, place);
  if (!type) return project;
  const shared = setTraits(type.nullable ? makeNotNullable(type) : type, {
    title: undefined,
    description: undefined,
    default: undefined,
  });
  const added = addNamedType(project, name, shared);
  const use = setTraits(namedType(added, name), {
    title: type.title,
    description: type.description,
    default: type.default,
  });
  return editTypeAt(added, place, () => (type.nullable ? makeNullable(use) : use));
}

/** A JSON Schema document for a named type, with the definitions that it needs and no others. */
export function exportNamedType({ $defs = new Map() }: Project, name: string): Schema {
  const schema = $defs.get(name) ?? true;
  const needed = [...namesNeededBy([schema], $defs)].filter((other) => $defs.has(other));
  const head = new Map<string, Schema>([
    ['$schema', DIALECT],
    ['title', name],
  ]);
  // A type that holds itself is defined once, under its name, and the document refers to that.
  if (needed.includes(name)) head.set('$ref', referenceTo(name));
  else if (isJsonObject(schema)) schema.forEach((value, keyword) => head.set(keyword, value));
  else if (schema === false) head.set('allOf', [false]);
  if (needed.length > 0) head.set('$defs', new Map(needed.map((other) => [other, $defs.get(other) ?? true])));
  return head;
}

/** The flow with a new input of the named type, or with its one output (added where it has none) of that type. */
export function withVariableOfType(flow: Flow, name: string, role: 'input' | 'output'): Flow {
  const type = new Map([['$ref', referenceTo(name)]]);
  const output = role === 'output' ? outputOf(flow) : undefined;
  if (output)
    return { ...flow, variables: flow.variables.with(flow.variables.indexOf(output), { ...output, type }) };
  const wish = name.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll}|$)|^\p{Lu}/u, (capitals) => capitals.toLowerCase());
  const variable: Variable = {
    name: freeName(wish, (taken) => flow.variables.some((other) => other.name === taken)),
    role,
    type,
  };
  return { ...flow, variables: [...flow.variables, variable] };
}
