import { useDeferredValue, useMemo, useRef, useState, type RefObject } from 'react';
import {
  ancestry,
  idsAbove,
  idsToUnfold,
  type KeyNode,
  type RowOptions,
  type ShownRow,
  visibleRows,
  searchTree,
} from '../../authoring/mapping/index.ts';

export type Filter = 'all' | 'mapped' | 'unmapped' | 'required';

/** One tree of the mapper: what is searched for, filtered, unfolded and selected in it. */
export interface Side<Node> {
  rows: readonly ShownRow<Node>[];
  /** Row numbers by id. */
  positions: ReadonlyMap<string, number>;
  search: string;
  filter: Filter;
  isNarrowed: boolean;
  selectedId: string | undefined;
  scroller: RefObject<HTMLDivElement | null>;
  setSearch: (search: string) => void;
  setFilter: (filter: Filter) => void;
  select: (node: Node) => void;
  setOpen: (nodes: readonly Node[], isOpen: boolean) => void;
  /** Unfolds what lies above the nodes. */
  uncover: (nodes: readonly Node[]) => void;
  /** Uncovers, selects and scrolls to a node. */
  show: (node: Node) => void;
}

/** Memoize it: the rows are worked out again whenever it changes. */
export interface SideContent<Node> {
  roots: readonly Node[];
  /** The roots that start unfolded. */
  mainRoots: readonly Node[];
  /** The nodes that start uncovered. */
  lineEnds: readonly Node[];
  isMapped: (node: Node) => boolean;
  /** On the target's side: the key is mapped, or its parent cannot be built without it. */
  isNeeded?: (node: Node) => boolean;
  /** What the search looks through besides the name. */
  textsOf: (node: Node) => readonly string[];
}

const ROWS_AT_FIRST = 60;
const NO_CHANGES: ReadonlyMap<string, boolean> = new Map();

function narrow<Node extends KeyNode<Node>>(
  content: SideContent<Node>,
  search: string,
  filter: Filter,
): Node[] {
  const { roots, textsOf, isMapped, isNeeded = () => true, lineEnds } = content;
  const leadsToLine = idsAbove(lineEnds);
  const filters: Record<Filter, { passes: (node: Node) => boolean; enters?: (node: Node) => boolean }> = {
    all: { passes: () => true },
    mapped: { passes: isMapped, enters: (node) => isMapped(node) || leadsToLine.has(node.id) },
    unmapped: { passes: (node) => !isMapped(node) && node.children.length === 0 },
    required: { passes: isNeeded, enters: isNeeded },
  };
  const { passes, enters } = filters[filter];
  return searchTree(roots, search, { textsOf, enters }).filter(passes);
}

interface Matches {
  ids: ReadonlySet<string>;
  above: ReadonlySet<string>;
  /** A match brings the keys inside it along, folded. */
  includeInsides: boolean;
}

/** The selected row stays although it no longer matches, as when it has just been mapped. */
function narrowedOptions<Node extends KeyNode<Node>>(
  { ids, above, includeInsides }: Matches,
  selected: Node | undefined,
  changes: ReadonlyMap<string, boolean>,
): RowOptions<Node> {
  const aboveSelected = idsAbove(selected ? [selected] : []);
  const leadsToRow = (id: string): boolean => above.has(id) || aboveSelected.has(id);
  // A variable's name is often a part of its keys' names too, and must not bring all the others along.
  const bringsInsides = ({ id, parent }: Node): boolean =>
    includeInsides && ids.has(id) && (parent !== undefined || !above.has(id));
  return {
    isOpen: ({ id }) => changes.get(id) ?? leadsToRow(id),
    isShown: (node) =>
      ids.has(node.id) ||
      node.id === selected?.id ||
      leadsToRow(node.id) ||
      ancestry(node).some(bringsInsides),
  };
}

export function useSide<Node extends KeyNode<Node>>(content: SideContent<Node>): Side<Node> {
  const scroller = useRef<HTMLDivElement>(null);
  const [search, setSearch] = useState('');
  const [filter, setFilter] = useState<Filter>('all');
  const [selected, select] = useState<Node>();
  const [openAtFirst] = useState(
    () => new Set([...idsToUnfold(content.mainRoots, ROWS_AT_FIRST), ...idsAbove(content.lineEnds)]),
  );
  // Folding among search results is kept apart, so that clearing the search brings the tree back as it was.
  const [changes, setChanges] = useState(NO_CHANGES);
  const [narrowedChanges, setNarrowedChanges] = useState(NO_CHANGES);

  const wanted = useDeferredValue(search.trim());
  const isNarrowed = wanted !== '' || filter !== 'all';
  const matches = useMemo(() => {
    const nodes = isNarrowed ? narrow(content, wanted, filter) : undefined;
    return (
      nodes && {
        ids: new Set(nodes.map(({ id }) => id)),
        above: idsAbove(nodes),
        includeInsides: filter === 'all',
      }
    );
  }, [content, wanted, filter, isNarrowed]);

  const kept = isNarrowed ? selected : undefined;
  const { rows, positions } = useMemo(() => {
    const options = matches
      ? narrowedOptions(matches, kept, narrowedChanges)
      : { isOpen: ({ id }: Node) => changes.get(id) ?? openAtFirst.has(id) };
    const rows = visibleRows(content.roots, options);
    return { rows, positions: new Map(rows.map(({ node }, index) => [node.id, index])) };
  }, [content, matches, kept, changes, narrowedChanges, openAtFirst]);

  const changed = (ids: Iterable<string>, isOpen: boolean) => (before: ReadonlyMap<string, boolean>) =>
    new Map([...before, ...Array.from(ids, (id) => [id, isOpen] as const)]);

  function uncover(nodes: readonly Node[]): void {
    setChanges(changed(idsAbove(nodes), true));
    setNarrowedChanges(changed(idsAbove(nodes), true));
  }

  function startOver(): void {
    setNarrowedChanges(NO_CHANGES);
    select(undefined);
    scroller.current?.scrollTo({ top: 0 });
  }

  return {
    rows,
    positions,
    search,
    filter,
    isNarrowed,
    scroller,
    selectedId: selected?.id,
    select,
    uncover,
    setSearch(text) {
      setSearch(text);
      startOver();
    },
    setFilter(next) {
      setFilter(next);
      startOver();
    },
    setOpen: (nodes, isOpen) =>
      (isNarrowed ? setNarrowedChanges : setChanges)(
        changed(
          nodes.map(({ id }) => id),
          isOpen,
        ),
      ),
    show(node) {
      const row = node.parent?.children.includes(node) === false ? node.parent : node;
      uncover([row]);
      select(row);
      if (row.id === selected?.id)
        scroller.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
    },
  };
}
