import { useState, type ReactNode } from 'react';
import {
  freeTypeName,
  nameTypeAt,
  ownerTypeName,
  ownerVariable,
  type Project,
  typeNameFault,
  type TypePlace,
} from '../../engine/project/index.ts';
import { keyOfStep } from '../../engine/types/index.ts';
import { edit, useProject } from '../store/index.ts';
import { Button, Dialog, Field, TextField } from '../ui/index.ts';

function suggestedName(project: Project, { owner, path }: TypePlace): string {
  const key = path.map(keyOfStep).findLast((name) => name !== undefined);
  const base = key ?? ownerVariable(project, owner)?.name ?? ownerTypeName(owner) ?? '';
  return freeTypeName(project, path.at(-1) === 'items' ? `${base} item` : base);
}

/** Asks for a name, and makes a named type of what stands at the place. */
export function NameTypeDialog({ place, onClose }: { place: TypePlace; onClose: () => void }): ReactNode {
  const project = useProject();
  const [name, setName] = useState(() => suggestedName(project, place));
  const fault = typeNameFault(project, name);

  function submit(): void {
    if (fault) return;
    edit('Make named type', (current) => nameTypeAt(current, place, name), {
      announce: `${name} is now on the Types page.`,
    });
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={fault !== undefined}>
        Make named type
      </Button>
    </>
  );
  return (
    <Dialog
      size="sm"
      title="Make a named type"
      description="Other variables and keys can then share it."
      footer={footer}
      onSubmit={submit}
      onClose={onClose}
    >
      <Field label="Name" error={fault}>
        <TextField code value={name} onChange={setName} />
      </Field>
    </Dialog>
  );
}
