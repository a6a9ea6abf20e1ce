import type { Schema, Table } from '../../project/model.ts';
import { pointerTo, stepsOf } from '../../project/pointer.ts';
import { isJsonObject } from '../../runtime/values.ts';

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
  const members = ['allOf', 'anyOf', 'oneOf'].flatMap((keyword) => schema.get(keyword) ?? []);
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
