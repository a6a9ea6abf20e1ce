// What the user can do to actions. Each is one undo step, and leaves the action concerned selected.
import {
  actionAt,
  type ActionEdit,
  actionForKey,
  actionsText,
  canMove,
  duplicateAction,
  insertActions,
  moveAction,
  newAction,
  parseActions,
  removeAction,
  setDisabled,
  slotAfter,
  slotBehind,
} from '../../authoring/edits/index.ts';
import { ACTIONS, blocksOf } from '../../engine/flow/index.ts';
import { messageOf, pointerTo } from '../../engine/json/index.ts';
import type { Action, ActionKind, Project } from '../../engine/project/index.ts';
import { currentAnalysis, currentFlow, currentFlowPointer, edit, useEditor } from '../store/index.ts';
import { toast, type DragPayload } from '../ui/index.ts';
import { sentenceOf } from './looks.ts';
import { focusSelection, useGraphView } from './view.ts';

function apply(label: string, change: (project: Project) => ActionEdit, announce?: string): void {
  const { project, at } = change(useEditor.getState().project);
  edit(label, () => project, { select: at ?? null, announce });
  focusSelection();
}

export const lastSlot = (): string =>
  pointerTo(currentFlowPointer(), 'actions', currentFlow().actions.length);

/** Where a new action goes unless the user says otherwise: after the selected one, or else at the end. */
export function nextSlot(): string {
  const { project, selection } = useEditor.getState();
  return selection === undefined ? lastSlot() : slotBehind(project, selection);
}

export function insert(action: Action, slot: string): void {
  apply(`Add ${ACTIONS[action.kind].title}`, (project) => insertActions(project, slot, [action]));
}

export const add = (kind: ActionKind, slot: string): void =>
  insert(newAction(kind, currentAnalysis().scopeAt(slot)), slot);

const move = (from: string, slot: string): void =>
  apply('Move action', (project) => moveAction(project, from, slot));

export const canDrop = (payload: DragPayload, slot: string): boolean =>
  payload.kind !== 'action' || canMove(payload.pointer, slot);

export const actionOfKey = (expression: string, slot: string): Action =>
  actionForKey(currentAnalysis(), slot, expression);

export function drop(payload: DragPayload, slot: string): void {
  if (payload.kind === 'newAction') add(payload.actionKind, slot);
  else if (payload.kind === 'action') move(payload.pointer, slot);
  else insert(actionOfKey(payload.expression, slot), slot);
}

/** The places for an action in the list at `at` and inside its open containers, in reading order. */
function slotsOf(actions: readonly Action[], at: string, folded: ReadonlySet<string>): string[] {
  const beforeAndInside = actions.flatMap((action, index) => {
    const here = pointerTo(at, index);
    const open = folded.has(here) ? [] : blocksOf(action);
    return [
      here,
      ...open.flatMap((block) => slotsOf(block.actions, pointerTo(here, ...block.steps), folded)),
    ];
  });
  return [...beforeAndInside, pointerTo(at, actions.length)];
}

/** Moves to the nearest other connector in reading order, which leads into and out of open containers. */
export function nudge(at: string, direction: 'up' | 'down'): void {
  const { folded } = useGraphView.getState();
  const slots = slotsOf(currentFlow().actions, pointerTo(currentFlowPointer(), 'actions'), folded);
  const slot = direction === 'up' ? slots[slots.indexOf(at) - 1] : slots[slots.indexOf(slotAfter(at)) + 1];
  if (slot !== undefined) move(at, slot);
}

export const duplicate = (at: string): void =>
  apply('Duplicate action', (project) => duplicateAction(project, at));

export function toggleDisabled(at: string): void {
  const disables = !actionAt(useEditor.getState().project, at)?.disabled;
  apply(disables ? 'Disable action' : 'Enable action', (project) => setDisabled(project, at, disables));
}

export function remove(at: string): void {
  const action = actionAt(useEditor.getState().project, at);
  if (!action) return;
  const name = action.label ?? sentenceOf(action);
  apply('Delete action', (project) => removeAction(project, at), `Deleted “${name}”.`);
}

/** Serves the menu's Paste, for which a browser would ask the user's leave to read the clipboard. */
let lastCopied: string | undefined;

export const hasCopied = (): boolean => lastCopied !== undefined;

/** Without `clipboard`, which only a copy event has, the system's clipboard is written where that is allowed. */
export function copy(at: string, clipboard?: DataTransfer | null): void {
  const action = actionAt(useEditor.getState().project, at);
  if (!action) return;
  lastCopied = actionsText([action]);
  if (clipboard) clipboard.setData('text/plain', lastCopied);
  else navigator.clipboard?.writeText(lastCopied).catch(() => toast('Copied, for Paste in this menu only.'));
}

export function cut(at: string, clipboard?: DataTransfer | null): void {
  copy(at, clipboard);
  apply('Cut action', (project) => removeAction(project, at));
}

export function paste(slot: string, text = lastCopied ?? ''): void {
  let actions: Action[];
  try {
    actions = parseActions(text);
  } catch (error) {
    toast(`The clipboard does not hold an action. ${messageOf(error)}`, { tone: 'warning' });
    return;
  }
  if (actions.length > 0) apply('Paste action', (project) => insertActions(project, slot, actions));
}
