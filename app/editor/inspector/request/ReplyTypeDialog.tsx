import type { ReactNode } from 'react';
import { actionAt, slotAfter, typeReplyBody, xmlBodiesOf } from '../../../authoring/edits/index.ts';
import { inferFromMarkup } from '../../../engine/formats/index.ts';
import { messageOf } from '../../../engine/json/index.ts';
import { freeTypeName, type RequestAction, typeNameFault } from '../../../engine/project/index.ts';
import { currentAnalysis, edit, useProject } from '../../store/index.ts';
import { toast } from '../../ui/index.ts';
import { NameDialog } from './NameDialog.tsx';

export function ReplyTypeDialog({ at, onClose }: { at: string; onClose: () => void }): ReactNode {
  const project = useProject();

  async function create(name: string): Promise<void> {
    const texts = xmlBodiesOf(actionAt(project, at) as RequestAction);
    const xml = texts.length > 0 ? await inferFromMarkup(texts) : undefined;
    for (const notice of xml?.notices ?? []) toast(notice);
    const typed = typeReplyBody(currentAnalysis().project, at, name, xml?.type);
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
      onName={(name) =>
        void create(name).catch((error: unknown) => toast(messageOf(error), { tone: 'danger' }))
      }
      onClose={onClose}
    />
  );
}
