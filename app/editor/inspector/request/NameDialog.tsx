import { useState, type ReactNode } from 'react';
import { Button, Dialog, Field, TextField } from '../../ui/index.ts';

interface NameDialogProps {
  title: string;
  description: string;
  initial: string;
  /** The words on the main button. */
  action: string;
  faultOf: (name: string) => string | undefined;
  onName: (name: string) => void;
  onClose: () => void;
}

/** Asks for the name of something new. */
export function NameDialog({
  initial,
  action,
  faultOf,
  onName,
  onClose,
  ...words
}: NameDialogProps): ReactNode {
  const [typed, setTyped] = useState(initial);
  const fault = faultOf(typed.trim());

  function submit(): void {
    if (fault) return;
    onName(typed.trim());
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={fault !== undefined}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog size="sm" {...words} footer={footer} onSubmit={submit} onClose={onClose}>
      <Field label="Name" error={fault}>
        <TextField code value={typed} onChange={setTyped} onFocus={({ target }) => target.select()} />
      </Field>
    </Dialog>
  );
}
