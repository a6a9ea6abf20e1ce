// What the two sides of the field mapper have in common. Types can be recursive or multiply through their names,
// so a tree makes its nodes only when they are asked for, and every walk is bounded.
import { isWithin } from '../../engine/json/index.ts';
import { isSimple, resolve, type Type } from '../../engine/types/index.ts';

export interface KeyNode<Self> {
  /** Unique in its tree, and the same after an edit. */
  readonly id: string;
  readonly name: string;
  readonly type: Type;
  /** An `item` stands for every item of its parent. */
  readonly kind: 'root' | 'key' | 'item';
  readonly parent: Self | undefined;
  /** The rows under this one. An item that is an object has no row: its keys stand right under the list. */
  readonly children: readonly Self[];
  /** True at and below a named type that is already open further up. */
  readonly repeats: boolean;
}

export interface ShownRow<Node> {
  node: Node;
  depth: number;
  /** Absent where there is nothing under it. */
  expanded?: boolean;
}

export const ITEM_LABEL = 'each item';

const MAX_WALKED = 10_000;

/** From the root down to the node itself, items without a row included. */
export const ancestry = <Node extends KeyNode<Node>>(node: Node): Node[] =>
  node.parent ? [...ancestry(node.parent), node] : [node];

export function isRepeat<Node extends KeyNode<Node>>(type: Type, parent: Node | undefined): boolean {
  if (!parent || parent.repeats) return parent !== undefined;
  if (type.kind !== 'named') return false;
  return ancestry(parent).some((above) => above.type.kind === 'named' && above.type.name === type.name);
}

/** As people read it, such as `order.lines[].sku`. */
export const pathLabel = <Node extends KeyNode<Node>>(node: Node): string =>
  ancestry(node)
    .map(({ kind, name }) => ({ root: name, key: `.${name}`, item: '[]' })[kind])
    .join('');

export interface WalkOptions<Node> {
  /** False for a node whose children are of no interest. */
  enters?: (node: Node) => boolean;
  /** How many nodes are listed before each type is entered only once more. */
  budget?: number;
  /** Nodes of one type are each entered where this tells them apart. */
  stateOf?: (node: Node) => number;
}

/**
 * The nodes and those under them, shallowest first. A recursive type is entered once on each way. Past the budget a
 * type is entered only where it has not been yet, so every key is reached, at least in its shallowest place.
 */
export function walkTree<Node extends KeyNode<Node>>(
  roots: readonly Node[],
  { enters = () => true, budget = MAX_WALKED, stateOf = () => 0 }: WalkOptions<Node> = {},
): Node[] {
  const queue = [...roots];
  const entered = new Map<Type, Set<number>>();
  for (const node of queue) {
    if (isSimple(node.type) || (node.repeats && !roots.includes(node)) || !enters(node)) continue;
    const [shape, state] = [resolve(node.type), stateOf(node)];
    const states = entered.get(shape) ?? new Set();
    if (queue.length >= budget && states.has(state)) continue;
    entered.set(shape, states.add(state));
    for (const child of node.children) queue.push(child);
  }
  return queue;
}

/** The ids of everything above the nodes. */
export function idsAbove<Node extends KeyNode<Node>>(nodes: Iterable<Node>): Set<string> {
  const ids = new Set<string>();
  for (const node of nodes) {
    for (let above = node.parent; above && !ids.has(above.id); above = above.parent) ids.add(above.id);
  }
  return ids;
}

/** The ids to unfold so that about `budget` rows show: the roots, then the shallowest parents that still fit. */
export function idsToUnfold<Node extends KeyNode<Node>>(roots: readonly Node[], budget: number): Set<string> {
  const ids = new Set<string>();
  const shown = [...roots];
  for (const node of shown) {
    if (node.repeats || (node.parent && shown.length + node.children.length > budget)) continue;
    ids.add(node.id);
    shown.push(...node.children);
  }
  return ids;
}

export interface RowOptions<Node> {
  isOpen: (node: Node) => boolean;
  isShown?: (node: Node) => boolean;
}

export function visibleRows<Node extends KeyNode<Node>>(
  roots: readonly Node[],
  { isOpen, isShown = () => true }: RowOptions<Node>,
): ShownRow<Node>[] {
  const rows: ShownRow<Node>[] = [];
  const add = (node: Node, depth: number): void => {
    if (!isShown(node)) return;
    const expanded = node.children.length > 0 ? isOpen(node) : undefined;
    rows.push({ node, depth, expanded });
    if (expanded) for (const child of node.children) add(child, depth + 1);
  };
  for (const root of roots) add(root, 0);
  return rows;
}

/** Where a line to the node ends: at its own row, else at the row of its nearest ancestor that has one. */
export function anchorOf<Node extends KeyNode<Node>>(
  node: Node,
  positions: ReadonlyMap<string, number>,
): { index: number; isOwn: boolean } | undefined {
  const index = positions.get(node.id);
  if (index !== undefined) return { index, isOwn: true };
  const above = node.parent && anchorOf(node.parent, positions);
  return above && { index: above.index, isOwn: false };
}

/** Finds a node, however deep, by following the ids, each of which starts with its parent's. */
export function findNode<Node extends KeyNode<Node>>(nodes: readonly Node[], id: string): Node | undefined {
  const next = nodes.find((node) => isWithin(id, node.id));
  return !next || next.id === id ? next : findNode(next.children, id);
}

/** `findNode` for many ids. */
export function nodeFinder<Node extends KeyNode<Node>>(
  roots: readonly Node[],
): (id: string) => Node | undefined {
  const walked = new Map(walkTree(roots).map((node) => [node.id, node]));
  return (id) => walked.get(id) ?? findNode(roots, id);
}
