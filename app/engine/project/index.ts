// The project in memory: flows, variables, actions and mappings, as values that are never changed in place. It
// mirrors its file, so one pointer names a place in both. An operation is a flow published over HTTP.
export { versionFault } from './check-operations.ts';
export {
  isJsonParameter,
  isParameter,
  onTheWire,
  type RequestBody,
  requestBodyOf,
  type WireInput,
  wireInputsOf,
} from './inputs.ts';
export { expressionsIn, innerMappingsOf, namesDeclaredAt, namesDeclaredIn } from './mappings.ts';
export {
  type Action,
  type ActionKind,
  type CallAction,
  type EachMapping,
  environmentNameOf,
  type FieldsMapping,
  type Flow,
  type HttpOperation,
  inputsOf,
  type InputSource,
  isEachMapping,
  isFieldsMapping,
  mainInputOf,
  type Mapping,
  newFlow,
  newProject,
  outputOf,
  type Project,
  type RequestAction,
  type SavedTest,
  SECRET_STAND_IN,
  type SwitchAction,
  type SwitchCase,
  type Variable,
} from './model.ts';
export {
  addNamedType,
  asTypeName,
  exportNamedType,
  freeTypeName,
  namedType,
  nameTypeAt,
  removeNamedType,
  typeNameFault,
  withVariableOfType,
} from './named-types.ts';
export {
  chooseVersion,
  EVERY_VERSION,
  isBodiless,
  METHODS,
  type Operation,
  operationsIn,
  operationsOf,
  VERSION_KEY,
  type VersionMode,
  versionModeOf,
  versionsOf,
} from './operations.ts';
export { optionsOf } from './options.ts';
export { parameterNames, pathFault, type Segment, segmentsOf, trimPath } from './path-template.ts';
export { type SampleFacts, withSampleFacts } from './sample-facts.ts';
export {
  editParentOf,
  editTypeAt,
  ownerTypeName,
  ownerVariable,
  sampleValuesAt,
  storedPlace,
  typeAtPlace,
  typeOfOwner,
  type TypePlace,
  withHints,
  withSamples,
  withType,
} from './type-places.ts';
export {
  definitionProblems,
  definitionsOf,
  rememberSamples,
  samplesOf,
  typeOfVariable,
} from './variable-types.ts';
