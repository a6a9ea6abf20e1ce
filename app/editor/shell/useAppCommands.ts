import { FolderOpen, Keyboard, Library, Plus } from 'lucide-react';
import { newProject } from '../../engine/project/index.ts';
import { chooseProjectFile } from '../storage/index.ts';
import { openDialog, openProject, useCommands, type Command } from '../store/index.ts';
import { chooseTheme, THEME_CHOICES } from '../ui/index.ts';

const COMMANDS: readonly Command[] = [
  { title: 'New project', group: 'Project', icon: Plus, run: () => openProject(newProject('Untitled')) },
  {
    title: 'Open a file',
    group: 'Project',
    icon: FolderOpen,
    shortcut: 'Mod+O',
    worksInFields: true,
    keywords: ['import', 'upload'],
    run: chooseProjectFile,
  },
  { title: 'Show all projects', group: 'Project', icon: Library, run: () => openDialog('projects') },
  ...THEME_CHOICES.map(({ choice, label, icon }) => ({
    title: `Theme: ${label}`,
    group: 'View',
    icon,
    run: () => chooseTheme(choice),
  })),
  {
    title: 'Search commands',
    group: 'Help',
    shortcut: 'Mod+K',
    worksInFields: true,
    run: () => openDialog('commands'),
  },
  {
    title: 'Show keyboard shortcuts',
    group: 'Help',
    icon: Keyboard,
    shortcut: '?',
    run: () => openDialog('shortcuts'),
  },
];

/** The commands that work with or without an open project. */
export const useAppCommands = (): void => useCommands(COMMANDS);
