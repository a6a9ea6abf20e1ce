import { create } from 'zustand';
import type { DataPlace, Report, Setup } from '../../authoring/trace/index.ts';
import type { JobFailure } from './worker/client.ts';

export type Status = { kind: 'running' } | { kind: 'done' } | { kind: 'stopped' } | JobFailure;

export interface Result {
  setup: Setup;
  /** The run to its end. */
  whole: Report;
  /** The run up to the step that is shown; `whole` when the user is not stepping. */
  shown: Report;
  /** The time limit that it had, which its replays have too. */
  seconds: number;
}

export interface PreviewState {
  status: Status;
  /** True once a run has gone on long enough for the user to notice. */
  isSlow: boolean;
  /** Current only while the status is `done`. While a run is under way it is the one before. */
  result: Result | undefined;
  /** The step that the user asked for, which `result.shown` follows. */
  step: number | undefined;
  /** The value whose origin is shown. */
  picked: DataPlace | undefined;
  /** Places to open and mark in the input. */
  highlights: readonly DataPlace[];
}

/** One list for all, so that an edit does not lay the input's tree out again. */
export const NO_HIGHLIGHTS: readonly DataPlace[] = [];

export const BLANK_PREVIEW: PreviewState = {
  status: { kind: 'running' },
  isSlow: false,
  result: undefined,
  step: undefined,
  picked: undefined,
  highlights: NO_HIGHLIGHTS,
};

export const usePreview = create<PreviewState>(() => BLANK_PREVIEW);

export const currentResult = (
  { status, result }: PreviewState = usePreview.getState(),
): Result | undefined => (status.kind === 'done' ? result : undefined);

/** The result to show without a mark. It outlasts an edit by a moment, so that typing does not make values blink. */
export const liveResult = ({ isSlow, result }: PreviewState): Result | undefined =>
  isSlow ? undefined : result;

/** True while what is on screen waits to be replaced, by a new run or by another step. */
export const isAwaited = ({ status, step, result }: PreviewState): boolean =>
  status.kind === 'running' || step !== result?.shown.step?.number;

export const pick = (picked: DataPlace | undefined): void =>
  usePreview.setState({ picked, highlights: NO_HIGHLIGHTS });

export const highlight = (highlights: readonly DataPlace[]): void => usePreview.setState({ highlights });
