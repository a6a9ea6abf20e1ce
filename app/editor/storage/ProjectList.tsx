import { ArchiveRestore, Copy, Download, Trash2, Workflow } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { closeDialog, useEditor } from '../store/index.ts';
import { Badge, Button, IconButton } from '../ui/index.ts';
import type { StoredProject } from './database.ts';
import {
  deleteStored,
  downloadStored,
  duplicateStored,
  eraseProject,
  openStored,
  restoreStored,
} from './library.ts';
import { MAY_BE_CLEARED, useDurability } from './durability.ts';
import styles from './ProjectList.module.css';

const UNITS: readonly [unit: Intl.RelativeTimeFormatUnit, seconds: number][] = [
  ['year', 365 * 86_400],
  ['month', 30 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
];

/** Such as "just now", "5 minutes ago" or "yesterday". */
function timeAgo(time: number): string {
  const elapsed = (Date.now() - time) / 1000;
  const [unit, seconds] = UNITS.find(([, length]) => elapsed >= length) ?? [];
  if (!unit || !seconds) return 'just now';
  return new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(-Math.floor(elapsed / seconds), unit);
}

function ProjectRow({ stored: { id, name, savedAt } }: { stored: StoredProject }): ReactNode {
  const isOpen = useEditor((state) => state.projectId === id);
  return (
    <li aria-label={name} className={styles.row}>
      <button type="button" className={styles.main} onClick={() => (isOpen ? closeDialog() : openStored(id))}>
        <Workflow aria-hidden />
        <strong className="truncate">{name || 'Untitled'}</strong>
        {isOpen && <Badge tone="accent">Open</Badge>}
        {savedAt > 0 && <span className={styles.time}>{timeAgo(savedAt)}</span>}
      </button>
      <IconButton size="sm" icon={Download} label="Download" onClick={() => downloadStored(id)} />
      <IconButton size="sm" icon={Copy} label="Duplicate" onClick={() => duplicateStored(id)} />
      <IconButton size="sm" icon={Trash2} label="Delete" onClick={() => deleteStored(id, name)} />
    </li>
  );
}

function DeletedRow({ stored: { id, name, deletedAt = 0 } }: { stored: StoredProject }): ReactNode {
  const [isAsking, setIsAsking] = useState(false);
  return (
    <li aria-label={name} className={styles.row}>
      <span className={styles.main}>
        <Trash2 aria-hidden />
        <span className="truncate">{name || 'Untitled'}</span>
        <span className={styles.time}>{isAsking ? 'This cannot be undone.' : timeAgo(deletedAt)}</span>
      </span>
      {isAsking && (
        <Button size="sm" variant="danger" onClick={() => eraseProject(id)}>
          Yes, erase it
        </Button>
      )}
      {!isAsking && (
        <Button size="sm" icon={ArchiveRestore} onClick={() => restoreStored(id)}>
          Restore
        </Button>
      )}
      <Button size="sm" variant="ghost" onClick={() => setIsAsking(!isAsking)}>
        {isAsking ? 'Cancel' : 'Erase'}
      </Button>
    </li>
  );
}

export function ProjectList({
  label,
  projects,
}: {
  label: string;
  projects: readonly StoredProject[];
}): ReactNode {
  const { isRefused } = useDurability();
  const isAtRisk = isRefused && projects.some(({ deletedAt }) => deletedAt === undefined);
  return (
    <>
      <ul aria-label={label} className={styles.list}>
        {projects.map((stored) => {
          const Row = stored.deletedAt === undefined ? ProjectRow : DeletedRow;
          return <Row key={stored.id} stored={stored} />;
        })}
      </ul>
      {isAtRisk && <p className={styles.note}>{MAY_BE_CLEARED}</p>}
    </>
  );
}
