import clsx from 'clsx';
import {
  Suspense,
  useDeferredValue,
  useMemo,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { isWithin } from '../../engine/json/index.ts';
import { useReveal } from '../store/index.ts';
import {
  CommitField,
  ContextMenu,
  dragSource,
  EmptyState,
  lazyPart,
  TypeIcon,
  VirtualTree,
} from '../ui/index.ts';
import styles from './panel.module.css';
import { RowControls } from './RowControls.tsx';
import { canDelete, canRename, deleteRow, renameRow, rowNameFault } from './rowEdits.ts';
import { rowMenu, type RowTask } from './rowMenu.ts';
import { readingOf } from './tree/reading.ts';
import { describeRow, RowContent } from './tree/RowContent.tsx';
import { rowId, rowsOf, type KeyRow } from './tree/rows.ts';
import { searchFor } from './tree/sampleText.ts';
import { useRoots } from './useRoots.ts';

const RowTaskView = lazyPart(async () => (await import('./RowTaskView.tsx')).RowTaskView);

/** A right click in the empty space under the rows is about none of them. */
function ignoreBesideRows(event: MouseEvent): void {
  const isOnRow = event.target instanceof Element && event.target.closest('[role=treeitem]');
  if (event.button === 2 && !isOnRow) event.preventDefault();
}

interface VariablesTreeProps {
  search: string;
  startsFolded: boolean;
  selectedId: string | undefined;
  onSelect: (id: string) => void;
}

export function VariablesTree({ search, startsFolded, selectedId, onSelect }: VariablesTreeProps): ReactNode {
  const { roots, loops } = useRoots();
  const [tree, setTree] = useState<HTMLDivElement | null>(null);
  const [folds, setFolds] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [opened, setOpened] = useState<{ id: string; task: RowTask }>();
  const searched = useDeferredValue(search);
  const rows = useMemo(
    () => rowsOf(roots, { folds, startsFolded, matches: searchFor(searched), search: searched }),
    [roots, folds, startsFolded, searched],
  );
  const selectedRow = rows.find(({ id }) => id === selectedId);
  const openedRow = opened && rows.find(({ id }) => id === opened.id);

  const fold = (id: string, isOpen: boolean): void => setFolds(new Map(folds).set(id, isOpen));

  function open(id: string, task: RowTask): void {
    onSelect(id);
    setOpened({ id, task });
    if (task === 'addKey') fold(id, true);
  }

  function close(): void {
    setOpened(undefined);
    // A click elsewhere has already taken the focus to where the user wants it.
    requestAnimationFrame(() => document.activeElement === document.body && tree?.focus());
  }

  function rename(row: KeyRow, name: string): void {
    const id = renameRow(row, name);
    onSelect(id);
    setOpened((before) => before && { ...before, id });
  }

  useReveal((pointer) => {
    const root = roots.find(({ owner }) => owner !== undefined && isWithin(pointer, owner));
    if (root) onSelect(rowId(root, []));
    if (root && isWithin(pointer, `${root.owner}/type`)) open(rowId(root, []), 'settings');
  });

  function activate(row: KeyRow): void {
    if (row.root.owner !== undefined) open(row.id, 'settings');
    else if (canRename(row)) open(row.id, 'rename');
  }

  function handleKey(row: KeyRow, event: KeyboardEvent): void {
    if (!['F2', 'Delete', 'Backspace'].includes(event.key)) return;
    // Taken even where it does nothing, so that it never deletes the selected action instead.
    event.preventDefault();
    if (event.key === 'F2' && canRename(row)) open(row.id, 'rename');
    if (event.key !== 'F2' && canDelete(row)) deleteRow(row);
  }

  const isRenaming = (row: KeyRow): boolean => row === openedRow && opened?.task === 'rename';

  function rowProps(row: KeyRow): HTMLAttributes<HTMLDivElement> {
    const { expression, type } = readingOf(row, loops);
    const ghost = (
      <>
        <TypeIcon type={type} />
        {row.label}
      </>
    );
    return {
      ...dragSource({ payload: { kind: 'key', expression, type }, ghost }),
      onContextMenu: () => onSelect(row.id),
      title: isRenaming(row) ? undefined : describeRow(row),
      className: clsx(styles.row, row.depth === 0 && styles.root, isRenaming(row) && styles.renaming),
    };
  }

  function renderRow(row: KeyRow, { isSelected }: { isSelected: boolean }): ReactNode {
    if (!isRenaming(row)) {
      return (
        <>
          <RowContent row={row} />
          <RowControls row={row} isSelected={isSelected} onOpen={(task) => open(row.id, task)} />
        </>
      );
    }
    return (
      <CommitField
        code
        autoFocus
        size="sm"
        aria-label="New name"
        className={styles.newName}
        value={row.label}
        validate={(name) => rowNameFault(row, name)}
        onFocus={(event) => event.target.select()}
        onCommit={(name) => rename(row, name)}
        onDone={close}
      />
    );
  }

  if (rows.length === 0)
    return <EmptyState title="Nothing found">No name or sample value holds “{searched}”.</EmptyState>;
  return (
    <>
      <ContextMenu items={selectedRow ? rowMenu(selectedRow, (task) => open(selectedRow.id, task)) : []}>
        <div className={styles.tree} onContextMenu={ignoreBesideRows}>
          <VirtualTree
            ref={setTree}
            label="Variables and their keys"
            rows={rows}
            selectedId={selectedId}
            renderRow={renderRow}
            rowProps={rowProps}
            onSelect={({ id }) => onSelect(id)}
            onToggle={({ id }, isOpen) => fold(id, isOpen)}
            onActivate={activate}
            onRowKeyDown={handleKey}
          />
        </div>
      </ContextMenu>
      {openedRow && tree && opened.task !== 'rename' && (
        <Suspense>
          <RowTaskView
            task={opened.task}
            row={openedRow}
            anchor={tree}
            onRename={(name) => rename(openedRow, name)}
            onClose={close}
          />
        </Suspense>
      )}
    </>
  );
}
