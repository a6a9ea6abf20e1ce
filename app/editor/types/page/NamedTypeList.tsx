import { CircleAlert, FileInput, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { definitionProblems, ownerTypeName } from '../../../engine/project/index.ts';
import { type Definitions, describeType, type Type } from '../../../engine/types/index.ts';
import { useEditor } from '../../store/index.ts';
import { Button, PanelHeader, SearchField, TypeIcon, VirtualTree } from '../../ui/index.ts';
import styles from './page.module.css';

interface NamedTypeListProps {
  definitions: Definitions;
  selected: string;
  onSelect: (name: string) => void;
  onNew: () => void;
  onImport: () => void;
}

/** A shorter list is taken in at a glance, and gets no search. */
const SEARCHED_FROM = 10;

export function typeSummaryOf(type: Type): string {
  if (type.kind === 'oneOf') return `One of ${type.variants.length}`;
  if (type.kind !== 'object' || type.isResponse) return describeType(type);
  return type.fields.size === 1 ? '1 key' : `${type.fields.size} keys`;
}

export function NamedTypeList({
  definitions,
  selected,
  onSelect,
  onNew,
  onImport,
}: NamedTypeListProps): ReactNode {
  const problems = useEditor((state) => definitionProblems(state.project));
  const [search, setSearch] = useState('');
  const faulty = new Set(problems.map(({ at }) => ownerTypeName(at)));
  const rows = Array.from(definitions, ([name, type]) => ({ id: name, label: name, depth: 0, type })).filter(
    ({ id }) => id.toLowerCase().includes(search.trim().toLowerCase()),
  );
  return (
    <div className={styles.list}>
      <PanelHeader title="Named types">
        <Button size="sm" variant="ghost" icon={FileInput} onClick={onImport}>
          Import
        </Button>
        <Button size="sm" variant="ghost" icon={Plus} aria-label="New type" onClick={onNew}>
          New
        </Button>
      </PanelHeader>
      {(definitions.size >= SEARCHED_FROM || search !== '') && (
        <SearchField
          size="sm"
          label="Search named types"
          className={styles.search}
          value={search}
          onChange={setSearch}
        />
      )}
      {rows.length === 0 && <p className={styles.note}>No type has that in its name.</p>}
      <div className={styles.fill}>
        <VirtualTree
          label="Named types"
          rows={rows}
          selectedId={selected}
          onSelect={({ id }) => onSelect(id)}
          onToggle={() => undefined}
          rowProps={() => ({ className: styles.flatRow })}
          renderRow={({ id, type }) => (
            <>
              <TypeIcon type={type} />
              <span className="truncate">{id}</span>
              {faulty.has(id) && (
                <CircleAlert role="img" aria-label="Has a problem" className={styles.faulty} />
              )}
              <span className={styles.summary}>{typeSummaryOf(type)}</span>
            </>
          )}
        />
      </div>
    </div>
  );
}
