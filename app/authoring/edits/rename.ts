// Renames that rewrite every use. Each takes a name that its `...Fault` function accepts.
export { bindingNameFault, renameBinding } from './rename/binding.ts';
export { flowNameFault, renameFlow } from './rename/flow.ts';
export { keyNameFault, renameKey } from './rename/key.ts';
export { renameType } from './rename/type.ts';
