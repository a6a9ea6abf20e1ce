export { csv as codec } from '../../formats/csv/index.ts';
