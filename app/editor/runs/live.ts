// What the preview's run gave, for the panels that show it in place. Each hook gives undefined where the run did
// not get there or its result is out of date, and renders its component again only when its own answer changes.
import { useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { ProbeResult } from '../../authoring/trace/index.ts';
import { lacksSampleReply } from '../../engine/runtime/index.ts';
import { isAction, isLoop } from '../../engine/flow/index.ts';
import { getAt, isWithin, pointerTo } from '../../engine/json/index.ts';
import { probeKey, useProbeResults, wantProbes } from './probes.ts';
import { liveResult, type Result, usePreview } from './state.ts';

export type { ProbeResult };

export interface LiveValue {
  /** JSON on one line, cut with `…` where it is long. */
  text: string;
  /** The number of items, for a list. */
  items?: number;
  /** How often it was worked out: more than once in a loop. */
  count: number;
}

export interface ActionRun {
  /** How often it ran; 0 where the run did not reach it. */
  count: number;
  /** What it last stored, showed or tested, as `LiveValue.text`. */
  text?: string;
  /** The number of passes in all, for a loop. */
  passes?: number;
  /** Why the run ended here, if it did. */
  error?: string;
  /** True for a request that the run stopped at because it has no sample reply yet. That is no failure. */
  needsReply?: boolean;
  /** True while the user steps through the run and is at this action. */
  isCurrent: boolean;
}

function actionRunOf(result: Result | undefined, at: string | undefined): ActionRun | undefined {
  if (!result || at === undefined || result.shown.ending.kind === 'input') return undefined;
  const { actions, ending, step } = result.shown;
  const record = actions.get(at);
  if (!record) {
    const isPreviewed = isWithin(at, pointerTo('/flows', result.setup.flowIndex));
    const isStillToCome = result.whole.actions.has(at);
    return isPreviewed && !isStillToCome ? { count: 0, isCurrent: false } : undefined;
  }
  const action = getAt(result.setup.project, at);
  const problem = ending.kind === 'failed' ? ending.problems.find((fault) => fault.at === at) : undefined;
  const needsReply = problem !== undefined && lacksSampleReply(problem);
  return {
    count: record.count,
    text: record.text,
    passes: isAction(action) && isLoop(action) ? record.steps : undefined,
    error: needsReply ? undefined : problem?.message,
    needsReply,
    isCurrent: step?.at === at,
  };
}

/** What the expression or mapping at a pointer gave: in a loop on its first pass, or on the pass stepped to. */
export function useLiveValue(at: string | undefined): LiveValue | undefined {
  return usePreview(useShallow((state) => liveResult(state)?.shown.values.get(at ?? '')));
}

export function useActionRun(at: string | undefined): ActionRun | undefined {
  return usePreview(useShallow((state) => actionRunOf(liveResult(state), at)));
}

/**
 * What each text would give in place of the expression or mapping at `at`, in the order of `texts`.
 * The list need not be stable. Ask for all candidates in one call, and pass none while they are not shown.
 */
export function useProbes(
  at: string | undefined,
  texts: readonly string[],
): readonly (ProbeResult | undefined)[] {
  const listed = JSON.stringify(texts);
  useEffect(() => {
    const wanted: string[] = JSON.parse(listed);
    if (at === undefined || wanted.length === 0) return undefined;
    return wantProbes(wanted.map((text) => ({ at, text })));
  }, [at, listed]);
  return useProbeResults(
    useShallow((results) => texts.map((text) => results.get(probeKey({ at: at ?? '', text })))),
  );
}

/** The pointer of the action at the step that is shown; undefined where the user is not stepping. */
export const useSteppedAction = (): string | undefined =>
  usePreview((state) => liveResult(state)?.shown.step?.at);
