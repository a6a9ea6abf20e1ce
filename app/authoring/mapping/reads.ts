// Which source keys an expression reads. Loop items and lambda parameters are traced back to the lists that they
// run over, so `line.sku` reads `order.lines[].sku`.
import {
  childrenOf,
  type Node,
  type NodeOf,
  parseExpression,
  staticKeyOf,
} from '../../engine/expression/index.ts';
import type { Range } from '../../engine/json/index.ts';
import type { EachMapping } from '../../engine/project/index.ts';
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

const KEEPS_ITEMS = new Set(
  'filter sortBy distinct distinctBy take skip reverse concat entries toJsonList orFail'.split(' '),
);
const PICKS_AN_ITEM = new Set(['first', 'last', 'find']);

const itemOrigin = ({ item, node }: Provenance): Provenance =>
  item ?? { node: node?.isMissing ? node : node?.item };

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

  #call({ target, name, args }: NodeOf<'call'>, names: NamedProvenances): Provenance {
    const isCreator = target.kind === 'name' && ['GUID', 'DateTime', 'TimeStamp'].includes(target.name);
    const receiver = isCreator ? {} : this.visit(target, names);
    if (name === 'as') return {};
    const item = itemOrigin(receiver);
    const [result = {}] = args.map((arg) =>
      arg.kind === 'lambda'
        ? this.visit(arg.body, withName(names, arg.parameter, item))
        : this.visit(arg, names),
    );
    if (KEEPS_ITEMS.has(name)) return receiver;
    if (PICKS_AN_ITEM.has(name)) return item;
    if (name === 'map') return { item: result };
    if (name === 'flatMap') return { item: itemOrigin(result) };
    if (name === 'values') return { item: { node: item.node?.keys.get('value') } };
    if (name === 'groupBy')
      return { item: { isGroup: true, keys: new Map(Object.entries({ key: result, items: receiver })) } };
    return {};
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

export const namesInside = (
  loop: EachMapping,
  names: NamedProvenances,
  unknownName?: (name: string) => SourceNode,
): NamedProvenances => withName(names, loop.each, itemOriginOf(loop.in, names, unknownName));
