import { ACTIONS, blocksOf } from '../../engine/flow/index.ts';
import { type Action, isEachMapping, type Mapping } from '../../engine/project/index.ts';
import { sentenceOf } from '../actions/index.ts';

function textsOf(mapping: Mapping | undefined = ''): string[] {
  if (typeof mapping === 'string') return [mapping];
  if (isEachMapping(mapping)) return [mapping.in, mapping.where ?? '', ...textsOf(mapping.to)];
  return [...mapping.fields].flatMap(([key, inner]) => [key, ...textsOf(inner)]);
}

/** What the action holds that its sentence leaves out. */
function hiddenTexts(action: Action): string[] {
  switch (action.kind) {
    case 'assign':
    case 'log':
      return textsOf(action.value);
    case 'addItem':
      return textsOf(action.item);
    case 'call':
      return [...(action.inputs?.values() ?? [])].flatMap((input) => textsOf(input));
    case 'request':
      return [...(action.query ?? []), ...(action.headers ?? []), textsOf(action.body)].flat();
    case 'if':
      return [action.condition];
    case 'removeItems':
      return [action.where];
    case 'fail':
      return textsOf(action.body);
    default:
      return blocksOf(action).map(({ label }) => label);
  }
}

/** True where every word of the search is somewhere in the action, not counting the actions inside it. */
export function matchesSearch(action: Action, search: string): boolean {
  if (search.trim() === '') return false;
  const texts = [ACTIONS[action.kind].title, action.label, sentenceOf(action), ...hiddenTexts(action)];
  const text = texts.join('\n').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}
