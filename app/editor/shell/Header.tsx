import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { RunButton } from '../preview/RunButton.tsx';
import { redo, showPage, undo, useCommands, useEditor } from '../store/index.ts';
import { IconButton, SegmentedControl } from '../ui/index.ts';
import styles from './Header.module.css';

const PAGES = [
  { value: 'flow', label: 'Flow' },
  { value: 'types', label: 'Types' },
  { value: 'api', label: 'API' },
] as const;

export function Header(): ReactNode {
  const page = useEditor((state) => state.page);
  useCommands([
    { title: 'Undo', group: 'Edit', shortcut: 'Mod+Z', run: undo },
    { title: 'Redo', group: 'Edit', shortcut: 'Mod+Shift+Z', run: redo },
  ]);
  return (
    <header className={styles.header}>
      <div className={styles.start}>Typeloom</div>
      <SegmentedControl label="Page" value={page} onChange={showPage} options={PAGES} />
      <div className={styles.end}>
        <IconButton icon={Undo2} label="Undo" onClick={undo} />
        <IconButton icon={Redo2} label="Redo" onClick={redo} />
        <RunButton />
      </div>
    </header>
  );
}
