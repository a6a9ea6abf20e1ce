// Running a project. A `Program` is a checked project whose code is loaded; a `CompiledFlow` is one of its flows, and
// its outline is all of it but the code. Inputs are checked on the way in and the output on the way out.
export { type Difference, differencesBetween } from './differences.ts';
export {
  type FlowInput,
  type GivenFile,
  type GivenInput,
  mayBeLeftOut,
  readSettingsOf,
  textValue,
} from './given-inputs.ts';
export { readInputsToShow } from './keys/fill.ts';
export { checkedInputsOf, liesInUnusedKeys } from './keys/input-types.ts';
export { loadProgram } from './load-program.ts';
export { type CompiledFlow, compileProject, type Probe, type Program } from './program.ts';
export { causeOf, type Reject, type RejectFault, siftedTypeOf } from './rejects.ts';
export { writeResultFile, writeSettingsOf } from './result-file.ts';
export {
  type FileNotice,
  type FilesProgress,
  type FilesResult,
  readGivenInputs,
  runOnFiles,
} from './run-files.ts';
export { writeOutput } from './run-flow.ts';
export { outputText, runJson } from './run-json.ts';
export { runSavedTest } from './saved-tests.ts';
export { trimToUsedKeys } from './used-keys.ts';
