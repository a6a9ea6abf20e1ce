import { getAt, pointerTo } from '../../json/pointer.ts';
import type { Action, ActionKind } from '../../project/model.ts';
import { addItem } from './add-item.ts';
import { assign } from './assign.ts';
import { call } from './call.ts';
import type { ActionDefinition, Block, IteratedList, WrittenTarget } from './definition.ts';
import { exit } from './exit.ts';
import { fail } from './fail.ts';
import { forEach } from './for-each.ts';
import { condition } from './if.ts';
import { log } from './log.ts';
import { leaveLoop, nextItem } from './loops.ts';
import { removeItems } from './remove-items.ts';
import { request } from './request.ts';
import { switchAction } from './switch.ts';
import { tryAction } from './try.ts';
import { wait } from './wait.ts';
import { repeatWhile } from './while.ts';

export type { Block } from './definition.ts';

export const ACTIONS: { readonly [Kind in ActionKind]: ActionDefinition<Extract<Action, { kind: Kind }>> } = {
  assign,
  addItem,
  removeItems,
  forEach,
  while: repeatWhile,
  break: leaveLoop,
  continue: nextItem,
  if: condition,
  switch: switchAction,
  call,
  request,
  wait,
  try: tryAction,
  log,
  fail,
  exit,
};

export const ACTION_KINDS = Object.keys(ACTIONS) as ActionKind[];

export const definitionFor = (action: Action): ActionDefinition<Action> =>
  ACTIONS[action.kind] as ActionDefinition<Action>;

/** The lists of actions inside an action. One that is optional and absent is listed, empty. */
export const blocksOf = (action: Action): Block[] => definitionFor(action).blocks?.(action) ?? [];

export const isLoop = (action: Action): boolean => blocksOf(action).some(({ runs }) => runs === 'repeatedly');

export const writtenBy = (action: Action): WrittenTarget | undefined =>
  definitionFor(action).writes?.(action);

/** What an action writes, where a mapping of its own gives the value. */
export function mappedBy(action: Action): Extract<WrittenTarget, { by: 'mapping' }> | undefined {
  const written = writtenBy(action);
  return written?.by === 'mapping' ? written : undefined;
}

export const listIteratedBy = (action: Action): IteratedList | undefined =>
  definitionFor(action).iterates?.(action);

export const flowCalledBy = (action: Action): string | undefined => definitionFor(action).calls?.(action);

/** The names that an action brings into scope, each with the key that holds it. */
export const namesDeclaredBy = (action: Action): { key: string; name: string }[] =>
  definitionFor(action).declares.flatMap((key) => {
    const name = getAt(action, pointerTo('', key));
    return typeof name === 'string' ? [{ key, name }] : [];
  });

/** For what a pointer into a project led to. Of all that a flow holds, only actions have a kind. */
export const isAction = (part: unknown): part is Action =>
  typeof part === 'object' && part !== null && 'kind' in part && Object.hasOwn(ACTIONS, String(part.kind));

/** Every action in the list at `at` and inside those, depth first. */
export function* walkActions(
  actions: readonly Action[],
  at: string,
): Generator<{ action: Action; at: string }> {
  for (const [index, action] of actions.entries()) {
    const here = pointerTo(at, index);
    yield { action, at: here };
    for (const block of blocksOf(action)) yield* walkActions(block.actions, pointerTo(here, ...block.steps));
  }
}

/** The actions that can run: none that is disabled, or inside one that is. */
export const enabledActions = (actions: readonly Action[]): Action[] =>
  actions
    .filter(({ disabled }) => !disabled)
    .flatMap((action) => [action, ...blocksOf(action).flatMap((block) => enabledActions(block.actions))]);
