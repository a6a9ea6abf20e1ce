import { useVirtualizer } from '@tanstack/react-virtual';
import clsx from 'clsx';
import { ChevronRight } from 'lucide-react';
import {
  useEffect,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type Ref,
  type UIEventHandler,
} from 'react';
import { rowAfterKey, type TreeRow } from './treeKeys.ts';
import styles from './VirtualTree.module.css';

export type { TreeRow };

export const TREE_ROW_HEIGHT = 26;
const INDENT = 14;
/** Rows drawn beyond each edge, so that scrolling shows no gap. */
const SPARE_ROWS = 8;

interface VirtualTreeProps<Row extends TreeRow> {
  /** The accessible name. */
  label: string;
  /** The rows that are not folded away, top to bottom. Row `i` starts `i * rowHeight` from the top. */
  rows: readonly Row[];
  /** What follows the row's indent and chevron, laid out as a flex row. */
  renderRow: (row: Row, state: { isSelected: boolean }) => ReactNode;
  onToggle: (row: Row, expanded: boolean) => void;
  /** The row that the keyboard is on; it is scrolled into view. The tree keeps its own where this is absent. */
  selectedId?: string;
  /** Called on a click and on moving by keyboard. */
  onSelect?: (row: Row) => void;
  /** Called on Enter, Space and a double click. Where absent, those fold and unfold the row. */
  onActivate?: (row: Row) => void;
  /** Hears keys before the tree does; call `preventDefault()` to take one. */
  onRowKeyDown?: (row: Row, event: KeyboardEvent) => void;
  /** More attributes for the whole row, such as `dragSource(...)`, a class or a click handler. */
  rowProps?: (row: Row) => HTMLAttributes<HTMLDivElement>;
  rowHeight?: number;
  /** The element that scrolls and takes the focus. */
  ref?: Ref<HTMLDivElement | null>;
  onScroll?: UIEventHandler<HTMLDivElement>;
  className?: string;
}

const isOnControl = (event: MouseEvent): boolean =>
  event.target instanceof Element &&
  (!event.currentTarget.contains(event.target) ||
    event.target.closest('button, input, textarea, a') !== null);

/** A tree of any size that renders only the rows in view. It fills its parent, which must have a height. */
export function VirtualTree<Row extends TreeRow>(props: VirtualTreeProps<Row>): ReactNode {
  const { rows, rowHeight = TREE_ROW_HEIGHT, onToggle } = props;
  const treeId = useId();
  const scroller = useRef<HTMLDivElement>(null);
  useImperativeHandle<HTMLDivElement | null, HTMLDivElement | null>(props.ref, () => scroller.current, []);
  const [ownSelectedId, setOwnSelectedId] = useState<string>();
  const selectedId = 'selectedId' in props ? props.selectedId : ownSelectedId;
  const selectedIndex = rows.findIndex(({ id }) => id === selectedId);

  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: SPARE_ROWS,
  });
  const inView = virtualizer.getVirtualItems().map(({ index }) => index);
  // The selected row stays in the page when scrolled away, so that it keeps its focus and any open editor.
  const drawn = [...new Set([...inView, selectedIndex])].sort((left, right) => left - right);

  const hasSelection = selectedIndex !== -1;
  useEffect(() => {
    if (hasSelection)
      scroller.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [selectedId, hasSelection]);

  function select(row: Row | undefined): void {
    if (!row) return;
    setOwnSelectedId(row.id);
    props.onSelect?.(row);
  }

  function activate(row: Row): void {
    if (props.onActivate) props.onActivate(row);
    else if (row.expanded !== undefined) onToggle(row, !row.expanded);
  }

  function handleKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const row = rows[selectedIndex];
    if (row) props.onRowKeyDown?.(row, event);
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (row && (event.key === 'Enter' || event.key === ' ')) activate(row);
    else if (row?.expanded === false && event.key === 'ArrowRight') onToggle(row, true);
    else if (row?.expanded === true && event.key === 'ArrowLeft') onToggle(row, false);
    else {
      const next = rowAfterKey(rows, selectedIndex, event.key);
      if (next === undefined) return;
      select(rows[next]);
    }
    event.preventDefault();
  }

  function renderItem(index: number): ReactNode {
    const row = rows[index];
    if (!row) return null;
    const { className, onClick, ...extra } = props.rowProps?.(row) ?? {};
    const isSelected = index === selectedIndex;
    return (
      <div
        key={row.id}
        id={`${treeId}-${index}`}
        role="treeitem"
        aria-label={row.label}
        aria-level={row.depth + 1}
        aria-expanded={row.expanded}
        aria-selected={isSelected}
        onDoubleClick={(event) => !isOnControl(event) && activate(row)}
        {...extra}
        className={clsx(styles.row, className)}
        style={{ top: index * rowHeight, height: rowHeight, paddingLeft: 4 + row.depth * INDENT }}
        onClick={(event) => {
          if (!(event.target instanceof Node && event.currentTarget.contains(event.target))) return;
          select(row);
          onClick?.(event);
        }}
      >
        <Chevron expanded={row.expanded} onToggle={() => onToggle(row, !row.expanded)} />
        {props.renderRow(row, { isSelected })}
      </div>
    );
  }

  return (
    <div
      ref={scroller}
      role={rows.length > 0 ? 'tree' : 'group'}
      tabIndex={0}
      aria-label={props.label}
      aria-activedescendant={hasSelection ? `${treeId}-${selectedIndex}` : undefined}
      className={clsx(styles.tree, props.className)}
      onKeyDown={handleKeyDown}
      onScroll={props.onScroll}
    >
      <div role="none" className={styles.rows} style={{ height: rows.length * rowHeight }}>
        {drawn.map(renderItem)}
      </div>
    </div>
  );
}

function Chevron({ expanded, onToggle }: { expanded: boolean | undefined; onToggle: () => void }): ReactNode {
  if (expanded === undefined) return <span className={styles.chevron} />;
  return (
    <span
      data-chevron
      className={styles.chevron}
      onDoubleClick={(event) => event.stopPropagation()}
      onClick={(event) => {
        event.stopPropagation();
        onToggle();
      }}
    >
      <ChevronRight aria-hidden />
    </span>
  );
}
