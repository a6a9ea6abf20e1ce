import type { ComponentType, ReactNode } from 'react';
import { RefusalDialog, useRefusal } from '../storage/index.ts';
import { closeDialog, type DialogName, useEditor } from '../store/index.ts';
import { Button, Dialog, lazyPart, PanelBoundary } from '../ui/index.ts';
import { CommandPalette } from './CommandPalette.tsx';

const DIALOGS: Record<DialogName, ComponentType<{ onClose: () => void }>> = {
  // Never fetched on demand: what is typed straight after its shortcut must reach it.
  commands: CommandPalette,
  example: lazyPart(async () => (await import('../mapper/example/ExampleDialog.tsx')).ExampleDialog),
  export: lazyPart(async () => (await import('../export/ExportDialog.tsx')).ExportDialog),
  projects: lazyPart(async () => (await import('../storage/ProjectsDialog.tsx')).ProjectsDialog),
  settings: lazyPart(async () => (await import('../settings/SettingsDialog.tsx')).SettingsDialog),
  sharePage: lazyPart(async () => (await import('../export/PageDialog.tsx')).PageDialog),
  shareProject: lazyPart(async () => (await import('../export/ProjectDialog.tsx')).ProjectDialog),
  shortcuts: lazyPart(async () => (await import('./ShortcutsDialog.tsx')).ShortcutsDialog),
};

const BROKEN = (
  <Dialog
    title="This dialog stopped working"
    size="sm"
    footer={<Button onClick={() => location.reload()}>Reload the page</Button>}
    onClose={closeDialog}
  >
    Your project is unharmed. Close this and try again, or reload the page.
  </Dialog>
);

export function Dialogs(): ReactNode {
  const dialog = useEditor((state) => state.dialog);
  const { refusal } = useRefusal();
  const Shown = dialog && DIALOGS[dialog];
  return (
    <>
      {Shown && (
        <PanelBoundary key={dialog} name="The dialog" fallback={BROKEN}>
          <Shown onClose={closeDialog} />
        </PanelBoundary>
      )}
      {refusal && <RefusalDialog refusal={refusal} />}
    </>
  );
}
