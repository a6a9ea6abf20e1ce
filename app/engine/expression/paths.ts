import { numberText } from '../json/numbers.ts';
import { childrenOf, type Node, staticKeyOf, ungroup } from './ast.ts';
import { typeNamesIn } from './calls.ts';

/** A chain of keys, positions and argument-free functions from one name, such as `order.lines[0].sku`. */
export interface Path {
  root: string;
  steps: PathStep[];
  /** The names that its computed steps read, as `code` in `table[code]`. */
  indexNames: string[];
}

export interface PathStep {
  /** Two different keys never reach the same value; a computed step may reach any. */
  kind: 'key' | 'computed';
  text: string;
}

const extend = (path: Path, step: PathStep, names: string[] = []): Path => ({
  root: path.root,
  steps: [...path.steps, step],
  indexNames: [...path.indexNames, ...names],
});

const ANY_STEP: PathStep = { kind: 'computed', text: '*' };

/** Equal for paths that are written alike. */
export const pathId = ({ root, steps }: Path): string =>
  JSON.stringify([root, ...steps.map(({ kind, text }) => (kind === 'key' ? text : [text]))]);

/** Undefined where the node is not such a chain. */
export function pathOf(written: Node): Path | undefined {
  const node = ungroup(written);
  if (node.kind === 'name') return { root: node.name, steps: [], indexNames: [] };
  const base = 'target' in node ? pathOf(node.target) : undefined;
  if (!base) return undefined;
  const key = staticKeyOf(node);
  if (key !== undefined) return extend(base, { kind: 'key', text: key });
  if (node.kind === 'call' && node.args.length === 0)
    return extend(base, { kind: 'computed', text: node.name });
  if (node.kind !== 'index') return undefined;
  if (node.index.kind === 'literal' && typeof node.index.value === 'number') {
    return extend(base, { kind: 'computed', text: numberText(node.index.value) });
  }
  const index = pathOf(node.index);
  return index && extend(base, { kind: 'computed', text: pathId(index) }, [index.root, ...index.indexNames]);
}

/** As `pathOf` for the target of an action, where a position may be any expression. */
export function targetPathOf(written: Node): Path | undefined {
  const node = ungroup(written);
  if (node.kind === 'name') return pathOf(node);
  const base = node.kind === 'key' || node.kind === 'index' ? targetPathOf(node.target) : undefined;
  const key = staticKeyOf(node);
  return base && extend(base, key === undefined ? ANY_STEP : { kind: 'key', text: key });
}

/** A name with the keys that are written after it, such as `order.customer.name`. */
export interface KeyChain {
  name: string;
  keys: string[];
  /** The name's node, then that of each key. */
  links: Node[];
}

function keyChainOf(node: Node): KeyChain | undefined {
  if (node.kind === 'name') return { name: node.name, keys: [], links: [node] };
  const key = staticKeyOf(node);
  const base = key !== undefined && 'target' in node ? keyChainOf(node.target) : undefined;
  if (!base || key === undefined) return undefined;
  return { name: base.name, keys: [...base.keys, key], links: [...base.links, node] };
}

/** The longest chains in an expression that start at a name from outside it. */
export function keyChainsIn(node: Node): KeyChain[] {
  const chain = keyChainOf(node);
  if (chain) return [chain];
  const typeNames = typeNamesIn(node);
  const inner = childrenOf(node).flatMap((child) => (typeNames.includes(child) ? [] : keyChainsIn(child)));
  return node.kind === 'lambda' ? inner.filter(({ name }) => name !== node.parameter) : inner;
}

/** The path of the items that adding to, or removing from, a list changes. */
export const itemsPath = (list: Path): Path => extend(list, ANY_STEP);

/** True where writing to `written` can put another value at `read`. Writing inside a value does not replace it. */
export function canReplace(written: Path, read: Path): boolean {
  if (read.indexNames.includes(written.root)) return true;
  if (read.root !== written.root) return false;
  for (const [position, step] of written.steps.entries()) {
    const other = read.steps[position];
    if (!other) return false;
    if (other.kind === 'computed') return true;
    if (step.kind === 'key' && step.text !== other.text) return false;
  }
  return true;
}
