// The field mapper, where keys are dragged from sources to targets, and Map by example, which fills it in.
export { FormSection, NameField, ProblemsAt, WholeNumberField } from './fields.tsx';
export { MappingField } from './MappingField.tsx';
