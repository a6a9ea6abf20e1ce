// The results of the shown flow's saved tests, which run again after each preview.
import { create } from 'zustand';
import { flowOf, type TestReport } from '../../authoring/trace/index.ts';
import { ask, type JobOptions, type Outcome } from './worker/client.ts';

export type TestOutcome = Exclude<Outcome<TestReport>, { kind: 'cancelled' }>;

interface TestRuns {
  /** In the order of the tests. Those past the end have not run on the project as it is. */
  outcomes: readonly TestOutcome[];
  isStopped: boolean;
}

export const useTestRuns = create<TestRuns>(() => ({ outcomes: [], isStopped: false }));

export const hasPassed = (outcome: TestOutcome): boolean => outcome.kind === 'done' && outcome.result.passed;

export const markTestsStale = (): void => useTestRuns.setState({ outcomes: [], isStopped: false });

export const stopTests = (): void => useTestRuns.setState({ isStopped: true });

/** Each test is a job of its own, so one that takes too long holds up neither the others nor the preview. */
export async function rerunTests(job: JobOptions): Promise<void> {
  for (const index of flowOf(job.setup).tests?.keys() ?? []) {
    const outcome = await ask('test', job, index);
    if (outcome.kind === 'cancelled' || job.signal.aborted) return;
    useTestRuns.setState(({ outcomes }) => ({ outcomes: [...outcomes, outcome] }));
  }
}
