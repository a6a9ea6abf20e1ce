// Which source keys an expression reads. Loop items and lambda parameters are traced back to the lists that they
// run over, so `line.sku` reads `order.lines[].sku`.
import {
  childrenOf,
  type Node,
  type NodeOf,
  parseExpression,
  staticKeyOf,
  typeNamesIn,
} from '../../engine/expression/index.ts';
import {
  creatorOf,
  keepsItems,
  type Makeup,
  makeupOfFunction,
  picksItem,
} from '../../engine/functions/index.ts';
import type { Range } from '../../engine/json/index.ts';
import type { EachMapping, FieldsMapping } from '../../engine/project/index.ts';
import { resolve } from '../../engine/types/index.ts';
import type { SourceNode } from './sources.ts';

/** Where a value comes from: a source, or a list or object that was put together from sources. */
export interface Provenance {
  node?: SourceNode;
  /** For the item of a For each, which is a root of its own: the items of the list that it runs over. */
  twin?: SourceNode;
  item?: Provenance;
  keys?: ReadonlyMap<string, Provenance>;
  /** An item of `groupBy`, with the keys `key` and `items`. */
  isGroup?: boolean;
  /** A named value that is computed from its source, and so cannot stand for it. */
  isComputed?: boolean;
}

/** The names in scope, outermost first. */
export type NamedProvenances = ReadonlyMap<string, Provenance>;

export interface Read {
  source: SourceNode;
  range: Range;
  /** The names in scope at the range, lambda parameters included. */
  names: NamedProvenances;
  /** The range spells the source out, as opposed to reaching it through a loop item. */
  isSpelled: boolean;
}

interface Surroundings {
  built?: SourceNode;
  unknownName?: (name: string) => SourceNode;
}

const itemOrigin = ({ item, node }: Provenance): Provenance =>
  item ?? { node: node?.isMissing ? node : node?.item };

/** Where a call's result comes from, given where its receiver and its arguments do. */
function resultOf(makeup: Makeup, receiver: Provenance, args: readonly Provenance[]): Provenance {
  const follow = (part: Makeup): Provenance => resultOf(part, receiver, args);
  switch (makeup.kind) {
    case 'untraced':
      return {};
    // Among the sources, the items of a Dictionary are its entries.
    case 'entries':
    case 'receiver':
    case 'converted':
    case 'someItems':
      return receiver;
    case 'entryValue':
      return { node: itemOrigin(receiver).node?.keys.get('value') };
    case 'argument':
      return args[makeup.position] ?? {};
    case 'itemOf':
      return itemOrigin(follow(makeup.list));
    case 'listOf':
      return { item: follow(makeup.item) };
    // A value is shown with one source, so the first list stands for all.
    case 'joined':
      return follow(makeup.lists[0]);
    case 'objectOf': {
      const keys = new Map(Object.entries(makeup.keys).map(([key, part]) => [key, follow(part)]));
      return { keys, isGroup: makeup.isGroup };
    }
  }
}

class Reader {
  readonly reads: Read[] = [];

  constructor(readonly unknownName?: (name: string) => SourceNode) {}

  visit(node: Node, names: NamedProvenances): Provenance {
    switch (node.kind) {
      case 'name': {
        const known = names.get(node.name);
        const origin = known ?? { node: this.unknownName?.(node.name) };
        return this.#note(origin, { range: node.range, names, isSpelled: !known });
      }
      case 'key':
      case 'index':
        return this.#step(node, names);
      case 'call':
        return this.#call(node, names);
      case 'object':
        return { keys: new Map(node.entries.map(({ key, value }) => [key, this.visit(value, names)])) };
      default: {
        const [first = {}, second = {}] = childrenOf(node).map((child) => this.visit(child, names));
        if (node.kind === 'conditional') return second;
        return node.kind === 'group' || (node.kind === 'binary' && node.operator === '??') ? first : {};
      }
    }
  }

