// Auto-map for a target of a trade standard's size. There a name such as `ID` is everywhere and nearly all is optional,
// so the two trees are walked side by side: an optional part is entered only where the source has its like.
import { isJsonObject } from '../../../engine/json/index.ts';
import { itemOriginOf, type NamedProvenances, namesInside, withName } from '../reads.ts';
import type { SourceNode } from '../sources.ts';
import { isBlank, loopIn, type TargetNode } from '../targets.ts';
import { ancestry, walkTree } from '../tree.ts';
import { type Proposal, SourceIndex } from './likeness.ts';

/** A target is large from this many keys inside its optional parts. */
const LARGE = 2000;
/** How many objects of the target are looked into, shallowest first. */
const MOST_PARTS = 200;
/** How many keys in and under the paired part of the source are compared with each. */
const NEAR_SOURCES = 300;

/** An object or a list of the target, with the part of the source that goes with it. */
interface Pairing {
  target: TargetNode;
  sources: SourceIndex;
  names: NamedProvenances;
}

const isOptional = ({ isRequired, mapping }: TargetNode): boolean => !isRequired && mapping === undefined;

const isInOptionalPart = ({ parent }: TargetNode, root: TargetNode): boolean =>
  parent !== undefined && parent !== root && (isOptional(parent) || isInOptionalPart(parent, root));

export const isLarge = (target: TargetNode): boolean =>
  walkTree([target], { budget: 2 * LARGE }).filter((node) => isInOptionalPart(node, target)).length > LARGE;

/** What the samples have, where there are any: a type this large says little of what the data will hold. */
function indexNear(roots: readonly SourceNode[], outer?: SourceIndex): SourceIndex {
  const isInSamples = ({ samples, parent }: SourceNode): boolean =>
    samples.length > 0 || !parent?.samples.some(isJsonObject);
  const near: SourceNode[] = [...roots];
  for (const node of near) {
    if (near.length >= NEAR_SOURCES) break;
    if (!node.repeats) near.push(...node.children.filter((child) => !child.isMissing && isInSamples(child)));
  }
  return new SourceIndex(near, outer?.knownNames);
}

function forList({ target, sources, names }: Pairing, item: TargetNode): Pairing | undefined {
  const loop = loopIn(target.mapping);
  if (loop && !isBlank(loop.in)) {
    const { node } = itemOriginOf(loop.in, names);
    return {
      target: item,
      sources: node ? indexNear([node], sources) : sources,
      names: namesInside(loop, names),
    };
  }
  const [list] = sources.listsFor(target, item, names);
  if (!list?.item || (isOptional(target) && sources.similarity(list, target) === 0)) return undefined;
  return {
    target: item,
    sources: indexNear([list.item], sources),
    names: withName(names, list.id, { node: list.item }),
  };
}

function forObject(pairing: Pairing, isRoot: boolean): Pairing | undefined {
  if (isRoot) return pairing;
  const { target, sources, names } = pairing;
  const namesake = sources.namesakeOf(target, names);
  if (namesake) return { ...pairing, sources: indexNear([namesake], sources) };
  return !isOptional(target) || sources.isMentioned(target) ? pairing : undefined;
}

/** Each source is proposed once, for the shallowest of the keys that it is most like. */
export function proposalsForLarge(
  root: TargetNode,
  roots: readonly SourceNode[],
  names: NamedProvenances,
): Proposal[] {
  const best = new Map<SourceNode, Proposal>();
  const pairings: Pairing[] = [];
  const enter = (pairing: Pairing, isRoot = false): void => {
    const { target, sources } = pairing;
    if (target.expression !== undefined || target.isMissing) return;
    const { item } = target;
    if ((item ?? target).parts.length === 0) {
      const proposal = target.isMapped ? undefined : sources.best(target, pairing.names);
      if (proposal && proposal.score > (best.get(proposal.source)?.score ?? 0))
        best.set(proposal.source, proposal);
    } else if (pairings.length < MOST_PARTS && (isRoot || !target.repeats)) {
      const inner = item ? forList(pairing, item) : forObject(pairing, isRoot);
      if (inner) pairings.push(inner);
    }
  };
  enter({ target: root, sources: indexNear(roots), names }, true);
  for (const pairing of pairings) for (const target of pairing.target.parts) enter({ ...pairing, target });
  return [...best.values()].sort((left, right) => compareRows(left.target, right.target));
}

/** Top to bottom. */
function compareRows(left: TargetNode, right: TargetNode): number {
  const [ours, theirs] = [ancestry(left), ancestry(right)];
  const depth = ours.findIndex((node, index) => node !== theirs[index]);
  const positionOf = (node: TargetNode | undefined): number => node?.parent?.parts.indexOf(node) ?? -1;
  return positionOf(ours[depth]) - positionOf(theirs[depth]);
}
