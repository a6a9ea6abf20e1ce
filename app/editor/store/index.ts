// The open project and where the user is in it. Every change goes through `edit`, which makes it one step of undo. A
// command is something that the palette and the shortcuts can run.
export { currentAnalysis, useAnalysis } from './analysis.ts';
export { allCommands, canRun, type Command, runShortcut, shortcutsOf, useCommands } from './commands.ts';
export {
  closeProject,
  edit,
  editAt,
  editFlow,
  newProjectId,
  openProject,
  redo,
  replaceProject,
  undo,
  withdraw,
} from './editing.ts';
export { acceptFix } from './fixes.ts';
export {
  closeDialog,
  closeMapper,
  convertFiles,
  openDialog,
  openMapper,
  requestSample,
  reveal,
  selectAction,
  setBottomOpen,
  showBottomTab,
  showFlow,
  showPage,
  showProblems,
  takeFilesToConvert,
  useReveal,
} from './navigation.ts';
export { actionPointerOf, flowIndexOf, settle, whereaboutsOf } from './places.ts';
export {
  type BottomTab,
  currentFlow,
  currentFlowPointer,
  type DialogName,
  type EditorState,
  type Page,
  useEditor,
  useFlow,
  useFlowPointer,
  useProject,
  type Whereabouts,
} from './state.ts';
