// Loops that make one item for each group of a list's items, as when the rows of a table become orders.
import { type Node, parseExpression, ungroup, withCall } from '../../engine/expression/index.ts';
import { groupsItems, makeupOfFunction } from '../../engine/functions/index.ts';
import { type EachMapping, isEachMapping, type Mapping } from '../../engine/project/index.ts';
import { freeItemName, ONE_ITEM, replaceInText, replaceName, withValuesInlined } from './loops.ts';
import type { NamedProvenances } from './reads.ts';
import { isBlank } from './targets.ts';

/** `list` is a loop's list without its sort. */
export function isGrouped(list: string): boolean {
  const last = ungroup(parseExpression(list).node);
  return last.kind === 'call' && groupsItems(makeupOfFunction(last.name));
}

/** True for an expression that reads the items of a group, of which there is always at least one. */
export function isGroupItems(text: string, names: NamedProvenances): boolean {
  const { node } = parseExpression(text);
  if (node.kind !== 'key' || node.key !== 'items' || node.target.kind !== 'name') return false;
  return names.get(node.target.name)?.isGroup === true;
}

/** True for `.first().orFail()` and `.last().orFail()`. */
export const isSurePick = (node: Node): boolean =>
  node.kind === 'call' &&
  node.name === 'orFail' &&
  node.args.length === 0 &&
  node.target.kind === 'call' &&
  ['first', 'last'].includes(node.target.name);

/**
 * Makes one item for each value of `key`, an expression that reads the loop's item. Every line stays: a list inside
 * that has nothing to repeat for takes the group's items, and other keys read the first of them. The filter and the
 * sort apply before grouping. `names` are those around the loop.
 */
export function groupedBy(loop: EachMapping, key: string, names: NamedProvenances): EachMapping {
  const group = freeItemName('group', loop, names);
  const items = `${group}.items`;
  const first = `${items}.first().orFail()`;

  function regroup(mapping: Mapping): Mapping {
    if (mapping === key) return `${group}.key`;
    if (typeof mapping === 'string') return replaceInText(mapping, loop.each, first);
    if (!isEachMapping(mapping)) {
      const fields = new Map(Array.from(mapping.fields, ([name, inner]) => [name, regroup(inner)]));
      return { ...replaceName(mapping, loop.each, first), fields };
    }
    if (!isBlank(mapping.in) && mapping.in !== ONE_ITEM) return replaceName(mapping, loop.each, first);
    return replaceName({ ...mapping, in: items }, loop.each, mapping.each);
  }

  // A named value belongs to a row, and keys will read different rows.
  const where = withValuesInlined(loop.where ?? '', loop);
  const kept = isBlank(where) ? loop.in : withCall(loop.in, 'filter', `${loop.each} => ${where}`);
  return {
    each: group,
    ...(loop.index !== undefined && { index: loop.index }),
    in: withCall(kept, 'groupBy', `${loop.each} => ${key}`),
    to: regroup(withValuesInlined(loop.to, loop)),
  };
}
