// A match ties a second list to a loop: for each item of the loop, the item or items of that list with an equal key.
// It is stored as a named value of the loop (in a For each, of the object that is mapped), so it is made once an item however many keys read it.
import {
  type Node,
  parseExpression,
  sliceRange,
  ungroup,
  withCall,
  withOperator,
} from '../../engine/expression/index.ts';
import { freeName, isWithin } from '../../engine/json/index.ts';
import { type EachMapping, namesDeclaredIn, type Project } from '../../engine/project/index.ts';
import { singular } from '../../engine/suggest/index.ts';
import { isSimple } from '../../engine/types/index.ts';
import { BuiltNode } from './built.ts';
import { isKind } from './drop.ts';
import { ONE_ITEM } from './loops.ts';
import { comparisonsOf, type KeyPair, likeliestPair, matchCount } from './match-keys.ts';
import type { MapperModel } from './model.ts';
import { itemOriginOf, type NamedProvenances, namesInside, readsOf, withName } from './reads.ts';
import { boundSources, listText, routeTo } from './routes.ts';
import { makeRoom, put, withFields } from './scaffold.ts';
import type { SourceNode } from './sources.ts';
import { fieldsIn, isBlank, loopIn, type TargetNode } from './targets.ts';
import { ancestry, walkTree } from './tree.ts';

/** What the user chooses. */
export interface MatchSetting extends KeyPair {
  takes: 'first' | 'all';
  keepsUnmatched: boolean;
}

/** A match that is there, or one that is proposed. */
export interface Match {
  /** The target whose mapping holds it. Only a loop of its own can leave rows out. */
  target: TargetNode;
  list: SourceNode;
  name: string;
  ownKeys: SourceNode[];
  otherKeys: SourceNode[];
  setting: MatchSetting;
  /** The names that its expression can read. */
  names: NamedProvenances;
}

const FUNCTIONS = { first: 'find', all: 'filter' } as const;

const valuesOf = ({ mapping }: TargetNode): EachMapping['with'] =>
  typeof mapping === 'object' ? mapping.with : undefined;

function keysInReach(roots: readonly SourceNode[], names: NamedProvenances): SourceNode[] {
  const isSingle = (node: SourceNode): boolean => !node.item;
  const isKey = (node: SourceNode): boolean =>
    (isSimple(node.type) && !isKind(node.type, 'boolean')) ||
    (isKind(node.type, 'json') && node.keys.size === 0);
  return walkTree(roots, { enters: isSingle }).filter(
    (node) => isSingle(node) && isKey(node) && routeTo(node, names).hops.length === 0,
  );
}

/** The names around a target's loop, and those inside it. The mapping's own object counts as inside any For each. */
function namesAround(
  model: MapperModel,
  target: TargetNode,
  values = valuesOf(target),
): [outside: NamedProvenances, inside: NamedProvenances] {
  const { names } = makeRoom(model, target);
  const loop = loopIn(target.mapping);
  if (loop) return [names, namesInside({ ...loop, with: values }, names)];
  const outside = new Map([...names].filter(([, { node }]) => node?.binding?.kind !== 'item'));
  return [outside, namesInside({ with: values, fields: new Map() }, names)];
}

/** The sources that a loop brings within reach. The item of a For each is known by its place in its list. */
function sourcesOfLoop(outside: NamedProvenances, inside: NamedProvenances): SourceNode[] {
  const around = boundSources(outside);
  const doubles = [...inside.values()].flatMap(({ node, twin }) => (twin ? [node] : []));
  return [...boundSources(inside).keys()].filter(
    (source) => !around.has(source) && !doubles.includes(source),
  );
}

function keysFor(
  list: SourceNode,
  outside: NamedProvenances,
  names: NamedProvenances,
): Pick<Match, 'ownKeys' | 'otherKeys'> {
  const items = list.item ? [list.item] : [];
  return {
    ownKeys: keysInReach(sourcesOfLoop(outside, names), names),
    otherKeys: keysInReach(items, withName(names, list.id, { node: list.item })),
  };
}

function expressionOf(
  { list, names }: Pick<Match, 'list' | 'names'>,
  setting: Omit<MatchSetting, 'keepsUnmatched'>,
): string {
  const { own, other, comparison, takes } = setting;
  const [hop] = list.item ? routeTo(list.item, names).hops : [];
  if (!hop) return '';
  const [mine, theirs] = [
    routeTo(own, names),
    routeTo(other, withName(names, hop.name, { node: list.item })),
  ];
  const equal = withOperator(
    comparison.write(theirs.text, other.type),
    '==',
    comparison.write(mine.text, own.type),
  );
  // Null equals null, but two items that both lack the key do not belong together.
  const test =
    mine.mayBeNull && theirs.mayBeNull
      ? withOperator(equal, '&&', withOperator(mine.text, '!=', 'null'))
      : equal;
  return withCall(listText(hop), FUNCTIONS[takes], `${hop.name} => ${test}`);
}

const presenceTests = (name: string): Record<MatchSetting['takes'], string> => ({
  first: `${name} != null`,
  all: `${name}.count() > 0`,
});

/** The tests of a filter that must all hold. */
function testsIn(where = ''): string[] {
  const split = (node: Node): Node[] =>
    node.kind === 'binary' && node.operator === '&&' ? [...split(node.left), ...split(node.right)] : [node];
  const { node, fault } = parseExpression(where);
  if (isBlank(where) || fault) return isBlank(where) ? [] : [where];
  return split(node).map(({ range }) => sliceRange(where, range));
}

