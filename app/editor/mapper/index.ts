export { canMap } from '../../engine/mapping/mappable.ts';
export { MappingField } from './MappingField.tsx';
