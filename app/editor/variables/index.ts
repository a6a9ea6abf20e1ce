// The variables panel: each variable's tree of keys, and the dialogs in which its samples are given.
export { askWorker } from './sample/askWorker.ts';
export { SampleDrop } from './sample/SampleDrop.tsx';
export { SampleText } from './sample/SampleText.tsx';
export {
  type Drafts,
  type DraftState,
  isBlankDraft,
  replacingCurrent,
  useDrafts,
} from './sample/useDrafts.ts';
export { VariablesPanel } from './VariablesPanel.tsx';