/** The loop without the test that leaves out items for which a name has no value, or with this one in its place. */
export function withPresenceTest(loop: EachMapping, name: string, test?: string): EachMapping {
  const { where, ...rest } = loop;
  const others = testsIn(where).filter((other) => !Object.values(presenceTests(name)).includes(other));
  const [first, ...more] = test === undefined ? others : [test, ...others];
  return first === undefined
    ? rest
    : { ...rest, where: more.reduce((all, next) => withOperator(all, '&&', next), first) };
}

export function withMatch({ analysis }: MapperModel, match: Match, setting: MatchSetting): Project {
  const { target, name } = match;
  const values = new Map(valuesOf(target)).set(name, expressionOf(match, setting));
  const loop = loopIn(target.mapping);
  if (!loop)
    return put(analysis.project, target, {
      ...withFields(target.mapping, fieldsIn(target.mapping)),
      with: values,
    });
  const matched = { ...loop, with: values };
  const test = setting.keepsUnmatched ? undefined : presenceTests(name)[setting.takes];
  return put(analysis.project, target, withPresenceTest(matched, name, test));
}

/** The match that a loop's named value is; undefined for one that the mapper would not have written so. */
export function storedMatch(model: MapperModel, target: TargetNode, name: string): Match | undefined {
  const text = valuesOf(target)?.get(name) ?? '';
  const call = ungroup(parseExpression(text).node);
  if (call.kind !== 'call') return undefined;
  const values = [...(valuesOf(target) ?? [])];
  const earlier = values.slice(
    0,
    values.findIndex(([key]) => key === name),
  );
  const [outside, names] = namesAround(model, target, new Map(earlier));
  const list = itemOriginOf(sliceRange(text, call.target.range), names).node?.parent;
  if (!list) return undefined;
  const keys = keysFor(list, outside, names);
  const reads = readsOf(text, names).map(({ source }) => source);
  const [own, other] = [keys.ownKeys, keys.otherKeys].map((side) =>
    reads.find((source) => side.includes(source)),
  );
  if (!own || !other) return undefined;
  const takes = call.name === FUNCTIONS.first ? 'first' : 'all';
  const comparison = comparisonsOf(own, other).find(
    (way) => expressionOf({ list, names }, { own, other, comparison: way, takes }) === text,
  );
  const keepsUnmatched = !testsIn(loopIn(target.mapping)?.where).includes(presenceTests(name)[takes]);
  return (
    comparison && {
      target,
      list,
      name,
      names,
      ...keys,
      setting: { own, other, comparison, takes, keepsUnmatched },
    }
  );
}

export interface ProposedMatch extends Match {
  isEvident: boolean;
}

/** `wantsAll` is for a match whose items will fill a list. */
export function proposeMatch(
  model: MapperModel,
  target: TargetNode,
  list: SourceNode,
  wantsAll = false,
): ProposedMatch | undefined {
  const [outside, names] = namesAround(model, target);
  const keys = keysFor(list, outside, names);
  const likeliest = likeliestPair(keys.ownKeys, keys.otherKeys);
  if (!likeliest) return undefined;
  const { pair, isEvident } = likeliest;
  const takes = wantsAll || (matchCount(pair)?.several ?? 0) > 0 ? 'all' : 'first';
  const { bindings } = model.analysis.scopeAt(target.id);
  const taken = namesDeclaredIn(target.mapping ?? '');
  const own = `its${list.name.charAt(0).toUpperCase()}${list.name.slice(1)}`;
  const wish = takes === 'first' && singular(list.name) !== list.name ? singular(list.name) : own;
  const name = freeName(wish, (other) => bindings.has(other) || taken.includes(other));
  return { target, list, name, names, ...keys, isEvident, setting: { ...pair, takes, keepsUnmatched: true } };
}

/** The lists within reach of a loop that do not come with its item. */
export function listsToMatch(model: MapperModel, target: TargetNode): SourceNode[] {
  const loop = loopIn(target.mapping);
  const canHoldMatch = loop
    ? !isBlank(loop.in) && loop.in !== ONE_ITEM
    : !target.parent && target.shape.kind === 'object' && target.expression === undefined;
  if (!canHoldMatch) return [];
  const [outside, inside] = namesAround(model, target);
  const [own, bound] = [sourcesOfLoop(outside, inside), boundSources(outside)];
  const isData = (root: SourceNode): boolean =>
    root.binding?.kind !== 'output' && !(root instanceof BuiltNode);
  const roots = own.length > 0 ? [...bound.keys()].filter(isData) : [];
  return [...new Set(walkTree(roots, { enters: (node) => !node.item }))].filter(
    ({ item, type, id }) =>
      item &&
      !bound.has(item) &&
      !isKind(type, 'dictionary') &&
      !own.some((source) => isWithin(source.id, id)),
  );
}

/** The match to offer where a key of a second list, or that list, is brought to a target inside a loop. */
export function matchForDrop(
  model: MapperModel,
  source: SourceNode,
  target: TargetNode,
): ProposedMatch | undefined {
  const around = ancestry(target);
  const above = around.slice(0, -1);
  const looped = above.findLast((node) => !isBlank(loopIn(node.mapping)?.in)) ?? above[0];
  const list =
    looped && listsToMatch(model, looped).find((candidate) => ancestry(source).includes(candidate));
  if (!looped || !list) return undefined;
  const fillsList = around.slice(around.indexOf(looped) + 1).some(({ item }) => item);
  return proposeMatch(model, looped, list, fillsList);
}
