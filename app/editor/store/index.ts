export { currentAnalysis, useAnalysis } from './analysis.ts';
export { useCommands, type Command } from './commands.ts';
export {
  acceptFix,
  edit,
  editAt,
  editFlow,
  openProject,
  redo,
  undo,
  withdraw,
  type EditOptions,
} from './editing.ts';
export {
  closeDialog,
  closeMapper,
  openDialog,
  openMapper,
  requestSample,
  reveal,
  selectAction,
  showBottomTab,
  showFlow,
  showPage,
  useReveal,
} from './navigation.ts';
export { actionPointerOf } from './places.ts';
export {
  currentFlow,
  currentFlowPointer,
  useEditor,
  useFlow,
  useFlowPointer,
  useProject,
  type EditorState,
} from './state.ts';
