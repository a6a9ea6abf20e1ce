// The project file: its shape, reading and writing it, the migrations from older formats, and applying a fix's edits.
export { applyFix } from './edits.ts';
export { parseProject, projectText } from './file.ts';
