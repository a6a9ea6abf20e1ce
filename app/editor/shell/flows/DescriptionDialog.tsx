import type { ReactNode } from 'react';
import { editAt, useFlow, useFlowPointer } from '../../store/index.ts';
import { Button, Dialog, Field, TextArea } from '../../ui/index.ts';

export function DescriptionDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { name, description = '' } = useFlow();
  const at = `${useFlowPointer()}/description`;
  const footer = (
    <Button variant="primary" onClick={onClose}>
      Done
    </Button>
  );
  return (
    <Dialog title={`Describe ${name}`} size="sm" footer={footer} onClose={onClose}>
      <Field label="Description" help="Shown in the list of flows.">
        <TextArea
          rows={4}
          placeholder="What does this flow do?"
          value={description}
          onChange={(text) => editAt('Describe flow', at, text || undefined, { mergeKey: at })}
        />
      </Field>
    </Dialog>
  );
}
