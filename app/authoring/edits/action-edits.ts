// Edits to a flow's tree of actions. A slot is a place between actions, named by the pointer that an action put
// there would have: `/flows/0/actions/2` is before the third action, or after the second where there are two.
import { parseProject, projectText } from '../../engine/file/index.ts';
import {
  getAt,
  isWithin,
  type Json,
  jsonText,
  parentOf,
  parseJson,
  pointerTo,
  setAt,
} from '../../engine/json/index.ts';
import { type Action, newFlow, newProject, type Project } from '../../engine/project/index.ts';

export interface ActionEdit {
  project: Project;
  /** The action that the edit leaves in hand; undefined where none is left near it. */
  at: string | undefined;
}

const OPTIONAL_BLOCK = /\/(else|otherwise)$/;
const BLOCK = /\/(do|then|else|otherwise|catch|cases\/\d+\/do)$/;

export const actionAt = (project: Project, at: string): Action | undefined =>
  getAt(project, at) as Action | undefined;

const listAt = (project: Project, at: string): Action[] => (getAt(project, at) as Action[] | undefined) ?? [];

const positionOf = (at: string): number => Number(at.slice(at.lastIndexOf('/') + 1));

export const slotAfter = (at: string): string => pointerTo(parentOf(at), positionOf(at) + 1);

/** The action that holds an action or slot; undefined at the top level of a flow. */
export function containerOf(at: string): string | undefined {
  const list = parentOf(at);
  return BLOCK.test(list) ? list.replace(BLOCK, '') : undefined;
}

/** Every action around an action or slot, innermost first. */
export function containersOf(at: string): string[] {
  const container = containerOf(at);
  return container === undefined ? [] : [container, ...containersOf(container)];
}

function splice(project: Project, at: string, removed: number, added: readonly Action[]): Project {
  const listPointer = parentOf(at);
  const list = listAt(project, listPointer).toSpliced(positionOf(at), removed, ...added);
  return setAt(
    project,
    listPointer,
    list.length === 0 && OPTIONAL_BLOCK.test(listPointer) ? undefined : list,
  );
}

export const insertActions = (project: Project, slot: string, actions: readonly Action[]): ActionEdit => ({
  project: splice(project, slot, 0, actions),
  at: slot,
});

/** Leaves in hand the next action, else the one before, else the container. */
export function removeAction(project: Project, at: string): ActionEdit {
  const edited = splice(project, at, 1, []);
  const remaining = listAt(edited, parentOf(at)).length;
  if (remaining === 0) return { project: edited, at: containerOf(at) };
  return { project: edited, at: pointerTo(parentOf(at), Math.min(positionOf(at), remaining - 1)) };
}

/** False for the slots on either side of the action, where it already is, and for those inside it. */
export const canMove = (from: string, slot: string): boolean =>
  !isWithin(slot, from) && slot !== slotAfter(from);

/** What a pointer becomes once the action at `removed` is gone. */
function shiftedByRemoval(pointer: string, removed: string): string {
  const list = parentOf(removed);
  if (!isWithin(pointer, list)) return pointer;
  const [position, ...rest] = pointer.slice(list.length + 1).split('/');
  return Number(position) > positionOf(removed) ? pointerTo(list, Number(position) - 1, ...rest) : pointer;
}

/** `slot` is named as it is before the move. A move that `canMove` refuses changes nothing. */
export function moveAction(project: Project, from: string, slot: string): ActionEdit {
  const action = actionAt(project, from);
  if (!action || !canMove(from, slot)) return { project, at: from };
  return insertActions(splice(project, from, 1, []), shiftedByRemoval(slot, from), [action]);
}

export function duplicateAction(project: Project, at: string): ActionEdit {
  const action = actionAt(project, at);
  return action ? insertActions(project, slotAfter(at), [structuredClone(action)]) : { project, at };
}

export const setDisabled = (project: Project, at: string, isDisabled: boolean): ActionEdit => ({
  project: setAt(project, pointerTo(at, 'disabled'), isDisabled || undefined),
  at,
});

const CARRIED_ACTIONS = '/flows/0/actions';

const carrierOf = (actions: Action[]): Project => ({
  ...newProject('Clipboard'),
  flows: [{ ...newFlow('main'), actions }],
});

/** The actions as a project file holds them: a JSON list, for the clipboard. */
export function actionsText(actions: Action[]): string {
  const file = parseJson(projectText(carrierOf(actions)));
  return jsonText(getAt(file, CARRIED_ACTIONS) as Json, { indent: 2 });
}

/** Reads one stored action or a list of them. Throws, with the cause, for any other text. */
export function parseActions(text: string): Action[] {
  const json = parseJson(text);
  const file = setAt(
    parseJson(projectText(carrierOf([]))),
    CARRIED_ACTIONS,
    Array.isArray(json) ? json : [json],
  );
  return listAt(parseProject(jsonText(file)), CARRIED_ACTIONS);
}
