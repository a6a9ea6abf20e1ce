import type { Analysis } from '../../engine/flow/index.ts';
import { getAt, parentOf, stepsOf } from '../../engine/json/index.ts';
import type { Action, Mapping } from '../../engine/project/index.ts';
import { JSON_TYPE } from '../../engine/types/index.ts';
import { TargetNode, type VariantChoices } from './targets.ts';

/** The target of the whole mapping at a pointer. One that may be anything, such as a request's body, is Json. */
export function rootTarget(analysis: Analysis, at: string, choices: VariantChoices = new Map()): TargetNode {
  const step = stepsOf(at).at(-1) ?? '';
  const action = getAt(analysis.project, parentOf(at)) as Action | undefined;
  let name = step;
  if (action?.kind === 'assign' && action.target !== '') name = action.target;
  if (action?.kind === 'addItem' && action.list !== '') name = `${action.list}[]`;
  const type = analysis.mappings.get(at)?.destination?.type ?? JSON_TYPE;
  const mapping = getAt(analysis.project, at) as Mapping | undefined;
  return new TargetNode({ id: at, name, kind: 'root', type, mapping, choices, isRequired: true });
}
