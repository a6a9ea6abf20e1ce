// Taking lines away, and moving their ends.
import {
  literalText,
  type Node,
  parseExpression,
  type Replacement,
  replaceRanges,
  sliceRange,
} from '../../engine/expression/index.ts';
import { getAt, pointerTo, setAt, stepsOf } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { nameSimilarity } from '../../engine/suggest/index.ts';
import { clear } from './clear.ts';
import { splitSort, withSorts } from './loops.ts';
import { withoutNamedValue } from './named-values.ts';
import type { MappingLine, MapperModel } from './model.ts';
import { namesInside, readsOf } from './reads.ts';
import { routeTo } from './routes.ts';
import { makeRoom, mappingAt, put } from './scaffold.ts';
import type { SourceNode } from './sources.ts';
import { loopIn, type TargetNode } from './targets.ts';
import { ancestry, walkTree } from './tree.ts';

/** The text without the operands that hold a read; in joined text, without the separator beside them too. */
function withoutReads(text: string, node: Node, line: MappingLine): string | undefined {
  const [start, end] = node.range;
  if (!line.reads.some(({ range }) => start <= range[0] && range[1] <= end))
    return sliceRange(text, node.range);
  if (node.kind === 'group') {
    const inner = withoutReads(text, node.inner, line);
    return inner && `(${inner})`;
  }
  if (node.kind !== 'binary') return undefined;
  const [left, right] = [withoutReads(text, node.left, line), withoutReads(text, node.right, line)];
  if (left !== undefined && right !== undefined) return `${left} ${node.operator} ${right}`;
  if (left === undefined) return node.right.kind === 'literal' ? undefined : right;
  const rest = parseExpression(left).node;
  const endsInSeparator =
    node.operator === '+' && rest.kind === 'binary' && literalText(rest.right) !== undefined;
  return endsInSeparator ? sliceRange(left, rest.left.range) : left;
}

/** Takes one line away. The expression keeps its other keys where they can stand without this one. */
export function disconnect(model: MapperModel, line: MappingLine): Project {
  const { project } = model.analysis;
  const { target, kind, at } = line;
  const loop = loopIn(target.mapping);
  if (kind === 'match') return withoutNamedValue(project, target, stepsOf(at).at(-1) ?? '');
  const sorts = loop && kind === 'sort' ? splitSort(loop).sorts : [];
  if (loop && sorts.length > 0) {
    const names = namesInside(loop, makeRoom(model, target).names);
    const others = sorts.filter(
      ({ key }) => !readsOf(key, names).some(({ source }) => source === line.source),
    );
    return setAt(project, target.id, withSorts(loop, others));
  }
  if (kind === 'loop' || kind === 'sort') return clear(project, target);
  const text = getAt(project, at) as string;
  const hasOthers = model.lines.some((other) => other !== line && other.at === at);
  const rest = hasOthers ? withoutReads(text, parseExpression(text).node, line) : undefined;
  return rest === undefined && kind === 'value' ? clear(project, target) : setAt(project, at, rest);
}

/** Drops a filter that was begun and left blank. */
export const withoutBlankFilter = (project: Project, target: TargetNode): Project =>
  loopIn(mappingAt(project, target))?.where?.trim() === ''
    ? setAt(project, pointerTo(target.id, 'where'), undefined)
    : project;

/** Makes every line from a missing key start at another. Undefined where that lies in a list out of their reach. */
export function repoint(model: MapperModel, missing: SourceNode, source: SourceNode): Project | undefined {
  let { project } = model.analysis;
  for (const { at, reads } of model.lines.filter((line) => line.source === missing)) {
    const replacements: Replacement[] = [];
    for (const { range, names } of reads.filter(({ isSpelled }) => isSpelled)) {
      const { hops, text } = routeTo(source, names);
      if (hops.length > 0) return undefined;
      replacements.push({ range, text });
    }
    project = setAt(project, at, replaceRanges(getAt(project, at) as string, replacements));
  }
  return project;
}

/** The keys that could take a missing key's place, likeliest first: with the keys read in it, alike in name, near, unused. */
export function repointCandidates(model: MapperModel, missing: SourceNode): SourceNode[] {
  const used = new Set(model.lines.map(({ source }) => source));
  const readInside = model.lines
    .filter(({ source }) => source === missing)
    .flatMap(({ at, reads }) =>
      reads.map(({ range }) => (getAt(model.analysis.project, at) as string).slice(range[1])),
    )
    .flatMap((rest) => /^\.(\w+)\b(?!\()/.exec(rest)?.[1] ?? []);
  const likelihood = (source: SourceNode): number =>
    Number(readInside.some((key) => source.keys.has(key))) * 2 +
    nameSimilarity(source.name, missing.name) +
    (source.parent === missing.parent ? 0.5 : 0) -
    (used.has(source) ? 0.4 : 0);
  const [read] = model.lines
    .filter(({ source }) => source === missing)
    .flatMap(({ reads }) => reads.filter(({ isSpelled }) => isSpelled));
  return walkTree(model.sources)
    .filter((source) => !read || routeTo(source, read.names).hops.length === 0)
    .filter((source) => !source.isMissing && ancestry(source)[0]?.binding?.kind !== 'output')
    .map((source) => ({ source, likelihood: likelihood(source) }))
    .sort((left, right) => right.likelihood - left.likelihood)
    .map(({ source }) => source);
}

/** Hands the mapping of a key that the target has lost to another key. */
export function moveMapping(model: MapperModel, from: TargetNode, to: TargetNode): Project {
  const { project } = makeRoom(model, to);
  return from.mapping === undefined ? project : clear(put(project, to, from.mapping), from);
}
