export { xml as codec } from '../../formats/xml/index.ts';
