import type { ReactNode } from 'react';
import { NameTypeDialog } from '../types/index.ts';
import { lazyPart } from '../ui/index.ts';
import { AddKeyDialog } from './AddKeyDialog.tsx';
import { LikeInputDialog } from './file/LikeInputButton.tsx';
import { typePlaceOf } from './rowEdits.ts';
import type { RowTask } from './rowMenu.ts';
import { RowSettings } from './RowSettings.tsx';
import { innermostTypeOf, type KeyRow } from './tree/rows.ts';

const FileDialog = lazyPart(async () => (await import('./file/FileDialog.tsx')).FileDialog);

interface RowTaskViewProps {
  task: Exclude<RowTask, 'rename'>;
  row: KeyRow;
  /** The tree that the row is in. */
  anchor: Element;
  onRename: (name: string) => void;
  onClose: () => void;
}

/** The popover or dialog that is open for a row. Keys and type names go to what a list holds, not to the list. */
export function RowTaskView({ task, row, anchor, onRename, onClose }: RowTaskViewProps): ReactNode {
  const place = typePlaceOf(row);
  if (!place) return null;
  const content = { ...place, path: innermostTypeOf(row.type, row.path).path };
  switch (task) {
    case 'settings':
      return <RowSettings row={row} place={place} anchor={anchor} onRename={onRename} onClose={onClose} />;
    case 'addKey':
      return <AddKeyDialog place={content} name={row.label} onClose={onClose} />;
    case 'file':
      return <FileDialog at={place.owner} onClose={onClose} />;
    case 'likeInput':
      return <LikeInputDialog onClose={onClose} />;
    case 'nameType':
      return <NameTypeDialog place={content} onClose={onClose} />;
  }
}
