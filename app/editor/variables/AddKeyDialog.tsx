import { useRef, useState, type ReactNode } from 'react';
import { keyNameFault } from '../../authoring/edits/index.ts';
import { editTypeAt, type Project, typeAtPlace, type TypePlace } from '../../engine/project/index.ts';
import { addKey, definitionPointer, retype } from '../../engine/schema/index.ts';
import { objectOf, STRING, type Type } from '../../engine/types/index.ts';
import { edit, useProject } from '../store/index.ts';
import { TypePicker } from '../types/index.ts';
import { Button, Checkbox, Dialog, Field, TextField } from '../ui/index.ts';

interface AddKeyDialogProps {
  /** The place of an object, or of Json that is to become one. */
  place: TypePlace;
  /** How the place is named on the screen. */
  name: string;
  onClose: () => void;
}

/** A key added to a named type goes where that type is defined. */
function definingPlace(project: Project, place: TypePlace): TypePlace {
  const type = typeAtPlace(project, place);
  return type?.kind === 'named'
    ? definingPlace(project, { owner: definitionPointer(type.name), path: [] })
    : place;
}

export function AddKeyDialog({ place, name, onClose }: AddKeyDialogProps): ReactNode {
  const project = useProject();
  const nameField = useRef<HTMLInputElement>(null);
  const [key, setKey] = useState('');
  const [type, setType] = useState<Type>(STRING);
  const [required, setRequired] = useState(true);
  const fault = keyNameFault(project, place, key);

  function add(): void {
    const withKey = (parent: Type): Type =>
      addKey(parent.kind === 'json' ? retype(parent, objectOf([])) : parent, key, { type, required });
    edit('Add key', (current) => editTypeAt(current, definingPlace(current, place), withKey));
  }

  function addAndClose(): void {
    if (fault) return;
    add();
    onClose();
  }

  function addAndGoOn(): void {
    add();
    setKey('');
    nameField.current?.focus();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button disabled={fault !== undefined} onClick={addAndGoOn}>
        Add, then another
      </Button>
      <Button type="submit" variant="primary" disabled={fault !== undefined}>
        Add key
      </Button>
    </>
  );
  return (
    <Dialog size="sm" title={`Add a key to ${name}`} footer={footer} onSubmit={addAndClose} onClose={onClose}>
      <Field label="Name" error={key !== '' && fault}>
        <TextField ref={nameField} code value={key} onChange={setKey} />
      </Field>
      <Field label="Type">
        <TypePicker value={type} onChange={setType} />
      </Field>
      <Checkbox label="Required" help="The key must be there." checked={required} onChange={setRequired} />
    </Dialog>
  );
}
