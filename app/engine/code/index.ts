// Generated JavaScript. `Code` is a piece of it, and only the `js` template makes one, quoting whatever a user wrote.
// A `Unit` collects the constants and shared declarations of one project's code.
export {
  type Code,
  commaList,
  comment,
  identifier,
  js,
  LINE_END,
  NO_CODE,
  separated,
  statements,
  typeName,
} from './code.ts';
export { evaluate, type Linker } from './link.ts';
export { Unit } from './unit.ts';
