// What the graph, the inspector and the mapper share about actions: how each kind looks and reads, what can be done
// to one, and which are folded.
export { ActionIcon } from './ActionIcon.tsx';
export { actionMenu, flowMenu } from './actionMenu.ts';
export { focusInspector } from './focus.ts';
export { ACTION_GROUPS, hiddenTextsOf, phrasesOf, sentenceOf } from './looks.ts';
export {
  actionOfKey,
  add,
  canDrop,
  copy,
  cut,
  drop,
  duplicate,
  insert,
  lastSlot,
  nextSlot,
  nudge,
  paste,
  remove,
  toggleDisabled,
} from './operations.ts';
export { formatCount } from './phrases.ts';
export {
  focusSelection,
  selectAndFocus,
  setFolded,
  startAdding,
  unfoldAround,
  useGraphView,
} from './view.ts';
