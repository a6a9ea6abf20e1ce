import { useEffect, type ReactNode } from 'react';
import { FileDrop } from '../storage/FileDrop.tsx';
import { downloadProject } from '../storage/files.ts';
import { StorageNotices } from '../storage/StorageNotices.tsx';
import { runShortcut } from '../store/commands.ts';
import { closeProject } from '../store/editing.ts';
import { useEditor } from '../store/state.ts';
import { Button } from '../ui/Button.tsx';
import { DragGhost } from '../ui/drag/DragGhost.tsx';
import { PanelBoundary } from '../ui/PanelBoundary.tsx';
import { lazyPart } from '../ui/lazyPart.ts';
import { Toaster } from '../ui/Toaster.tsx';
import { TooltipProvider } from '../ui/Tooltip.tsx';
import { Welcome } from '../welcome/Welcome.tsx';
import styles from './App.module.css';
import { Dialogs } from './Dialogs.tsx';
import { useAppCommands } from './useAppCommands.ts';

/** The welcome screen needs none of the workspace's code. */
const Workspace = lazyPart(async () => (await import('./Workspace.tsx')).Workspace);

const WAYS_OUT = (
  <>
    <Button onClick={() => downloadProject(useEditor.getState().project)}>Download the project</Button>
    <Button onClick={closeProject}>Close the project</Button>
  </>
);

export function App(): ReactNode {
  const projectId = useEditor((state) => state.projectId);
  const name = useEditor((state) => state.project.name);
  const isOpen = projectId !== undefined;
  useAppCommands();

  useEffect(() => {
    window.addEventListener('keydown', runShortcut);
    return () => window.removeEventListener('keydown', runShortcut);
  }, []);

  useEffect(() => {
    document.title = isOpen ? `${name} · Typeloom` : 'Typeloom';
  }, [isOpen, name]);

  return (
    <TooltipProvider>
      <div className={styles.app}>
        <StorageNotices />
        <PanelBoundary name="The editor" resetKey={projectId} actions={isOpen && WAYS_OUT}>
          {isOpen ? <Workspace key={projectId} /> : <Welcome />}
        </PanelBoundary>
      </div>
      <Dialogs />
      <Toaster />
      <DragGhost />
      <FileDrop />
    </TooltipProvider>
  );
}
