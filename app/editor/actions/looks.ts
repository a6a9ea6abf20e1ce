// How each kind of action looks and reads. Its form is in the inspector.
import {
  Equal,
  CornerDownRight,
  Hourglass,
  RefreshCw,
  SkipForward,
  Globe,
  LifeBuoy,
  ListMinus,
  ListPlus,
  LogOut,
  Network,
  OctagonX,
  Repeat,
  Split,
  SquareTerminal,
  Workflow,
  type LucideIcon,
} from 'lucide-react';
import { blocksOf } from '../../engine/flow/index.ts';
import type { Action, ActionKind } from '../../engine/project/index.ts';
import { mapped, type Phrase, tested, textsOf, value, words } from './phrases.ts';

/** In the order of the palette. */
export const GROUP_COLORS = {
  Data: 'var(--accent-text)',
  Logic: 'var(--type-id)',
  More: 'var(--type-object)',
};

interface Look<Kind extends Action> {
  group: keyof typeof GROUP_COLORS;
  icon: LucideIcon;
  /** What the action does, to be read with a space between the phrases. */
  phrases(action: Kind): Phrase[];
  /** What a search also finds the action by, though its sentence leaves it out. */
  hiddenTexts(action: Kind): string[];
}

const blockLabels = (action: Action): string[] => blocksOf(action).map(({ label }) => label);

/** In the order of the palette. */
export const LOOKS: { readonly [Kind in ActionKind]: Look<Extract<Action, { kind: Kind }>> } = {
  assign: {
    group: 'Data',
    icon: Equal,
    phrases: (action) => [
      words('Set'),
      value(action.target, 'a variable'),
      words('to'),
      ...mapped(action.value, 'a value'),
    ],
    hiddenTexts: (action) => textsOf(action.value),
  },
  addItem: {
    group: 'Data',
    icon: ListPlus,
    phrases: ({ item, list }) => [
      words('Add'),
      ...mapped(item, 'an item'),
      words('to'),
      value(list, 'a list'),
    ],
    hiddenTexts: ({ item }) => textsOf(item),
  },
  removeItems: {
    group: 'Data',
    icon: ListMinus,
    phrases: ({ list, where }) => [
      words('Remove from'),
      value(list, 'a list'),
      words('where'),
      ...tested(where),
    ],
    hiddenTexts: ({ where }) => [where],
  },
  forEach: {
    group: 'Logic',
    icon: Repeat,
    phrases: ({ item, in: list }) => [
      words('For each'),
      item ? value(item, 'item') : words('item'),
      words('in'),
      value(list, 'a list'),
    ],
    hiddenTexts: blockLabels,
  },
  while: {
    group: 'Logic',
    icon: RefreshCw,
    phrases: ({ condition }) => [words('Repeat while'), ...tested(condition)],
    hiddenTexts: ({ condition }) => [condition],
  },
  if: {
    group: 'Logic',
    icon: Split,
    phrases: ({ condition }) => [words('If'), ...tested(condition)],
    hiddenTexts: ({ condition }) => [condition],
  },
  switch: {
    group: 'Logic',
    icon: Network,
    phrases: (action) => [words('Switch on'), value(action.value, 'a value')],
    hiddenTexts: blockLabels,
  },
  try: {
    group: 'Logic',
    icon: LifeBuoy,
    phrases: () => [words('Try these actions')],
    hiddenTexts: blockLabels,
  },
  break: {
    group: 'Logic',
    icon: CornerDownRight,
    phrases: () => [words('Leave the loop')],
    hiddenTexts: () => [],
  },
  continue: {
    group: 'Logic',
    icon: SkipForward,
    phrases: () => [words('Go on with the next item')],
    hiddenTexts: () => [],
  },
  call: {
    group: 'More',
    icon: Workflow,
    phrases: ({ flow, target }) => [
      words('Call'),
      value(flow, 'a flow'),
      ...(target ? [words('into'), value(target, 'a variable')] : []),
    ],
    hiddenTexts: ({ inputs }) => [...(inputs?.values() ?? [])].flatMap((input) => textsOf(input)),
  },
  request: {
    group: 'More',
    icon: Globe,
    phrases: ({ method, url, target }) => [
      words(method),
      value(url, 'a URL'),
      words('into'),
      value(target, 'a variable'),
    ],
    hiddenTexts: ({ query, headers, body }) => [...(query ?? []), ...(headers ?? []), textsOf(body)].flat(),
  },
  wait: {
    group: 'More',
    icon: Hourglass,
    phrases: ({ seconds }) => [
      words('Wait'),
      value(seconds, 'some'),
      words(seconds.trim() === '1' ? 'second' : 'seconds'),
    ],
    hiddenTexts: () => [],
  },
  log: {
    group: 'More',
    icon: SquareTerminal,
    phrases: (action) => [words('Display'), ...mapped(action.value, 'a value')],
    hiddenTexts: (action) => textsOf(action.value),
  },
  fail: {
    group: 'More',
    icon: OctagonX,
    phrases: ({ message }) => [words('Fail with'), value(message, 'a message')],
    hiddenTexts: ({ body }) => textsOf(body),
  },
  exit: {
    group: 'More',
    icon: LogOut,
    phrases: () => [words('Exit the flow')],
    hiddenTexts: () => [],
  },
};

export const ACTION_GROUPS = Object.keys(GROUP_COLORS).map((name) => ({
  name,
  kinds: (Object.keys(LOOKS) as ActionKind[]).filter((kind) => LOOKS[kind].group === name),
}));

const lookOf = (action: Action): Look<Action> => LOOKS[action.kind];

export const phrasesOf = (action: Action): Phrase[] => lookOf(action).phrases(action);

export const hiddenTextsOf = (action: Action): string[] => lookOf(action).hiddenTexts(action);

/** Every edit lays the whole flow out again, and leaves nearly all of its actions as they were. */
const sentences = new WeakMap<Action, string>();

export function sentenceOf(action: Action): string {
  const sentence =
    sentences.get(action) ??
    phrasesOf(action)
      .map(({ text }) => text)
      .join(' ');
  sentences.set(action, sentence);
  return sentence;
}
