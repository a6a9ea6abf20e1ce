// Changes to one loop. Its sort is the `sortBy` that ends its list expression.
import {
  childrenOf,
  literalText,
  type Node,
  parseExpression,
  type Replacement,
  replaceRanges,
  sliceRange,
  ungroup,
  withCall,
} from '../../engine/expression/index.ts';
import { freeName } from '../../engine/json/index.ts';
import { type EachMapping, isEachMapping, type Mapping } from '../../engine/project/index.ts';
import { type NamedProvenances, namesInside, withName } from './reads.ts';
import { type Hop, listText, routeTo } from './routes.ts';
import type { SourceNode } from './sources.ts';

export interface Sort {
  /** An expression that reads the loop's item. */
  key: string;
  descending: boolean;
}

/** The `in` of a loop that builds exactly one item. */
export const ONE_ITEM = '[1]';

export function replaceInText(text: string, name: string, replacement: string): string {
  const uses = (node: Node): Replacement[] => {
    if (node.kind === 'name') return node.name === name ? [{ range: node.range, text: replacement }] : [];
    return node.kind === 'lambda' && node.parameter === name ? [] : childrenOf(node).flatMap(uses);
  };
  return replaceRanges(text, uses(parseExpression(text).node));
}

export function replaceName(mapping: Mapping, name: string, replacement: string): Mapping {
  if (typeof mapping === 'string') return replaceInText(mapping, name, replacement);
  if (isEachMapping(mapping)) {
    return { ...replaceInside(mapping, name, replacement), in: replaceInText(mapping.in, name, replacement) };
  }
  const fields = Array.from(
    mapping.fields,
    ([key, inner]) => [key, replaceName(inner, name, replacement)] as const,
  );
  return { fields: new Map(fields) };
}

const replaceInside = (loop: EachMapping, name: string, replacement: string): EachMapping => ({
  ...loop,
  ...(loop.where !== undefined && { where: replaceInText(loop.where, name, replacement) }),
  to: replaceName(loop.to, name, replacement),
});

function loopNamesIn(mapping: Mapping | undefined): string[] {
  if (mapping === undefined || typeof mapping === 'string') return [];
  if (isEachMapping(mapping)) return [mapping.each, ...loopNamesIn(mapping.to)];
  return [...mapping.fields.values()].flatMap(loopNamesIn);
}

/** A name for a loop's item that is used neither around the loop nor by a loop inside it. */
export function freeItemName(wish: string, loop: EachMapping | undefined, names: NamedProvenances): string {
  const inside = new Set(loopNamesIn(loop?.to));
  return freeName(wish, (name) => names.has(name) || inside.has(name));
}

/** The list that the loop runs over, apart from its sort. */
export function splitSort(loop: EachMapping): { list: string; sort?: Sort } {
  const parsed = parseExpression(loop.in);
  const call = ungroup(parsed.node);
  if (parsed.fault || call.kind !== 'call' || call.name !== 'sortBy') return { list: loop.in };
  const [lambda, order] = call.args;
  if (lambda?.kind !== 'lambda' || (order && literalText(order) === undefined)) return { list: loop.in };
  const key = replaceInText(sliceRange(loop.in, lambda.body.range), lambda.parameter, loop.each);
  const descending = order !== undefined && literalText(order) === 'desc';
  return { list: sliceRange(loop.in, ungroup(call.target).range), sort: { key, descending } };
}

export function withSort(loop: EachMapping, sort: Sort | undefined): EachMapping {
  const { list } = splitSort(loop);
  if (!sort) return { ...loop, in: list };
  const order = sort.descending ? ['"desc"'] : [];
  return { ...loop, in: withCall(list, 'sortBy', `${loop.each} => ${sort.key}`, ...order) };
}

/** Runs the loop over another list. Its sort, filter and lines stay. */
export const withList = (loop: EachMapping, list: string): EachMapping =>
  withSort({ ...loop, in: list }, splitSort(loop).sort);

/** Makes one item for each item of a list inside the loop's own. Both stay within reach, as keys of a pair. */
function flattenInto(loop: EachMapping, hop: Hop, names: NamedProvenances): EachMapping {
  const each = freeItemName('row', loop, withName(names, hop.name, {}));
  const pair = `{ ${loop.each}: ${loop.each}, ${hop.name}: ${hop.name} }`;
  const pairs = withCall(listText(hop), 'map', `${hop.name} => ${pair}`);
  const inside = replaceInside(loop, loop.each, `${each}.${loop.each}`);
  return { ...inside, each, in: withCall(loop.in, 'flatMap', `${loop.each} => ${pairs}`) };
}

/** Takes the loop through every list between its item and the source. `names` are those around the loop. */
export function flattenTo(source: SourceNode, loop: EachMapping, names: NamedProvenances): EachMapping {
  const hopsFrom = (from: EachMapping): Hop[] => routeTo(source, namesInside(from, names)).hops;
  return hopsFrom(loop).reduce((deeper) => {
    const [hop] = hopsFrom(deeper);
    return hop ? flattenInto(deeper, hop, names) : deeper;
  }, loop);
}
