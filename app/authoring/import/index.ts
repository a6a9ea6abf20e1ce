// Published schemas as named types. Reading a document gives the types found in it and their losses, which are the
// rules that could not be kept; a plan says how they join a project's own.
export { applyImport, planImport, type PlannedType, type Resolution } from './plan.ts';
export { type ImportedTypes, type Loss, readTypes } from './read-types.ts';
