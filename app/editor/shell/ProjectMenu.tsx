import {
  ChevronDown,
  Copy,
  Download,
  FileCode,
  FolderOpen,
  Keyboard,
  Library,
  Pencil,
  Plus,
  Settings,
  Trash2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { newProject } from '../../engine/project/index.ts';
import { chooseProjectFile, copyOf, deleteStored, downloadProject } from '../storage/index.ts';
import { editAt, openDialog, openProject, useCommands, useEditor } from '../store/index.ts';
import { Button, IconButton, Menu, toast, Tooltip, type MenuEntry } from '../ui/index.ts';
import styles from './Header.module.css';
import { RenameField } from './RenameField.tsx';
import { useRenaming } from './useRenaming.ts';

function duplicate(): void {
  openProject(copyOf(useEditor.getState().project));
  toast('You are now in the copy.');
}

function remove(): void {
  const { projectId, project } = useEditor.getState();
  if (projectId !== undefined) void deleteStored(projectId, project.name);
}

const ENTRIES: readonly MenuEntry[] = [
  { label: 'Download', icon: Download, onSelect: () => downloadProject(useEditor.getState().project) },
  { label: 'Export as a module', icon: FileCode, onSelect: () => openDialog('export') },
  { label: 'Duplicate', icon: Copy, onSelect: duplicate },
  { label: 'Settings', icon: Settings, shortcut: 'Mod+,', onSelect: () => openDialog('settings') },
  'separator',
  { label: 'New project', icon: Plus, onSelect: () => openProject(newProject('Untitled')) },
  { label: 'Open a file', icon: FolderOpen, shortcut: 'Mod+O', onSelect: chooseProjectFile },
  { label: 'All projects', icon: Library, onSelect: () => openDialog('projects') },
  { label: 'Keyboard shortcuts', icon: Keyboard, shortcut: '?', onSelect: () => openDialog('shortcuts') },
  'separator',
  { label: 'Delete project', icon: Trash2, danger: true, onSelect: remove },
];

/** The project's name, which a click turns into a field, and its menu. */
export function ProjectMenu(): ReactNode {
  const name = useEditor((state) => state.project.name);
  const { isRenaming, start, finish, button } = useRenaming();
  useCommands([
    { title: 'Rename the project', group: 'Project', icon: Pencil, run: start },
    { title: 'Duplicate the project', group: 'Project', icon: Copy, run: duplicate },
  ]);
  return (
    <div className={styles.project}>
      {isRenaming ? (
        <RenameField
          label="Project name"
          value={name}
          validate={(text) => (text.trim() === '' ? 'A name is needed.' : undefined)}
          onCommit={(text) => editAt('Rename project', '/name', text.trim())}
          onDone={finish}
        />
      ) : (
        <h1>
          <Tooltip content="Rename the project">
            <Button ref={button} variant="ghost" className={styles.name} onClick={start}>
              <span className="truncate">{name || 'Untitled'}</span>
            </Button>
          </Tooltip>
        </h1>
      )}
      <Menu
        items={[{ label: 'Rename', icon: Pencil, onSelect: start }, ...ENTRIES]}
        trigger={<IconButton size="sm" icon={ChevronDown} label="Project menu" />}
      />
    </div>
  );
}