  #note(origin: Provenance, place: Omit<Read, 'source'>): Provenance {
    if (origin.node) this.reads.push({ source: origin.node, ...place });
    return origin;
  }

  #step(node: NodeOf<'key' | 'index'> & Node, names: NamedProvenances): Provenance {
    const parent = this.visit(node.target, names);
    const key = staticKeyOf(node);
    if (node.kind === 'index') this.visit(node.index, names);
    if (parent.node?.isMissing) return parent;
    if (parent.node && resolve(parent.node.type).kind === 'dictionary')
      return { node: parent.node.item?.read('value') };
    if (key === undefined) return itemOrigin(parent);
    if (key === '') return {};
    const origin = parent.keys?.get(key) ?? { node: parent.node?.read(key) };
    return this.#note(origin, { range: node.range, names, isSpelled: !parent.keys });
  }

  #call(call: NodeOf<'call'>, names: NamedProvenances): Provenance {
    const { target, name, args } = call;
    const isCreator = target.kind === 'name' && creatorOf(target.name) !== undefined;
    const receiver = isCreator ? {} : this.visit(target, names);
    const typeNames = typeNamesIn(call);
    const given = args.map((arg) => {
      if (typeNames.includes(arg)) return {};
      return arg.kind === 'lambda'
        ? this.visit(arg.body, withName(names, arg.parameter, itemOrigin(receiver)))
        : this.visit(arg, names);
    });
    return resultOf(makeupOfFunction(name), receiver, given);
  }
}

export function withName(names: NamedProvenances, name: string, origin: Provenance): NamedProvenances {
  const inner = new Map(names);
  inner.delete(name);
  return inner.set(name, origin);
}

/** Every step of every chain: `order.id` reads `order`, then `order.id`. `unknownName` gives a missing root. */
export function readsOf(
  text: string,
  names: NamedProvenances,
  unknownName?: (name: string) => SourceNode,
): Read[] {
  const reader = new Reader(unknownName);
  reader.visit(parseExpression(text).node, names);
  return reader.reads;
}

/** Where the items of a list expression come from. */
export const itemOriginOf = (
  text: string,
  names: NamedProvenances,
  unknownName?: (name: string) => SourceNode,
): Provenance => itemOrigin(new Reader(unknownName).visit(parseExpression(text).node, names));

/** True where the value is a source itself, or an item or some items of one. */
function isPicked(node: Node): boolean {
  if (node.kind === 'name') return true;
  if (node.kind === 'group') return isPicked(node.inner);
  if (node.kind === 'binary')
    return node.operator === '??' && node.right.kind === 'list' && isPicked(node.left);
  if (node.kind !== 'call') return 'target' in node && isPicked(node.target);
  const makeup = makeupOfFunction(node.name);
  return (picksItem(makeup) || keepsItems(makeup)) && isPicked(node.target);
}

export function withNamedValue(names: NamedProvenances, name: string, text: string): NamedProvenances {
  const { node } = parseExpression(text);
  return withName(names, name, { ...new Reader().visit(node, names), isComputed: !isPicked(node) });
}

/** The names with which a loop or an object computes its named values. `built` is the object as a source. */
export function namesBeforeValues(
  mapping: EachMapping | FieldsMapping,
  names: NamedProvenances,
  { built, unknownName }: Surroundings = {},
): NamedProvenances {
  if ('fields' in mapping)
    return mapping.as === undefined ? names : withName(names, mapping.as, { node: built });
  const counted = mapping.index === undefined ? names : withName(names, mapping.index, {});
  return withName(counted, mapping.each, itemOriginOf(mapping.in, names, unknownName));
}

/** The names that the item of a loop, or the keys of an object, can read. */
export const namesInside = (
  mapping: EachMapping | FieldsMapping,
  names: NamedProvenances,
  surroundings?: Surroundings,
): NamedProvenances =>
  [...(mapping.with ?? [])].reduce(
    (inner, [name, text]) => withNamedValue(inner, name, text),
    namesBeforeValues(mapping, names, surroundings),
  );
