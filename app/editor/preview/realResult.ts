// Nothing of a preview can be copied or downloaded unless a real run would give it too.
import type { StandIn } from '../../authoring/trace/index.ts';
import { errorsBehind } from '../../engine/export/index.ts';
import { currentResult, isAwaited, type Result, usePreview } from '../runs/index.ts';
import { useAnalysis, useFlow } from '../store/index.ts';

const STAND_IN_WORDS: Readonly<Record<StandIn, string>> = {
  guid: 'Its GUIDs are stand-ins.',
  reply: 'It used a sample reply, and sent no request.',
  secret: 'It ran without its secrets.',
  shortSample: 'It ran on a short version of the sample.',
};

function whyNotReal({ whole }: Result, hasErrors: boolean): string | undefined {
  if (whole.ending.kind !== 'finished') return undefined;
  if (hasErrors || whole.output?.faults.length) return 'Some of its keys are unfinished.';
  return whole.standIns.map((standIn) => STAND_IN_WORDS[standIn]).join(' ') || undefined;
}

/**
 * `real` is the current result, unless its run failed or stands at a step. `reason` says why a run that reached its
 * end gives none.
 */
export function useRealResult(): { real?: Result; reason?: string } {
  const hasErrors = errorsBehind(useAnalysis(), useFlow()).length > 0;
  const latest = usePreview((state) => state.result);
  const current = usePreview((state) => (isAwaited(state) ? undefined : currentResult(state)));
  const reason = latest && whyNotReal(latest, hasErrors);
  const isWhole = current?.shown.ending.kind === 'finished' && !current.shown.step;
  return reason === undefined && isWhole ? { real: current } : { reason };
}
