import { ACTIONS } from '../../engine/flow/index.ts';
import type { Action } from '../../engine/project/index.ts';
import { hiddenTextsOf, sentenceOf } from '../actions/index.ts';

/** True where every word of the search is somewhere in the action, not counting the actions inside it. */
export function matchesSearch(action: Action, search: string): boolean {
  if (search.trim() === '') return false;
  const texts = [ACTIONS[action.kind].title, action.label, sentenceOf(action), ...hiddenTextsOf(action)];
  const text = texts.join('\n').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}
