import type { ReactNode } from 'react';
import { closeDialog } from '../store/navigation.ts';
import { useEditor } from '../store/state.ts';
import { PanelBoundary } from '../ui/PanelBoundary.tsx';
import { lazyPart } from './lazyPart.ts';

const ExampleDialog = lazyPart(async () => (await import('../suggest/ExampleDialog.tsx')).ExampleDialog);

export function Dialogs(): ReactNode {
  const dialog = useEditor((state) => state.dialog);
  return (
    <PanelBoundary name="The dialog" resetKey={dialog}>
      {dialog === 'example' && <ExampleDialog onClose={closeDialog} />}
    </PanelBoundary>
  );
}
