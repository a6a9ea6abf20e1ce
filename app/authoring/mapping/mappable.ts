import { type Analysis, isAction, mappedBy } from '../../engine/flow/index.ts';
import { getAt, pointerTo } from '../../engine/json/index.ts';
import type { Mapping } from '../../engine/project/index.ts';
import { resolve, type Type } from '../../engine/types/index.ts';

/** True for a type whose values are built from parts: an object, list or Dictionary, or a One of with one. */
export function hasParts(type: Type): boolean {
  const resolved = resolve(type);
  if (resolved.kind === 'oneOf') return resolved.variants.some(hasParts);
  return resolved.kind === 'object' || resolved.kind === 'list' || resolved.kind === 'dictionary';
}

/** The pointer of the mapping whose value an action writes. */
export function mainMappingOf(analysis: Analysis, actionAt: string): string | undefined {
  const action = getAt(analysis.project, actionAt);
  const mapped = isAction(action) ? mappedBy(action) : undefined;
  return mapped && pointerTo(actionAt, mapped.key);
}

/** True where the mapping at a pointer is better drawn in the field mapper than written as one value. */
function isMappable(analysis: Analysis, at: string): boolean {
  const mapping = getAt(analysis.project, at) as Mapping | undefined;
  const type = analysis.mappings.get(at)?.destination?.type;
  return typeof mapping === 'object' || (type !== undefined && hasParts(type));
}

/** True for an action whose main mapping the field mapper can show. */
export function canMap(analysis: Analysis, actionAt: string): boolean {
  const at = mainMappingOf(analysis, actionAt);
  return at !== undefined && isMappable(analysis, at);
}
