import { ArrowRight, Download, House, Lightbulb, Redo2, Save, Settings, Undo2 } from 'lucide-react';
import { SHARE_CHOICES } from '../export/index.ts';
import { downloadProject, saveNow, useSaving } from '../storage/index.ts';
import {
  closeProject,
  type Command,
  openDialog,
  redo,
  showPage,
  undo,
  useCommands,
  useEditor,
} from '../store/index.ts';
import { toast } from '../ui/index.ts';
import { PAGES } from './Header.tsx';

/** There is never a need to, but people press the keys out of habit. */
async function save(): Promise<void> {
  await saveNow();
  if (useSaving.getState().failures.size > 0) return;
  const action = { label: 'Download', run: () => downloadProject(useEditor.getState().project) };
  toast('Every edit is saved in this browser.', { tone: 'success', action });
}

const COMMANDS: readonly Command[] = [
  {
    title: 'Undo',
    group: 'Edit',
    icon: Undo2,
    shortcut: 'Mod+Z',
    isEnabled: () => useEditor.getState().past.length > 0,
    run: undo,
  },
  {
    title: 'Redo',
    group: 'Edit',
    icon: Redo2,
    shortcut: ['Mod+Shift+Z', 'Mod+Y'],
    isEnabled: () => useEditor.getState().future.length > 0,
    run: redo,
  },
  { title: 'Save now', group: 'Project', icon: Save, shortcut: 'Mod+S', worksInFields: true, run: save },
  {
    title: 'Download the project',
    group: 'Project',
    icon: Download,
    keywords: ['export', 'file', 'backup'],
    run: () => downloadProject(useEditor.getState().project),
  },
  ...SHARE_CHOICES.map(({ label, description, icon, onSelect }) => ({
    title: `Share: ${label}`,
    group: 'Project',
    icon,
    keywords: ['export', 'download', description],
    run: onSelect,
  })),
  {
    title: 'Map by example',
    group: 'Edit',
    icon: Lightbulb,
    keywords: ['suggest', 'find the mapping', 'input and output'],
    isEnabled: () => useEditor.getState().project.flows.length > 0,
    run: () => openDialog('example'),
  },
  {
    title: 'Open settings',
    group: 'Project',
    icon: Settings,
    shortcut: 'Mod+,',
    worksInFields: true,
    keywords: ['options', 'hosts', 'time zone', 'encoding'],
    run: () => openDialog('settings'),
  },
  {
    title: 'Go to the start page',
    group: 'Go to',
    icon: House,
    keywords: ['home', 'close'],
    run: closeProject,
  },
  ...PAGES.map(({ value, label, shortcut }) => ({
    title: `Go to ${label}`,
    group: 'Go to',
    icon: ArrowRight,
    shortcut,
    run: () => showPage(value),
  })),
];

/** The commands that work on every page of an open project. */
export const useProjectCommands = (): void => useCommands(COMMANDS);
