import { blocksOf, definitionFor, flowCalledBy, isAction } from '../flow/actions/catalog.ts';
import type { Analysis } from '../flow/analysis.ts';
import { getAt, pointerTo } from '../json/pointer.ts';
import type { Action } from '../project/model.ts';
import type { Operation } from '../project/operations.ts';
import { JSON_TYPE } from '../types/model.ts';
import type { Body } from './content.ts';

export const DEFAULT_FAIL_STATUS = 400;

/** A way in which a Fail action can end an operation. */
export interface Failure {
  status: number;
  body?: Body;
}

/** The body of the action at a pointer, which fails. In XML its root is its type's name, or else `error`. */
export function failureBody(analysis: Analysis, at: string): Body {
  const action = getAt(analysis.project, at);
  const body = isAction(action) ? definitionFor(action).fails?.(action).body : undefined;
  const type = (body && analysis.mappings.get(pointerTo(at, body.key))?.type) ?? JSON_TYPE;
  return { type, name: type.kind === 'named' ? type.name : 'error' };
}

/** Those of the flows that it calls count too. One that a Try catches, or that is disabled, does not. */
export function failuresOf(analysis: Analysis, { flow, at }: Operation): Failure[] {
  const { flows } = analysis.project;
  const visited = new Set([flow.name]);

  function inCalled(name: string): Failure[] {
    const index = flows.findIndex((other) => other.name === name);
    if (visited.has(name)) return [];
    visited.add(name);
    return inBlock(flows[index]?.actions ?? [], pointerTo('/flows', index, 'actions'));
  }

  function inAction(action: Action, actionAt: string): Failure[] {
    if (action.disabled) return [];
    const called = flowCalledBy(action);
    const own = definitionFor(action).fails?.(action);
    return [
      ...(called === undefined ? [] : inCalled(called)),
      ...blocksOf(action)
        .filter(({ runs }) => runs !== 'guarded')
        .flatMap(({ actions, steps }) => inBlock(actions, pointerTo(actionAt, ...steps))),
      ...(own
        ? [{ status: own.status ?? DEFAULT_FAIL_STATUS, body: own.body && failureBody(analysis, actionAt) }]
        : []),
    ];
  }

  const inBlock = (actions: readonly Action[], blockAt: string): Failure[] =>
    actions.flatMap((action, index) => inAction(action, pointerTo(blockAt, index)));

  return inBlock(flow.actions, pointerTo(at, 'actions'));
}
