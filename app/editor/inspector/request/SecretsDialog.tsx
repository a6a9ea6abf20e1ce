import { useState, type ReactNode } from 'react';
import { Button, Dialog, Field, TextField } from '../../ui/index.ts';
import { keepSecrets, useSecrets } from './secrets.ts';

interface SecretsDialogProps {
  names: readonly string[];
  onSend: () => void;
  onClose: () => void;
}

export function SecretsDialog({ names, onSend, onClose }: SecretsDialogProps): ReactNode {
  const known = useSecrets();
  const [typed, setTyped] = useState(() => new Map(names.map((name) => [name, known.get(name) ?? ''])));

  function submit(): void {
    keepSecrets(typed);
    onClose();
    onSend();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary">
        Send
      </Button>
    </>
  );
  return (
    <Dialog
      size="sm"
      title="Secrets for this request"
      description="They are never saved, and are forgotten when you leave the project or reload the page."
      footer={footer}
      onSubmit={submit}
      onClose={onClose}
    >
      {names.map((name) => (
        <Field key={name} label={name} help={`Outside the editor it is read from TYPELOOM_VAR_${name}.`}>
          <TextField
            type="password"
            value={typed.get(name) ?? ''}
            onChange={(text) => setTyped(new Map(typed).set(name, text))}
          />
        </Field>
      ))}
    </Dialog>
  );
}
