import { Redo2, Search, Settings, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ShareMenu } from '../export/index.ts';
import { RunButton } from '../preview/index.ts';
import { ProblemCount } from '../problems/index.ts';
import { SaveStatus } from '../storage/index.ts';
import { closeProject, openDialog, redo, showPage, undo, useEditor } from '../store/index.ts';
import { IconButton, Logo, SegmentedControl, ThemeMenu, Tooltip } from '../ui/index.ts';
import styles from './Header.module.css';
import { ProjectMenu } from './ProjectMenu.tsx';
import { Guarded } from './Region.tsx';

export const PAGES = [
  { value: 'flow', label: 'Flow', shortcut: 'Alt+1' },
  { value: 'types', label: 'Types', shortcut: 'Alt+2' },
  { value: 'convert', label: 'Convert', shortcut: 'Alt+4' },
  { value: 'api', label: 'API', shortcut: 'Alt+3' },
] as const;

function HistoryButtons(): ReactNode {
  const canUndo = useEditor((state) => state.past.length > 0);
  const canRedo = useEditor((state) => state.future.length > 0);
  return (
    <>
      <IconButton icon={Undo2} label="Undo" shortcut="Mod+Z" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" shortcut="Mod+Shift+Z" disabled={!canRedo} onClick={redo} />
    </>
  );
}

export function Header(): ReactNode {
  const page = useEditor((state) => state.page);
  return (
    <header className={styles.header}>
      <div className={styles.start}>
        <Tooltip content="Start page">
          <button type="button" aria-label="Start page" className={styles.home} onClick={closeProject}>
            <Logo size={22} />
          </button>
        </Tooltip>
        <ProjectMenu />
        <SaveStatus />
      </div>
      <SegmentedControl label="Page" value={page} onChange={showPage} options={PAGES} />
      <div className={styles.end}>
        <HistoryButtons />
        <span className={styles.divider} />
        <IconButton icon={Search} label="Commands" shortcut="Mod+K" onClick={() => openDialog('commands')} />
        <IconButton
          icon={Settings}
          label="Settings"
          shortcut="Mod+,"
          onClick={() => openDialog('settings')}
        />
        <ThemeMenu />
        <span className={styles.divider} />
        <Guarded>
          <ProblemCount />
        </Guarded>
        <ShareMenu />
        <Guarded>
          <RunButton />
        </Guarded>
      </div>
    </header>
  );
}
