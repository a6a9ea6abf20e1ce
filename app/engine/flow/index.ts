// Checks a project and translates it to JavaScript, in one walk. One definition holds all that is known of a kind of
// action. A block is a list of actions inside an action. An `Analysis` is what is known of a project without running
// it.
export {
  ACTIONS,
  blocksOf,
  definitionFor,
  enabledActions,
  flowCalledBy,
  isAction,
  isLoop,
  listIteratedBy,
  mappedBy,
  namesDeclaredBy,
  walkActions,
  writtenBy,
} from './actions/catalog.ts';
export { DEFAULT_MOST_PASSES } from './actions/while.ts';
export { analyse, type Analysis } from './analysis.ts';
