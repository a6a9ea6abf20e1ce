// Published schemas as named types. Reading files gives the types found in them and their losses, which are the
// rules that could not be kept; a plan says how they join a project's own. `json` reads JSON Schema and OpenAPI, and
// `xsd` reads XML Schema.
export { isUrl, type SchemaFile, schemaText } from './files.ts';
export type { ImportedTypes, Loss } from './imported.ts';
export { applyImport, planImport, type PlannedType, type Resolution } from './plan.ts';
export { readTypes, typeCalled } from './read-types.ts';
export { type ChosenFile, mayHoldSchemas, schemaFilesAmong } from './unpack.ts';
