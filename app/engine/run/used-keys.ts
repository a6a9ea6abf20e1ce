// Takes the keys that a flow does not use out of an input's stored type.
import type { Analysis } from '../flow/analysis.ts';
import { getAt, parentOf, setAt } from '../json/pointer.ts';
import type { Flow, Project, Variable } from '../project/model.ts';
import { withType } from '../project/type-places.ts';
import { typeOfVariable } from '../project/variable-types.ts';
import type { Type } from '../types/model.ts';
import { withFields } from '../types/paths.ts';
import { needsJsonForm } from '../types/rules.ts';
import type { Place } from './keys/places.ts';
import { keyUsesOf } from './keys/uses.ts';

/**
 * The input at a pointer with only the keys that its flow reads. Named types are left whole, since others share them,
 * and so are variants and objects that refuse or keep extra keys, where a dropped key would change what is accepted.
 */
export function trimToUsedKeys(
  analysis: Analysis,
  variableAt: string,
): { project: Project; dropped: number } {
  const { project } = analysis;
  const variable = getAt(project, variableAt) as Variable;
  const flow = getAt(project, parentOf(parentOf(variableAt))) as Flow;

  let dropped = 0;
  const trimmed = (type: Type, places: readonly Place[]): Type => {
    if (type.default !== undefined || needsJsonForm(type)) return type;
    if (type.kind === 'list') return { ...type, items: trimmed(type.items, places) };
    if (type.kind === 'dictionary') return { ...type, values: trimmed(type.values, places) };
    const place = places.find(({ object }) => object === type);
    if (type.kind !== 'object' || type.isResponse || !place || place.isWhole) return type;
    const kept = [...type.fields].filter(([key]) => type.extras !== 'ignore' || place.used.has(key));
    dropped += type.fields.size - kept.length;
    return withFields(
      type,
      kept.map(([key, field]) => [key, { ...field, type: trimmed(field.type, place.read(key)) }]),
    );
  };
  const places = keyUsesOf(analysis, flow, 'editing').get(variable) ?? [];
  const type = trimmed(typeOfVariable(project, variable), places);
  return { project: dropped === 0 ? project : setAt(project, variableAt, withType(variable, type)), dropped };
}
