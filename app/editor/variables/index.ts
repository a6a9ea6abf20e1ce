// The variables panel: each variable's tree of keys, and the dialogs in which its samples are given.
export { LikeInputButton } from './file/LikeInputButton.tsx';
export { askWorker } from './sample/askWorker.ts';
export { SampleDrop } from './sample/SampleDrop.tsx';
export { SampleText } from './sample/SampleText.tsx';
export {
  type Drafts,
  type DraftState,
  formShownBy,
  isBlankDraft,
  replacingCurrent,
  useDrafts,
} from './sample/useDrafts.ts';
export { WorkbookRows } from './sample/WorkbookRows.tsx';
export { VariablesPanel } from './VariablesPanel.tsx';
