import { type Analysis, isAction, mappedBy } from '../../engine/flow/index.ts';
import { getAt, parentOf, stepsOf } from '../../engine/json/index.ts';
import type { Mapping } from '../../engine/project/index.ts';
import { JSON_TYPE } from '../../engine/types/index.ts';
import { TargetNode, type VariantChoices } from './targets.ts';

/** The target of the whole mapping at a pointer. One that may be anything, such as a request's body, is Json. */
export function rootTarget(analysis: Analysis, at: string, choices: VariantChoices = new Map()): TargetNode {
  const step = stepsOf(at).at(-1) ?? '';
  const owner = getAt(analysis.project, parentOf(at));
  const mapped = isAction(owner) ? mappedBy(owner) : undefined;
  const name = mapped?.text ? mapped.text + (mapped.part === 'items' ? '[]' : '') : step;
  const type = analysis.mappings.get(at)?.destination?.type ?? JSON_TYPE;
  const mapping = getAt(analysis.project, at) as Mapping | undefined;
  return new TargetNode({ id: at, name, kind: 'root', type, mapping, choices, isRequired: true });
}
