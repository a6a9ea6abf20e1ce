// Changes to one loop. Its sort is the `sortBy`, with any `thenBy`, that ends its list expression.
import {
  asReceiver,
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
import { functionsNamed } from '../../engine/functions/index.ts';
import {
  type EachMapping,
  expressionsIn,
  type Mapping,
  namesDeclaredIn,
} from '../../engine/project/index.ts';
import { freeName, setAt } from '../../engine/json/index.ts';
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

/** The mapping with each of its expressions changed. */
const withTexts = <Shape extends Mapping>(mapping: Shape, change: (text: string) => string): Shape =>
  expressionsIn(mapping).reduce((changed, { at, text }) => setAt(changed, at, change(text)), mapping);

export const replaceName = <Shape extends Mapping>(
  mapping: Shape,
  name: string,
  replacement: string,
): Shape => withTexts(mapping, (text) => replaceInText(text, name, replacement));

const replaceInside = (loop: EachMapping, name: string, replacement: string): EachMapping => ({
  ...replaceName(loop, name, replacement),
  in: loop.in,
});

/** A part of a loop or an object, with the named values of that written out. */
export const withValuesInlined = <Shape extends Mapping>(
  inner: Shape,
  owner: Pick<EachMapping, 'with'>,
): Shape =>
  [...(owner.with ?? [])].reduceRight(
    (rest, [name, text]) => replaceName(rest, name, asReceiver(text)),
    inner,
  );

/** A name for a loop's item that is used neither around the loop nor by a loop inside it. */
export function freeItemName(wish: string, loop: EachMapping | undefined, names: NamedProvenances): string {
  const inside = new Set(namesDeclaredIn(loop ?? '').slice(1));
  return freeName(wish, (name) => names.has(name) || inside.has(name));
}

/** The list that the loop runs over, apart from its sort, and the sort's keys, the first one first. */
export function splitSort(loop: EachMapping): { list: string; sorts: Sort[] } {
  const unsorted = { list: loop.in, sorts: [] };
  const { node, fault } = parseExpression(loop.in);
  const sorts: Sort[] = [];
  for (let call = ungroup(node); !fault && call.kind === 'call'; call = ungroup(call.target)) {
    const role = functionsNamed(call.name)[0]?.sorts;
    const [lambda, order] = call.args;
    if (!role || lambda?.kind !== 'lambda' || (order && literalText(order) === undefined)) break;
    const key = replaceInText(sliceRange(loop.in, lambda.body.range), lambda.parameter, loop.each);
    sorts.unshift({ key, descending: order !== undefined && literalText(order) === 'desc' });
    if (role === 'first') return { list: sliceRange(loop.in, ungroup(call.target).range), sorts };
  }
  return unsorted;
}

export function withSorts(loop: EachMapping, sorts: readonly Sort[]): EachMapping {
  const sorted = sorts.reduce(
    (list, { key, descending }, position) =>
      withCall(
        list,
        position === 0 ? 'sortBy' : 'thenBy',
        `${loop.each} => ${key}`,
        ...(descending ? ['"desc"'] : []),
      ),
    splitSort(loop).list,
  );
  return { ...loop, in: sorted };
}

/** Runs the loop over another list. Its sort, filter and lines stay. */
export const withList = (loop: EachMapping, list: string): EachMapping =>
  withSorts({ ...loop, in: list }, splitSort(loop).sorts);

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
