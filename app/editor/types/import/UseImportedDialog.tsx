import { useState, type ReactNode } from 'react';
import { counted } from '../../../engine/json/index.ts';
import { withVariableOfType } from '../../../engine/project/index.ts';
import { editFlow, showPage, useFlow } from '../../store/index.ts';
import { Button, Dialog, Field, Select } from '../../ui/index.ts';
import { roleEffect, type PortRole } from '../flowRoles.ts';

const ROLES: readonly [PortRole, string][] = [
  ['input', 'Input'],
  ['output', 'Output'],
];

/** The step after an import: it offers the new types to the flow that is shown. */
export function UseImportedDialog({
  names,
  count,
  onClose,
}: {
  names: readonly string[];
  /** How many types were imported, which may be more than are offered. */
  count: number;
  onClose: () => void;
}): ReactNode {
  const flow = useFlow();
  const [chosen, setChosen] = useState<Partial<Record<PortRole, string>>>({});
  const options = [
    { value: undefined, label: 'Leave as it is' },
    ...names.map((name) => ({ value: name, label: name })),
  ];

  function submit(): void {
    editFlow('Use imported types', (before) =>
      ROLES.reduce((edited, [role]) => {
        const name = chosen[role];
        return name === undefined ? edited : withVariableOfType(edited, name, role);
      }, before),
    );
    onClose();
    showPage('flow');
  }

  const footer = (
    <>
      <Button onClick={onClose}>Not now</Button>
      <Button variant="primary" disabled={(chosen.input ?? chosen.output) === undefined} onClick={submit}>
        Use in the flow
      </Button>
    </>
  );
  const title = `Imported ${count === 1 ? names.join() : counted(count, 'type')}`;
  return (
    <Dialog
      size="sm"
      title={title}
      description={`Should the flow ${flow.name} read or write one?`}
      footer={footer}
      onClose={onClose}
    >
      {ROLES.map(([role, label]) => (
        <Field key={role} label={label} help={roleEffect(flow, role)}>
          <Select
            value={chosen[role]}
            options={options}
            onChange={(name) => setChosen({ ...chosen, [role]: name })}
          />
        </Field>
      ))}
    </Dialog>
  );
}
