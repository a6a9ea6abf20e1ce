// Proposing lines by name and type.
import type { Project } from '../../../engine/project/index.ts';
import { type MapperModel, targetSamples } from '../model.ts';
import { namesInside, type NamedProvenances, withName } from '../reads.ts';
import { routeTo } from '../routes.ts';
import { makeRoom, put } from '../scaffold.ts';
import type { SourceNode } from '../sources.ts';
import { isBlank, loopIn, type TargetNode } from '../targets.ts';
import { ancestry, walkTree } from '../tree.ts';
import { converted, fitToExamples } from './fit.ts';
import { isLarge, proposalsForLarge } from './large.ts';
import { type Proposal, SourceIndex } from './likeness.ts';

/** How many lists are matched in full for a new loop, since each try walks the whole target item. */
const MOST_LISTS_TRIED = 4;
/** The tries of lists inside each other multiply, so inside this many only the likeliest is taken. */
const DEEPEST_TRIES = 3;
/** Past this many keys of the source, each type is looked into only once more. */
const MOST_SOURCES = 3000;

/** Tries the likeliest lists within reach, and takes the one whose items give the best lines. */
function forNewLoop(
  sources: SourceIndex,
  target: TargetNode,
  item: TargetNode,
  names: NamedProvenances,
): Proposal[] {
  const tries = ancestry(target).filter((node) => node.item).length > DEEPEST_TRIES ? 1 : MOST_LISTS_TRIED;
  let best = { worth: 0, proposals: [] as Proposal[] };
  for (const list of sources.listsFor(target, item, names).slice(0, tries)) {
    const proposals = propose(sources, item, withName(names, list.id, { node: list.item }));
    const own = proposals.filter(({ source }) => ancestry(source).includes(list));
    const worth = own.reduce(
      (sum, { score }) => sum + score,
      own.length > 0 ? sources.similarity(list, target) : 0,
    );
    if (worth > best.worth) best = { worth, proposals };
  }
  return best.proposals;
}

function propose(sources: SourceIndex, target: TargetNode, names: NamedProvenances): Proposal[] {
  if (target.expression !== undefined || target.isMissing) return [];
  const { item, parts, repeats } = target;
  const loop = loopIn(target.mapping);
  if (item && loop && !isBlank(loop.in)) return propose(sources, item, namesInside(loop, names));
  if (item && item.parts.length > 0) return repeats ? [] : forNewLoop(sources, target, item, names);
  if (!item && parts.length > 0) return repeats ? [] : parts.flatMap((part) => propose(sources, part, names));
  const best = target.isMapped ? undefined : sources.best(target, names);
  if (best) return [best];
  return item && !target.isMapped ? sources.forNames(target, item, names) : [];
}

/** Lines for the unmapped keys under a target, top to bottom: from under `source`, else from all but the output. */
export function autoMap(model: MapperModel, target = model.target, source?: SourceNode): Proposal[] {
  if (target.coveredBy) return [];
  const roots = source ? [source] : model.sources.filter(({ binding }) => binding?.kind !== 'output');
  const { names } = makeRoom(model, target, { source: target.item ? source : (source?.item ?? source) });
  const all = (): SourceNode[] =>
    walkTree(roots, { budget: MOST_SOURCES }).filter(({ isMissing }) => !isMissing);
  const found = isLarge(target)
    ? proposalsForLarge(target, roots, names)
    : propose(new SourceIndex(all()), target, names);
  const proposals = found.flatMap((proposal) => {
    const fit = fitToExamples(proposal.source, proposal.target, targetSamples(model, proposal.target));
    return fit ? [{ ...proposal, ...fit }] : [];
  });
  const claims = new Map(
    model.lines.filter(({ kind }) => kind === 'value').map((line) => [line.source, Infinity]),
  );
  for (const { source: from, score } of proposals) claims.set(from, Math.max(score, claims.get(from) ?? 0));
  return proposals.filter(({ source: from, score, isSure }) => isSure || score === claims.get(from));
}

export function acceptProposals(model: MapperModel, proposals: readonly Proposal[]): Project {
  return proposals.reduce((project, { source, target, ...fit }) => {
    const room = makeRoom(model, target, { source, project });
    const { hops, text } = routeTo(source, room.names);
    if (hops.length > 0) return project;
    return put(room.project, target, converted(text, fit));
  }, model.analysis.project);
}
