// Editing types: the Types page, the forms for a key and its rules, and importing schemas.
export { KeyEditor } from './KeyEditor.tsx';
export { LiveField } from './LiveField.tsx';
export { LookupTable } from './LookupTable.tsx';
export { NameTypeDialog } from './NameTypeDialog.tsx';
export { RoleField } from './RoleField.tsx';
export { ROLE_OPTIONS } from './roles.ts';
export { TypePicker } from './TypePicker.tsx';
export { ValueField } from './ValueField.tsx';
