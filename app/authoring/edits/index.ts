// The changes that a user can make to a project, each a pure function from a project to a new one: adding and moving
// actions, changing variables and settings, and renames that rewrite every use.
export {
  actionAt,
  type ActionEdit,
  actionsText,
  canMove,
  containerOf,
  containersOf,
  duplicateAction,
  insertActions,
  moveAction,
  parseActions,
  removeAction,
  setDisabled,
  slotAfter,
} from './action-edits.ts';
export { type Completion, completionsAt, explanationAt } from './completion.ts';
export { describePlace } from './describe-place.ts';
export { addFlow, duplicateFlow, moveFlowToFront, removeFlow } from './flow-edits.ts';
export { hostEntryOf, unlistedHostOf } from './host-entry.ts';
export {
  bindingsToRead,
  type KeyChoice,
  keysOfBinding,
  keysOfType,
  readableKeys,
  writableKeys,
} from './keys.ts';
export { type Entered, exampleText, readLiteral, starterValue, textToEdit } from './literal-text.ts';
export { actionForKey, callTo, newAction, offerCases } from './new-actions.ts';
export { type OptionChange, setOption } from './option-edits.ts';
export { getAllPages, plainQueryOf } from './paging/build.ts';
export {
  type BodyPath,
  namesKnownFrom,
  type NextSource,
  type Paging,
  pagingChoices,
  parameterFor,
  proposePaging,
  valueAt,
} from './paging/propose.ts';
export {
  addSecret,
  hasStoredValue,
  publish,
  setInputSource,
  setPath,
  setServiceText,
  setWireKey,
} from './publish.ts';
export { bindingNameFault, renameBinding } from './rename/binding.ts';
export { flowNameFault, renameFlow } from './rename/flow.ts';
export { keyNameFault, renameKey } from './rename/key.ts';
export { renameType } from './rename/type.ts';
export {
  headerLines,
  namesDeclaredIn,
  parseHeaderLines,
  readSampleReply,
  sampleRepliesOf,
  sampleReplyText,
  slotBehind,
  typedBodyOf,
  typeReplyBody,
  withoutSampleReply,
  withSampleReply,
  xmlBodiesOf,
} from './sample-reply.ts';
export { STARTER_INPUT, starterProject } from './starter.ts';
export { type TypeUse, usesOfType } from './type-uses.ts';
export {
  addVariable,
  duplicateVariable,
  nextRole,
  type Role,
  roleOf,
  setRole,
  startingValueFor,
} from './variable-edits.ts';
