import { FileJson } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  addVariable,
  bindingNameFault,
  nextRole,
  type Role,
  startingValueFor,
} from '../../authoring/edits/index.ts';
import { freeName, pointerTo } from '../../engine/json/index.ts';
import { isSimple, JSON_TYPE, type Type } from '../../engine/types/index.ts';
import { editFlow, requestSample, useAnalysis, useFlow, useFlowPointer } from '../store/index.ts';
import { Button, Dialog, Field, TextField } from '../ui/index.ts';
import { RoleField } from './RoleField.tsx';
import { TypePicker } from './TypePicker.tsx';

interface NewVariableDialogProps {
  /** What the form starts with. */
  initial?: { name?: string; role?: Role; type?: Type };
  /** Called with the name once the variable is in the current flow, before `onClose`. */
  onCreated?: (name: string) => void;
  onClose: () => void;
}

function typeHelp(role: Role, type: Type): string | undefined {
  if (type.kind === 'json')
    return 'Press Sample to paste or drop an example. Its keys and their types are found for you.';
  const start = role === 'local' ? startingValueFor(type) : undefined;
  if (start === undefined) return undefined;
  return start === 0 ? 'It starts as 0.' : 'It starts as empty text.';
}

export function NewVariableDialog({ initial, onCreated, onClose }: NewVariableDialogProps): ReactNode {
  const flow = useFlow();
  const analysis = useAnalysis();
  const declaredAt = pointerTo(useFlowPointer(), 'variables', flow.variables.length, 'name');
  const [typedName, setTypedName] = useState(initial?.name ?? '');
  const [role, setRole] = useState(initial?.role ?? nextRole(flow));
  const [type, setType] = useState(initial?.type ?? JSON_TYPE);

  const faultOf = (name: string): string | undefined => bindingNameFault(analysis, declaredAt, name);
  const suggestion = freeName(role === 'local' ? 'value' : role, (name) => faultOf(name) !== undefined);
  const name = typedName.trim() || suggestion;
  const fault = faultOf(name);

  function create(): void {
    if (fault) return;
    editFlow('Add variable', (current) => addVariable(current, { name, role, type }));
    onCreated?.(name);
    onClose();
  }

  function createWithSample(): void {
    create();
    requestSample(name);
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      {!isSimple(type) && (
        <Button icon={FileJson} disabled={fault !== undefined} onClick={createWithSample}>
          Sample
        </Button>
      )}
      <Button type="submit" variant="primary" disabled={fault !== undefined}>
        Create
      </Button>
    </>
  );
  return (
    <Dialog size="sm" title="New variable" footer={footer} onSubmit={create} onClose={onClose}>
      <Field label="Name" error={fault}>
        <TextField code value={typedName} placeholder={suggestion} onChange={setTypedName} />
      </Field>
      <RoleField name={name} value={role} onChange={setRole} />
      <Field label="Type" help={typeHelp(role, type)}>
        <TypePicker value={type} onChange={setType} />
      </Field>
    </Dialog>
  );
}
