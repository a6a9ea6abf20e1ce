import type { Role } from '../../authoring/edits/index.ts';

export const ROLE_OPTIONS: readonly { value: Role; label: string }[] = [
  { value: 'input', label: 'Input' },
  { value: 'output', label: 'Output' },
  { value: 'local', label: 'Local' },
];

export const ROLE_HELP: Readonly<Record<Role, string>> = {
  input: 'Data that the flow is given.',
  output: 'What the flow gives back when it ends.',
  local: 'Holds a value while the flow runs.',
};
