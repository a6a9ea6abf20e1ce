import { ArrowDown, ArrowUp, Ellipsis, Pencil, Plus, Shapes, Trash2 } from 'lucide-react';
import { useDeferredValue, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { keyNameFault, renameKey } from '../../../authoring/edits/index.ts';
import type { TypePlace } from '../../../engine/project/index.ts';
import { definitionPointer } from '../../../engine/schema/index.ts';
import { type Type, typeAt, type TypePath, typePathId } from '../../../engine/types/index.ts';
import { edit, useProject } from '../../store/index.ts';
import {
  Badge,
  Button,
  CommitField,
  IconButton,
  Menu,
  type MenuEntry,
  SearchField,
  TypeBadge,
  TypeIcon,
  VirtualTree,
} from '../../ui/index.ts';
import { NameTypeDialog } from '../NameTypeDialog.tsx';
import { addKeyAt, moveKey, nearestObject, objectAt, removeKey, siblingKeys } from './keyActions.ts';
import styles from './page.module.css';
import { foundRows, MOST_MATCHES, startsOpen, typeRows, type TypeRow } from './typeRows.ts';

interface TypeTreeProps {
  name: string;
  root: Type;
  selected: TypePath;
  onSelect: (path: TypePath) => void;
}

/** Fewer rows are taken in at a glance, and get no search. */
const SEARCHED_FROM = 12;

/** The keys of a named type, to add, rename, order and delete. */
export function TypeTree({ name, root, selected, onSelect }: TypeTreeProps): ReactNode {
  const project = useProject();
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const [renamedId, setRenamedId] = useState<string>();
  const [naming, setNaming] = useState<TypePlace>();
  const tree = useRef<HTMLDivElement>(null);
  const [search, setSearch] = useState('');
  const searched = useDeferredValue(search.trim());
  const unfolded = useMemo(() => typeRows(name, root, toggled), [name, root, toggled]);
  const found = useMemo(
    () => (searched === '' ? undefined : foundRows(name, root, searched)),
    [name, root, searched],
  );
  const rows = found?.rows ?? unfolded;
  const hidesKeys = unfolded.length > SEARCHED_FROM || unfolded.some(({ expanded }) => expanded === false);
  const placeOf = (path: TypePath): TypePlace => ({ owner: definitionPointer(name), path });
  const addsTo = nearestObject(root, selected);

  function toggle({ id }: TypeRow): void {
    const next = new Set(toggled);
    if (!next.delete(id)) next.add(id);
    setToggled(next);
  }

  /** Ends the search, and opens the rows above a key. */
  function unfoldTo(path: TypePath): void {
    const next = new Set(toggled);
    for (const outer of path.map((_, length) => path.slice(0, length))) {
      if (startsOpen(typeAt(root, outer) ?? root, outer)) next.delete(typePathId(outer));
      else next.add(typePathId(outer));
    }
    setToggled(next);
    setSearch('');
  }

  function add(path: TypePath): void {
    const added = addKeyAt(root, placeOf(path));
    unfoldTo(added);
    onSelect(added);
    setRenamedId(typePathId(added));
  }

  function rename({ path }: TypeRow, key: string): void {
    edit('Rename key', (project) => renameKey(project, placeOf(path), key));
    onSelect([...path.slice(0, -1), { key }]);
  }

  function endRenaming(): void {
    setRenamedId(undefined);
    // A click elsewhere has already taken the focus to where the user wants it.
    if (tree.current?.contains(document.activeElement)) requestAnimationFrame(() => tree.current?.focus());
  }

  function keyEntries({ id, key, path }: TypeRow): MenuEntry[] {
    if (key === undefined) return [];
    const keys = siblingKeys(root, path);
    const position = keys.indexOf(key);
    const move = (by: number) => (): void => moveKey(placeOf(path), key, position + by);
    return [
      { label: 'Rename', icon: Pencil, shortcut: 'F2', onSelect: () => setRenamedId(id) },
      { label: 'Move up', icon: ArrowUp, disabled: position === 0, onSelect: move(-1) },
      { label: 'Move down', icon: ArrowDown, disabled: position === keys.length - 1, onSelect: move(1) },
      'separator',
      {
        label: 'Delete',
        icon: Trash2,
        shortcut: 'Delete',
        danger: true,
        onSelect: () => removeKey(placeOf(path), key),
      },
    ];
  }

  const entriesOf = (row: TypeRow): MenuEntry[] => [
    objectAt(root, row.path) && { label: 'Add a key inside', icon: Plus, onSelect: () => add(row.path) },
    row.type.kind !== 'named' && {
      label: 'Make a named type',
      icon: Shapes,
      onSelect: () => setNaming(placeOf(row.path)),
    },
    ...keyEntries(row),
  ];

  function handleKey({ id, key, path }: TypeRow, event: KeyboardEvent): void {
    if (key === undefined || !['F2', 'Delete'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'F2') setRenamedId(id);
    else removeKey(placeOf(path), key);
  }

  function renderRow(row: TypeRow, { isSelected }: { isSelected: boolean }): ReactNode {
    const entries = row.depth === 0 ? [] : entriesOf(row).filter(Boolean);
    return (
      <>
        <TypeIcon type={row.type} />
        {row.id === renamedId && row.key !== undefined ? (
          <CommitField
            code
            autoFocus
            size="sm"
            aria-label="Name of the key"
            className={styles.keyName}
            value={row.key}
            validate={(key) => keyNameFault(project, placeOf(row.path.slice(0, -1)), key)}
            onFocus={(event) => event.target.select()}
            onCommit={(key) => rename(row, key)}
            onDone={endRenaming}
          />
        ) : (
          <span className={row.key === undefined && row.depth > 0 ? styles.step : styles.key}>
            {row.label}
          </span>
        )}
        <TypeBadge hideIcon type={row.type} />
        {row.mark && <Badge tone={row.mark === 'required' ? 'accent' : undefined}>{row.mark}</Badge>}
        <span className={styles.description}>{row.type.description}</span>
        {entries.length > 0 && (
          <Menu
            align="end"
            items={entries}
            trigger={
              <IconButton
                size="sm"
                icon={Ellipsis}
                label={`More for ${row.label}`}
                tabIndex={isSelected ? 0 : -1}
                className={styles.more}
              />
            }
          />
        )}
      </>
    );
  }

  return (
    <>
      {(hidesKeys || search !== '') && (
        <SearchField
          size="sm"
          label="Search keys at any depth"
          className={styles.search}
          value={search}
          onChange={(text) => (text === '' ? unfoldTo(selected) : setSearch(text))}
        />
      )}
      {found?.count === 0 && <p className={styles.note}>No key has that in its name.</p>}
      {found?.count === MOST_MATCHES && (
        <p className={styles.note}>
          These are the nearest {MOST_MATCHES}. To narrow them, put a word of an outer key first.
        </p>
      )}
      <div className={styles.fill}>
        <VirtualTree
          ref={tree}
          label={`Keys of ${name}`}
          rows={rows}
          selectedId={typePathId(selected)}
          onSelect={({ path }) => onSelect(path)}
          onToggle={found ? () => undefined : toggle}
          onActivate={(row) => (row.key === undefined ? toggle(row) : setRenamedId(row.id))}
          onRowKeyDown={handleKey}
          rowProps={({ id }) => ({ className: id === renamedId ? styles.renamedRow : styles.keyRow })}
          renderRow={renderRow}
        />
      </div>
      {addsTo && (
        <div className={styles.treeFooter}>
          <Button size="sm" icon={Plus} onClick={() => add(addsTo)}>
            Add key
          </Button>
          {selected.length === 0 && rows.length > 1 && (
            <span className={styles.summary}>Select a key to set its type and rules.</span>
          )}
        </div>
      )}
      {naming && <NameTypeDialog place={naming} onClose={() => setNaming(undefined)} />}
    </>
  );
}
