import type { ReactNode } from 'react';
import type { Role } from '../../authoring/edits/index.ts';
import { outputOf } from '../../engine/project/index.ts';
import { useFlow } from '../store/index.ts';
import { Field, SegmentedControl } from '../ui/index.ts';
import { ROLE_HELP, ROLE_OPTIONS } from './roles.ts';

interface RoleFieldProps {
  /** The name of the variable whose role this is. */
  name: string;
  value: Role;
  onChange: (role: Role) => void;
}

export function RoleField({ name, value, onChange }: RoleFieldProps): ReactNode {
  const output = outputOf(useFlow());
  const displaces = value === 'output' && output !== undefined && output.name !== name;
  return (
    <Field
      label="Role"
      help={displaces ? `A flow has one output, so ${output.name} becomes local.` : ROLE_HELP[value]}
    >
      <SegmentedControl label="Role" value={value} options={ROLE_OPTIONS} onChange={onChange} />
    </Field>
  );
}
