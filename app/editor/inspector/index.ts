// The form of the selected action, or a guide to the flow while none is selected.
export { Inspector } from './Inspector.tsx';
export { headerNameFault, NamedValues } from './request/NamedValues.tsx';
