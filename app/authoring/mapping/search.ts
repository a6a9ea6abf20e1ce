// Finding keys in a tree that may be far too large to walk whole.
import { ancestry, type KeyNode, walkTree } from './tree.ts';

const folded = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');

export interface SearchOptions<Node> {
  /** What is looked through besides a key's name. */
  textsOf: (node: Node) => readonly string[];
  /** False for a node with nothing of interest inside. */
  enters?: (node: Node) => boolean;
}

/**
 * The keys whose name or texts hold what is searched for. Several words may also name keys on the way to one, in their
 * order: `delivery country` finds `Delivery.Address.Country`.
 */
export function searchTree<Node extends KeyNode<Node>>(
  roots: readonly Node[],
  search: string,
  { textsOf, enters }: SearchOptions<Node>,
): Node[] {
  const whole = folded(search);
  const words = search
    .split(/[\s./]+/)
    .map(folded)
    .filter(Boolean);
  const [leading, last] = [words.slice(0, -1), words.at(-1) ?? ''];
  const leadingFound = (node: Node): number =>
    leading.length === 0
      ? 0
      : ancestry(node).reduce((found, { name }) => {
          const holds = (word: string | undefined): boolean =>
            word !== undefined && folded(name).includes(word);
          let next = found;
          while (holds(leading[next])) next++;
          return next;
        }, 0);
  const isMatch = (node: Node): boolean =>
    (folded(node.name).includes(last) && leadingFound(node) === leading.length) ||
    [node.name, ...textsOf(node)].some((text) => folded(text).includes(whole));
  return walkTree(roots, { enters, stateOf: leadingFound }).filter(isMatch);
}
