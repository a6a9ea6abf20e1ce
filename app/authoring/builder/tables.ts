// Lookup tables: local Dictionary variables whose entries are their type's `default`.
import type { Scope } from '../../engine/expression/index.ts';
import {
  getAt,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonText,
  pointerTo,
  setAt,
} from '../../engine/json/index.ts';
import { editTypeAt, type Flow, type Project, type Variable } from '../../engine/project/index.ts';
import { toSchema } from '../../engine/schema/index.ts';
import { defaultOf, dictionaryOf, resolve, type Type } from '../../engine/types/index.ts';
import type { Step } from './model.ts';
import { readChain } from './read.ts';

export interface LookupEntries {
  name: string;
  valueType: Type;
  entries: JsonObject;
}

export function tablesIn(scope: Scope): LookupEntries[] {
  return [...scope.bindings.values()].flatMap(({ name, kind, type }) => {
    const dictionary = resolve(type);
    const entries = defaultOf(type);
    const isTable = kind === 'local' && dictionary.kind === 'dictionary' && isJsonObject(entries);
    return isTable ? [{ name, valueType: dictionary.values, entries }] : [];
  });
}

/** Gives the flow's variable of that name the table's entries, or adds the variable. */
export function withTable(
  project: Project,
  flowAt: string,
  { name, valueType, entries }: LookupEntries,
): Project {
  const { variables } = getAt(project, flowAt) as Flow;
  const index = variables.findIndex((variable) => variable.name === name);
  if (index >= 0) {
    const owner = pointerTo(flowAt, 'variables', index);
    return editTypeAt(project, { owner, path: [] }, (type) => ({ ...type, default: entries }));
  }
  const variable: Variable = { name, type: toSchema({ ...dictionaryOf(valueType), default: entries }) };
  return setAt(project, pointerTo(flowAt, 'variables', variables.length), variable);
}

/** The steps that look a value up, and then give `fallback`, if there is one, for a key that is not listed. */
export function lookupSteps(table: string, fallback?: Json): Step[] {
  const lookup: Step = { kind: 'lookup', table };
  if (fallback === undefined) return [lookup];
  return [lookup, { kind: 'operator', operator: '??', operand: readChain({ text: jsonText(fallback) }) }];
}
