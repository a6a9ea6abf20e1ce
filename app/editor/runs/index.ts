// The preview's runs, which follow each edit in a worker, and their results for any panel that shows a live value.
export { ConfirmHosts } from './ConfirmHosts.tsx';
export { choiceOf, chooseInput, isSecret, type RefusedFile, textOf, useChoices } from './inputs.ts';
export {
  type ActionRun,
  type ProbeResult,
  useActionRun,
  useLiveValue,
  useProbes,
  useSteppedAction,
} from './live.ts';
export { ProbeText } from './ProbeText.tsx';
export { openRelay } from './relay.ts';
export {
  currentSetup,
  ON_DEMAND_SECONDS,
  runNow,
  showStep,
  startPreviews,
  stepBy,
  stopRun,
} from './runner.ts';
export {
  currentResult,
  highlight,
  isAwaited,
  liveResult,
  pick,
  type PreviewState,
  type Result,
  type Status,
  usePreview,
} from './state.ts';
export { hasPassed, type TestOutcome, useTestRuns } from './test-runs.ts';
export { ask, type Outcome } from './worker/client.ts';
