import { useEffect } from 'react';
import { actionAt, containerOf } from '../../authoring/edits/index.ts';
import { blocksOf, walkActions } from '../../engine/flow/index.ts';
import { pointerTo } from '../../engine/json/index.ts';
import {
  copy,
  cut,
  duplicate,
  nextSlot,
  nudge,
  paste,
  remove,
  selectAndFocus,
  setFolded,
  startAdding,
  toggleDisabled,
  useGraphView,
} from '../actions/index.ts';
import { currentFlow, currentFlowPointer, useCommands, useEditor, type Command } from '../store/index.ts';
import { isTextEntry } from '../ui/index.ts';
import { cardsOf } from './layout.ts';
import { currentLayout } from './ViewControls.tsx';

const group = 'Actions';

const selection = (): string | undefined => useEditor.getState().selection;

/** The graph's keys are plain ones, so they must leave alone whoever works in another part of the page. */
export function graphHasKeys(): boolean {
  const focused = document.activeElement;
  return !focused?.closest('#root') || focused.closest('[data-canvas]') !== null;
}

const anywhere = (title: string, shortcut: Command['shortcut'], run: () => void): Command => ({
  title,
  group,
  shortcut,
  isEnabled: graphHasKeys,
  run,
});

const onSelection = (title: string, shortcut: Command['shortcut'], run: (at: string) => void): Command => ({
  ...anywhere(title, shortcut, () => {
    const at = selection();
    if (at !== undefined) run(at);
  }),
  isEnabled: () => selection() !== undefined && graphHasKeys(),
});

/** `pick` is given the position of the selected card, which is -1 where there is none. */
function selectCard(pick: (position: number, count: number) => number): void {
  const cards = cardsOf(currentLayout());
  const position = cards.findIndex(({ id }) => id === selection());
  const card = cards[pick(position, cards.length)];
  if (card) selectAndFocus(card.id);
}

function foldOrLeave(at: string): void {
  const action = actionAt(useEditor.getState().project, at);
  const isOpen = action && blocksOf(action).length > 0 && !useGraphView.getState().folded.has(at);
  if (isOpen) setFolded([at], true);
  else selectAndFocus(containerOf(at) ?? at);
}

export function foldAll(isFolded: boolean): void {
  const all = [...walkActions(currentFlow().actions, pointerTo(currentFlowPointer(), 'actions'))];
  setFolded(
    all.filter(({ action }) => blocksOf(action).length > 0).map(({ at }) => at),
    isFolded,
  );
}

const COMMANDS: readonly Command[] = [
  anywhere('Add an action', 'A', () => startAdding(nextSlot())),
  anywhere('Select the next action', 'ArrowDown', () => selectCard((position) => position + 1)),
  anywhere('Select the previous action', 'ArrowUp', () =>
    selectCard((position, count) => (position < 0 ? count : position) - 1),
  ),
  anywhere('Select the first action', 'Home', () => selectCard(() => 0)),
  anywhere('Select the last action', 'End', () => selectCard((_, count) => count - 1)),
  onSelection('Clear the selection', 'Escape', () => selectAndFocus(undefined)),
  { title: 'Edit the selected action', group, shortcut: 'Enter' },
  onSelection('Move action up', 'Alt+ArrowUp', (at) => nudge(at, 'up')),
  onSelection('Move action down', 'Alt+ArrowDown', (at) => nudge(at, 'down')),
  onSelection('Fold, or select the container', 'ArrowLeft', foldOrLeave),
  onSelection('Unfold', 'ArrowRight', (at) => setFolded([at], false)),
  anywhere('Fold all containers', undefined, () => foldAll(true)),
  anywhere('Unfold all containers', undefined, () => foldAll(false)),
  onSelection('Duplicate action', 'Mod+D', duplicate),
  onSelection('Disable or enable action', 'D', toggleDisabled),
  onSelection('Delete action', ['Delete', 'Backspace'], remove),
  { title: 'Copy action', group, shortcut: 'Mod+C' },
  { title: 'Cut action', group, shortcut: 'Mod+X' },
  { title: 'Paste action', group, shortcut: 'Mod+V' },
];

function handleClipboard(event: ClipboardEvent): void {
  if (!graphHasKeys() || isTextEntry(document.activeElement)) return;
  if (document.querySelector('[role=dialog], [role=menu]')) return;
  const at = selection();
  if (event.type === 'paste') {
    const slot = document.activeElement?.getAttribute('data-slot') ?? nextSlot();
    paste(slot, event.clipboardData?.getData('text/plain') ?? '');
  } else if (at === undefined || getSelection()?.toString()) return;
  else if (event.type === 'cut') cut(at, event.clipboardData);
  else copy(at, event.clipboardData);
  event.preventDefault();
}

/** Gives the graph its keys, its entries in the command palette and the clipboard. */
export function useGraphCommands(): void {
  useCommands(COMMANDS);
  useEffect(() => {
    const listeners = new AbortController();
    for (const type of ['copy', 'cut', 'paste'] as const) {
      document.addEventListener(type, handleClipboard, { signal: listeners.signal });
    }
    return () => listeners.abort();
  }, []);
}
