// Taking the rest of a flow along when a lost key is re-pointed in one mapping.
import { replaceRanges } from '../../engine/expression/index.ts';
import { isWithin, pointerTo, setAt, stepsOf } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { resolve } from '../../engine/types/index.ts';
import { type MapperModel, namesOf } from './model.ts';
import { readsOf } from './reads.ts';
import { routeTo } from './routes.ts';
import type { SourceNode } from './sources.ts';
import { ancestry } from './tree.ts';

/** What stands to `read` as `source` does to `missing`; undefined unless `read` is the same lost key. */
function counterpart(read: SourceNode, missing: SourceNode, source: SourceNode): SourceNode | undefined {
  const [here, there] = [read.parent, missing.parent];
  if (!here || !there || read.name !== missing.name || resolve(here.type) !== resolve(there.type))
    return undefined;
  const path = ancestry(source);
  if (!path.includes(there)) return counterpart(here, there, source);
  return path
    .slice(path.indexOf(there) + 1)
    .reduce<SourceNode | undefined>(
      (node, { kind, name }) => (kind === 'item' ? node?.item : node?.keys.get(name)),
      here,
    );
}

/** Re-points the values of the flow that lie outside the mapping, where the new key is within their reach. */
export function repointElsewhere(
  { analysis, target }: MapperModel,
  repointed: Project,
  { missing, source }: { missing: SourceNode; source: SourceNode },
): { project: Project; count: number } {
  const flowAt = pointerTo('', ...stepsOf(target.id).slice(0, 2));
  let [project, count] = [repointed, 0];
  for (const { at, text, scope, isTarget } of analysis.sites.values()) {
    if (isTarget || !isWithin(at, flowAt) || isWithin(at, target.id)) continue;
    const replacements = readsOf(text, namesOf(analysis, scope)).flatMap((read) => {
      const found = read.isSpelled && read.source.isMissing && counterpart(read.source, missing, source);
      const route = found ? routeTo(found, read.names) : undefined;
      return route?.hops.length === 0 ? [{ range: read.range, text: route.text }] : [];
    });
    if (replacements.length === 0) continue;
    project = setAt(project, at, replaceRanges(text, replacements));
    count++;
  }
  return { project, count };
}
