export { MappingField } from './MappingField.tsx';
