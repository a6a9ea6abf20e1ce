import { setAt } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { emptyMapping, mappingAt } from './scaffold.ts';
import { fieldsIn, fixedKeysOf, isBlank, loopIn, type TargetNode } from './targets.ts';

function holdsNothing(project: Project, node: TargetNode): boolean {
  const mapping = mappingAt(project, node);
  const loop = loopIn(mapping);
  if (loop) return isBlank(loop.in) && !!node.item && holdsNothing(project, node.item);
  if (typeof mapping === 'string') return isBlank(mapping);
  return [...fieldsIn(mapping)].every(([key, value]) => fixedKeysOf(node.shape).get(key) === value);
}

/** Removes a target's mapping, and the objects above it that held nothing else. A loop over a list stays. */
export function clear(project: Project, target: TargetNode): Project {
  if (mappingAt(project, target) === undefined) return project;
  const cleared = setAt(project, target.id, target.kind === 'key' ? undefined : emptyMapping(target));
  return target.parent && holdsNothing(cleared, target.parent) ? clear(cleared, target.parent) : cleared;
}
