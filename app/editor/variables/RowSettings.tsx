import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Role } from '../../authoring/edits/index.ts';
import type { TypePlace } from '../../engine/project/index.ts';
import { typePathId } from '../../engine/types/index.ts';
import { KeyEditor, RoleField } from '../types/index.ts';
import { Alert, Button, CommitField, Field, IconButton, Popover } from '../ui/index.ts';
import styles from './panel.module.css';
import { canRename, changeRole, rowNameFault, takeHints } from './rowEdits.ts';
import { hintsByRow } from './tree/hintsByRow.ts';
import type { KeyRow } from './tree/rows.ts';

interface RowSettingsProps {
  row: KeyRow;
  place: TypePlace;
  anchor: Element;
  onRename: (name: string) => void;
  onClose: () => void;
}

/** The name, role, type and rules of a variable or key, beside the panel. */
export function RowSettings({ row, place, anchor, onRename, onClose }: RowSettingsProps): ReactNode {
  const hint = hintsByRow(row.root).get(typePathId(row.path));
  const close = <IconButton size="sm" icon={X} label="Close" tabIndex={-1} onClick={onClose} />;
  return (
    <Popover
      open
      label={`Settings of ${row.label}`}
      side="right"
      anchor={anchor}
      className={styles.settings}
      onOpenChange={onClose}
    >
      <Field label="Name" actions={close}>
        <CommitField
          code
          readOnly={!canRename(row)}
          value={row.label}
          validate={(name) => rowNameFault(row, name)}
          onCommit={onRename}
        />
      </Field>
      {row.depth === 0 && (
        <RoleField
          name={row.label}
          value={row.root.tag as Role}
          onChange={(role) => changeRole(place.owner, role)}
        />
      )}
      {hint && (
        <Alert
          tone="accent"
          actions={
            <Button size="sm" onClick={() => takeHints(place.owner, [hint])}>
              {hint.title}
            </Button>
          }
        >
          {hint.reason} {hint.caution}
        </Alert>
      )}
      <KeyEditor place={place} />
    </Popover>
  );
}
