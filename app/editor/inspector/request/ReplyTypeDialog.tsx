import type { ReactNode } from 'react';
import { slotAfter, typeReplyBody } from '../../../authoring/edits/index.ts';
import { freeTypeName, typeNameFault } from '../../../engine/project/index.ts';
import { edit, useProject } from '../../store/index.ts';
import { NameDialog } from './NameDialog.tsx';

export function ReplyTypeDialog({ at, onClose }: { at: string; onClose: () => void }): ReactNode {
  const project = useProject();

  function create(name: string): void {
    const typed = typeReplyBody(project, at, name);
    edit(`Make the type ${name}`, () => typed.project, {
      // A new action goes after the selected one, and can read the body's keys only after this Assign.
      select: slotAfter(at),
      announce: `The body's keys are now in ${typed.variable}`,
    });
  }

  return (
    <NameDialog
      title="Make a type from the body"
      description="An Assign after the request checks each reply against this type and keeps the body in a new variable, whose keys you can map."
      initial={freeTypeName(project, 'ReplyBody')}
      action="Make the type"
      faultOf={(name) => typeNameFault(project, name)}
      onName={create}
      onClose={onClose}
    />
  );
}
