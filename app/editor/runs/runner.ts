// Keeps the preview in step with the project: runs after each edit, on demand, and up to a step.
import type { Report, Setup } from '../../authoring/trace/index.ts';
import { isWithin } from '../../engine/json/index.ts';
import { currentFlow, currentFlowPointer, selectAction, useEditor } from '../store/index.ts';
import { chosenInputs, useChoices } from './inputs.ts';
import {
  BLANK_PREVIEW,
  currentResult,
  NO_HIGHLIGHTS,
  type Result,
  type Status,
  usePreview,
} from './state.ts';
import { markTestsStale, rerunTests, stopTests } from './test-runs.ts';
import { ask, type JobOptions, type Outcome, stopWorker } from './worker/client.ts';
import { revive } from './worker/transport.ts';

const AUTOMATIC_SECONDS = 5;
export const ON_DEMAND_SECONDS = 60;
const TYPING_PAUSE_MS = 60;
const SLOW_MS = 300;

let runs = new AbortController();
let steps = new AbortController();
let startTimer: ReturnType<typeof setTimeout> | undefined;
let slowTimer: ReturnType<typeof setTimeout> | undefined;

export function currentSetup(): Setup {
  const { project, flowIndex } = useEditor.getState();
  const inputs = chosenInputs(useChoices.getState(), currentFlow());
  return { project, flowIndex, inputs, now: new Date().toISOString() };
}

function cancel(): void {
  clearTimeout(startTimer);
  runs.abort();
  steps.abort();
}

function settle(status: Status, result?: Result): void {
  clearTimeout(slowTimer);
  slowTimer = undefined;
  usePreview.setState({ status, result, isSlow: false, step: result?.shown.step?.number });
}

function begin(): void {
  cancel();
  markTestsStale();
  usePreview.setState({ status: { kind: 'running' }, picked: undefined, highlights: NO_HIGHLIGHTS });
  slowTimer ??= setTimeout(() => usePreview.setState({ isSlow: true }), SLOW_MS);
}

async function askForReport(job: JobOptions, step?: number): Promise<Outcome<Report>> {
  const outcome = await ask('run', job, step);
  if (job.signal.aborted) return { kind: 'cancelled' };
  if (outcome.kind === 'done') {
    const { output, variables } = outcome.result;
    if (output) output.json = revive(output.json);
    revive(variables);
  }
  return outcome;
}

/** The whole run, and the run up to the step that the user is at, if it still has that step. */
async function askForResult(job: JobOptions): Promise<Outcome<Result>> {
  const whole = await askForReport(job);
  if (whole.kind !== 'done') return whole;
  const { step } = usePreview.getState();
  const shown = step === undefined || step > whole.result.stepCount ? whole : await askForReport(job, step);
  if (shown.kind !== 'done') return shown;
  const { setup, seconds } = job;
  return { kind: 'done', result: { setup, seconds, whole: whole.result, shown: shown.result } };
}

async function run(seconds: number): Promise<void> {
  runs = new AbortController();
  const job = { setup: currentSetup(), signal: runs.signal, seconds };
  if (job.setup.project.flows.length === 0) return settle({ kind: 'stopped' });
  const outcome = await askForResult(job);
  if (outcome.kind === 'cancelled') return;
  if (outcome.kind === 'done') settle({ kind: 'done' }, outcome.result);
  else settle(outcome);
  await rerunTests(job);
}

function runSoon(): void {
  begin();
  startTimer = setTimeout(() => void run(AUTOMATIC_SECONDS), TYPING_PAUSE_MS);
}

/** Runs to the end, with more time than an automatic run has. */
export function runNow(): void {
  begin();
  usePreview.setState({ step: undefined });
  void run(ON_DEMAND_SECONDS);
}

export function stopRun(): void {
  cancel();
  stopWorker();
  stopTests();
  const { status, result } = usePreview.getState();
  if (status.kind === 'running') settle({ kind: 'stopped' });
  else settle(status, result);
}

/** Shows the run as it stood after a step; undefined shows its end. */
export async function showStep(wanted: number | undefined): Promise<void> {
  const result = currentResult();
  if (!result) return;
  steps.abort();
  if (wanted === undefined) return settle({ kind: 'done' }, { ...result, shown: result.whole });
  const step = Math.max(0, Math.min(wanted, result.whole.stepCount));
  steps = new AbortController();
  usePreview.setState({ step, picked: undefined, highlights: NO_HIGHLIGHTS });
  const outcome = await askForReport(
    { setup: result.setup, seconds: result.seconds, signal: steps.signal },
    step,
  );
  if (outcome.kind === 'cancelled') return;
  if (outcome.kind !== 'done') return settle(outcome);
  settle({ kind: 'done' }, { ...result, shown: outcome.result });
  follow(outcome.result.step?.at);
}

/** Selects a step's action, unless that would take the user out of the flow or the field mapper. */
function follow(at: string | undefined): void {
  const isInFlow = at !== undefined && isWithin(at, currentFlowPointer());
  if (isInFlow && !useEditor.getState().isMapperOpen) selectAction(at);
}

/** From the end of the run, forwards leads to its first step and backwards to its last. */
export function stepBy(distance: 1 | -1): void {
  const { step, result } = usePreview.getState();
  const entry = distance === 1 ? 1 : result?.whole.stepCount;
  void showStep(step === undefined ? entry : step + distance);
}

/** Previews the open project until the returned function is called. */
export function startPreviews(): () => void {
  const stopChoices = useChoices.subscribe(runSoon);
  const stopEdits = useEditor.subscribe((state, before) => {
    if (state.flowIndex !== before.flowIndex) usePreview.setState(BLANK_PREVIEW);
    if (state.project !== before.project || state.flowIndex !== before.flowIndex) runSoon();
  });
  runSoon();
  return () => {
    stopChoices();
    stopEdits();
    stopRun();
    usePreview.setState(BLANK_PREVIEW);
    useChoices.setState(new Map(), true);
  };
}
