// Brings the output's inferred type in line with what a found mapping makes: its Dictionaries and its nulls.
import { analyse } from '../flow/analysis.ts';
import { getAt, pointerTo, setAt } from '../json/pointer.ts';
import { isEachMapping, type Mapping, type Project, type Variable } from '../project/model.ts';
import { withType } from '../project/type-places.ts';
import { typeOfVariable } from '../project/variable-types.ts';
import { admitsNull, type Type } from '../types/model.ts';
import { makeNullable } from '../types/nullable.ts';
import { withFields } from '../types/paths.ts';

function withEachField(type: Type, change: (own: Type, key: string) => Type): Type {
  if (type.kind !== 'object') return type;
  // An optional key that is given null is left out, as it is in the examples.
  const fields = Array.from(type.fields, ([key, field]) => {
    const changed = change(field.type, key);
    const own = field.required ? changed : { ...changed, nullable: field.type.nullable };
    return [key, { ...field, type: own }] as const;
  });
  return withFields(type, fields);
}

function takingNull(type: Type): Type {
  if (type.kind === 'list') return { ...type, items: takingNull(type.items) };
  return type.kind === 'object' ? withEachField(type, takingNull) : makeNullable(type);
}

function widened(type: Type, made: Type | undefined): Type {
  if (!made) return type;
  if (made.kind === 'dictionary' && type.kind === 'object') return made;
  const inner =
    type.kind === 'list' && made.kind === 'list'
      ? { ...type, items: widened(type.items, made.items) }
      : withEachField(type, (own, key) =>
          widened(own, made.kind === 'object' ? made.fields.get(key)?.type : undefined),
        );
  return admitsNull(made) && made.kind !== 'json' ? makeNullable(inner) : inner;
}

/** It takes one check of the project, where the checker's own fixes take one for each key. */
export function withFittingOutput(project: Project, variableAt: string, mappingAt: string): Project {
  const variable = getAt(project, variableAt) as Variable;
  const given = typeOfVariable(project, variable);
  // An output that takes null everywhere spares the checker a problem with its fixes for each key.
  const { sites } = analyse(setAt(project, variableAt, withType(variable, takingNull(given))));
  const fitted = (type: Type, at: string): Type => {
    const mapping = getAt(project, at) as Mapping | undefined;
    if (mapping === undefined) return type;
    if (typeof mapping === 'string') return widened(type, sites.get(at)?.type);
    if (!isEachMapping(mapping))
      return withEachField(type, (own, key) => fitted(own, pointerTo(at, 'fields', key)));
    return type.kind === 'list' ? { ...type, items: fitted(type.items, pointerTo(at, 'to')) } : type;
  };
  return setAt(project, variableAt, withType(variable, fitted(given, mappingAt)));
}
