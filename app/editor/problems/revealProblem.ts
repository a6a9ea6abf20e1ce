import { mainMappingOf } from '../../authoring/mapping/index.ts';
import { getAt, isWithin } from '../../engine/json/index.ts';
import { actionPointerOf, currentAnalysis, openMapper, reveal } from '../store/index.ts';

/** Goes to where a problem can be mended, which for a mapped key is its row in the field mapper. */
export function revealProblem(at: string): void {
  const analysis = currentAnalysis();
  const action = actionPointerOf(at);
  const mapping = action === undefined ? undefined : mainMappingOf(analysis, action);
  if (mapping !== undefined && isWithin(at, mapping) && typeof getAt(analysis.project, mapping) === 'object')
    openMapper(action);
  reveal(at);
}
