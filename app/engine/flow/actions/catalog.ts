import { pointerTo } from '../../json/pointer.ts';
import type { Action, ActionKind } from '../../project/model.ts';
import { addItem } from './add-item.ts';
import { assign } from './assign.ts';
import { call } from './call.ts';
import type { ActionDefinition, Block } from './definition.ts';
import { exit } from './exit.ts';
import { fail } from './fail.ts';
import { forEach } from './for-each.ts';
import { condition } from './if.ts';
import { log } from './log.ts';
import { removeItems } from './remove-items.ts';
import { request } from './request.ts';
import { switchAction } from './switch.ts';
import { tryAction } from './try.ts';

export type { Block } from './definition.ts';

/** In the order of the palette. */
export const ACTIONS: { readonly [Kind in ActionKind]: ActionDefinition<Extract<Action, { kind: Kind }>> } = {
  assign,
  addItem,
  removeItems,
  forEach,
  if: condition,
  switch: switchAction,
  call,
  request,
  try: tryAction,
  log,
  fail,
  exit,
};

export const ACTION_KINDS = Object.keys(ACTIONS) as ActionKind[];

export const definitionFor = (action: Action): ActionDefinition<Action> => ACTIONS[action.kind];

/** The lists of actions inside an action. One that is optional and absent is listed, empty. */
export const blocksOf = (action: Action): Block[] => definitionFor(action).blocks?.(action) ?? [];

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
