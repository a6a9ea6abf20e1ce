import clsx from 'clsx';
import { ChevronsDownUp, ChevronsUpDown, SearchX } from 'lucide-react';
import { useMemo, type HTMLAttributes, type KeyboardEvent, type ReactNode } from 'react';
import { type KeyNode, pathLabel, walkTree } from '../../../authoring/mapping/index.ts';
import {
  Button,
  EmptyState,
  IconButton,
  SearchField,
  SegmentedControl,
  VirtualTree,
} from '../../ui/index.ts';
import { useMapper } from '../state.ts';
import type { Filter, Side } from '../useSide.ts';
import styles from './SidePanel.module.css';

interface SidePanelProps<Node> {
  kind: 'source' | 'target';
  side: Side<Node>;
  renderRow: (node: Node, isFolded: boolean) => ReactNode;
  rowProps: (node: Node) => HTMLAttributes<HTMLDivElement>;
  onRowKeyDown: (node: Node, event: KeyboardEvent) => void;
  /** Shown where the tree has no rows at all. */
  children?: ReactNode;
}

const FILTERS: readonly { value: Filter; label: string }[] = [
  { value: 'all', label: 'All' },
  { value: 'mapped', label: 'Mapped' },
  { value: 'unmapped', label: 'Unmapped' },
];

const TARGET_FILTERS: typeof FILTERS = [...FILTERS, { value: 'required', label: 'Required' }];

/** One side of the mapper: a search, a filter and a tree. */
export function SidePanel<Node extends KeyNode<Node>>(props: SidePanelProps<Node>): ReactNode {
  const { kind, side } = props;
  const { setFocus, popup } = useMapper();
  const title = kind === 'source' ? 'Source' : 'Target';
  const rows = useMemo(
    () => side.rows.map((row) => ({ ...row, id: row.node.id, label: row.node.name })),
    [side.rows],
  );
  const hasFolded = rows.some(({ expanded, node }) => expanded === false && !node.repeats);

  function foldOrUnfoldAll(): void {
    const roots = rows.filter(({ depth }) => depth === 0).map(({ node }) => node);
    side.setOpen(
      walkTree(roots).filter((node) => !node.repeats && (hasFolded || node.parent)),
      hasFolded,
    );
  }

  function enterTree(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    const first = rows.find(({ expanded }) => expanded !== true);
    if (first) side.select(first.node);
    side.scroller.current?.focus();
  }

  function showAll(): void {
    side.setSearch('');
    side.setFilter('all');
  }

  return (
    <div
      role="group"
      aria-label={title}
      data-keeps-popovers={popup?.kind === 'edit' ? '' : undefined}
      className={clsx(styles.panel, styles[kind])}
    >
      <div className={styles.header}>
        <SearchField
          size="sm"
          label={`Search the ${kind}`}
          value={side.search}
          onChange={side.setSearch}
          onKeyDown={enterTree}
          className={styles.search}
        />
        <SegmentedControl
          size="sm"
          label={`${title} keys to show`}
          value={side.filter}
          onChange={side.setFilter}
          options={kind === 'target' ? TARGET_FILTERS : FILTERS}
        />
        <IconButton
          size="sm"
          icon={hasFolded ? ChevronsUpDown : ChevronsDownUp}
          label={hasFolded ? 'Unfold all' : 'Fold all'}
          onClick={foldOrUnfoldAll}
        />
      </div>
      <VirtualTree
        ref={side.scroller}
        label={`${title} keys`}
        className={styles.tree}
        rows={rows}
        selectedId={side.selectedId}
        onSelect={({ node }) => {
          side.select(node);
          setFocus({ kind, id: node.id });
        }}
        onToggle={({ node }, isOpen) => side.setOpen([node], isOpen)}
        onRowKeyDown={({ node }, event) => props.onRowKeyDown(node, event)}
        rowProps={({ node }) => ({ 'aria-label': pathLabel(node), ...props.rowProps(node) })}
        renderRow={({ node, expanded }) => props.renderRow(node, expanded === false)}
      />
      {rows.length === 0 && (
        <div className={styles.empty}>
          {side.isNarrowed ? (
            <EmptyState
              icon={SearchX}
              title="No key matches"
              actions={
                <Button size="sm" onClick={showAll}>
                  Show all keys
                </Button>
              }
            />
          ) : (
            props.children
          )}
        </div>
      )}
    </div>
  );
}
