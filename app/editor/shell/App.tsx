import { useEffect, type ReactNode } from 'react';
import { downloadProject, FileDrop, StorageNotices } from '../storage/index.ts';
import { closeProject, runShortcut, useEditor } from '../store/index.ts';
import { Button, DragGhost, lazyPart, PanelBoundary, Toaster, TooltipProvider } from '../ui/index.ts';
import { Welcome } from '../welcome/index.ts';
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
