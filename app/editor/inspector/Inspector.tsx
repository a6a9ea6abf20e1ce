import { type ReactNode, Suspense } from 'react';
import { actionAt } from '../../authoring/edits/index.ts';
import { useEditor } from '../store/index.ts';
import { lazyPart } from '../ui/index.ts';
import { FlowGuide } from './FlowGuide.tsx';

const ActionInspector = lazyPart(async () => (await import('./ActionInspector.tsx')).ActionInspector);

/** The selected action's form, or a guide to the flow while none is selected. */
export function Inspector(): ReactNode {
  const at = useEditor((state) => state.selection);
  const action = useEditor(({ project }) => (at === undefined ? undefined : actionAt(project, at)));
  if (at === undefined || !action) return <FlowGuide />;
  return (
    <Suspense>
      <ActionInspector key={`${at} ${action.kind}`} at={at} action={action} />
    </Suspense>
  );
}
