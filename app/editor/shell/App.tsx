import { useEffect, type ReactNode } from 'react';
import { runShortcut } from '../store/commands.ts';
import { useEditor } from '../store/state.ts';
import { DragGhost } from '../ui/drag/DragGhost.tsx';
import { PanelBoundary } from '../ui/PanelBoundary.tsx';
import { Toaster } from '../ui/Toaster.tsx';
import { TooltipProvider } from '../ui/Tooltip.tsx';
import { Welcome } from '../welcome/Welcome.tsx';
import { Dialogs } from './Dialogs.tsx';
import { Workspace } from './Workspace.tsx';

export function App(): ReactNode {
  const projectId = useEditor((state) => state.projectId);

  useEffect(() => {
    window.addEventListener('keydown', runShortcut);
    return () => window.removeEventListener('keydown', runShortcut);
  }, []);

  return (
    <TooltipProvider>
      <PanelBoundary name="The editor" resetKey={projectId}>
        {projectId === undefined ? <Welcome /> : <Workspace key={projectId} />}
      </PanelBoundary>
      <Dialogs />
      <Toaster />
      <DragGhost />
    </TooltipProvider>
  );
}
