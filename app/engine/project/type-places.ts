// Edits of the types that a project stores: those of its variables, and its named types.
import { jsonText } from '../json/json-write.ts';
import { getAt, setAt, stepsOf } from '../json/pointer.ts';
import type { Json } from '../json/values.ts';
import { isSameType } from '../schema/compare.ts';
import type { Hint } from '../schema/hints.ts';
import { mergeSamples } from '../schema/merge.ts';
import { definitionPointer } from '../schema/references.ts';
import { replaceValuesAt, valuesAt, valuesOfNamedType } from '../schema/sample-values.ts';
import { toSchema } from '../schema/to-schema.ts';
import type { Type } from '../types/model.ts';
import { childAt, typeAt, type TypePath, updateAt } from '../types/paths.ts';
import type { Project, Variable } from './model.ts';
import { definitionsOf, inferredTypeOf, samplesOf, typeOfVariable } from './variable-types.ts';

export interface TypePlace {
  /** The pointer of a variable (`/flows/0/variables/1`) or of a named type (`/$defs/Customer`). */
  owner: string;
  path: TypePath;
}

/** The name of the type that an owner is; undefined for a variable. */
export function ownerTypeName(owner: string): string | undefined {
  const [section, name] = stepsOf(owner);
  return section === '$defs' ? name : undefined;
}

export const ownerVariable = (project: Project, owner: string): Variable | undefined =>
  ownerTypeName(owner) === undefined ? (getAt(project, owner) as Variable | undefined) : undefined;

export function typeOfOwner(project: Project, owner: string): Type | undefined {
  const name = ownerTypeName(owner);
  if (name !== undefined) return definitionsOf(project).get(name);
  const variable = ownerVariable(project, owner);
  return variable && typeOfVariable(project, variable);
}

export function typeAtPlace(project: Project, { owner, path }: TypePlace): Type | undefined {
  const root = typeOfOwner(project, owner);
  return root && typeAt(root, path);
}

/** Where a place is stored: inside the last named type that its path enters, if it enters any. */
export function storedPlace(project: Project, place: TypePlace): TypePlace {
  let type = typeOfOwner(project, place.owner);
  for (const [index, step] of place.path.entries()) {
    if (type?.kind === 'named')
      return storedPlace(project, { owner: definitionPointer(type.name), path: place.path.slice(index) });
    type = type && childAt(type, step);
  }
  return place;
}

/** The variable with that type. `type` is left out where the samples infer the same. */
export function withType(variable: Variable, type: Type): Variable {
  const isInferred = samplesOf(variable).length > 0 && isSameType(type, inferredTypeOf(variable));
  return setAt(variable, '/type', isInferred ? undefined : toSchema(type));
}

/** Changes the type at a place. Inside a named type that changes the named type, for all its uses. */
export function editTypeAt(project: Project, place: TypePlace, change: (type: Type) => Type): Project {
  const { owner, path } = storedPlace(project, place);
  const before = typeOfOwner(project, owner);
  const after = before && updateAt(before, path, change);
  if (!after || after === before) return project;
  const variable = ownerVariable(project, owner);
  return setAt(project, owner, variable ? withType(variable, after) : toSchema(after));
}

/** Changes the object, list or One of that holds a place: for `setRequired`, `removeChild` and `moveChild`. */
export function editParentOf(project: Project, place: TypePlace, change: (parent: Type) => Type): Project {
  const { owner, path } = storedPlace(project, place);
  return path.length === 0 ? project : editTypeAt(project, { owner, path: path.slice(0, -1) }, change);
}

/** The variable with other samples. Edits to its type are kept, and so is the type when no sample is left. */
export function withSamples(project: Project, variable: Variable, samples: string[]): Variable {
  const changed = setAt(variable, '/samples', samples.length > 0 ? samples : undefined);
  const after = samplesOf(changed);
  if (variable.type === undefined && (after.length > 0 || samplesOf(variable).length === 0)) return changed;
  const edited = typeOfVariable(project, variable);
  const merged = mergeSamples(edited, { before: samplesOf(variable), after });
  const isStoredAsIs =
    variable.type !== undefined && isSameType(merged, edited) && !isSameType(merged, inferredTypeOf(changed));
  return isStoredAsIs ? changed : withType(changed, merged);
}

/** The sample values at a place. For a named type they come from every variable that uses it. */
export function sampleValuesAt(project: Project, { owner, path }: TypePlace): readonly Json[] {
  const root = typeOfOwner(project, owner);
  if (!root) return [];
  const name = ownerTypeName(owner);
  if (name === undefined) return valuesAt(root, path, samplesOf(ownerVariable(project, owner) ?? {}));
  const samples = project.flows
    .flatMap(({ variables }) => variables)
    .flatMap((variable) => valuesOfNamedType(name, typeOfVariable(project, variable), samplesOf(variable)));
  return valuesAt(root, path, samples);
}

/** The variable with hints taken, which must come from one call of `hintsFor` on its type and samples. */
export function withHints(project: Project, variable: Variable, hints: readonly Hint[]): Variable {
  const before = typeOfVariable(project, variable);
  const rewritten = (text: string): string => {
    const [sample] = samplesOf({ samples: [text] });
    if (sample === undefined) return text;
    const json = hints.reduce<Json>(
      (value, { path, rewrite }) => (rewrite ? replaceValuesAt(before, path, value, rewrite) : value),
      sample,
    );
    return jsonText(json, { indent: text.trim().includes('\n') ? 2 : 0 });
  };
  const changed = hints.some(({ rewrite }) => rewrite)
    ? { ...variable, samples: variable.samples?.map(rewritten) }
    : variable;
  return withType(
    changed,
    hints.reduce((type, hint) => updateAt(type, hint.path, () => hint.type), before),
  );
}
