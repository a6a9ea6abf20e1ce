// The process in which a worker's flow runs. It is sent its setup, and then tasks in batches.
import { RunError, type RunProblem } from '../engine/json/index.ts';
import { followParent, hostInNode } from '../host/index.ts';
import { type Outcome, outcomeMaker, type RunnerSetup, type Task } from './outcomes.ts';

export type RunnerMessage =
  { isReady: true } | { faults: readonly RunProblem[] } | [sequence: number, Outcome][];

/** Outcomes travel in batches, but none waits longer than this for the runs after it. */
const LONGEST_HOLD_MS = 20;

const send = (message: RunnerMessage): void => void process.send?.(message);

function serveTasks(outcomeOf: (task: Task) => Promise<Outcome>): void {
  let ready: [number, Outcome][] = [];
  let heldSince = 0;
  const flush = (): void => {
    if (ready.length > 0) send(ready);
    ready = [];
  };
  const run = async (task: Task): Promise<void> => {
    const outcome = await outcomeOf(task);
    if (ready.push([task.sequence, outcome]) === 1) setImmediate(flush);
  };
  process.on('message', async (tasks: Task[]) => {
    heldSince = performance.now();
    for (const task of tasks) {
      void run(task);
      if (performance.now() - heldSince < LONGEST_HOLD_MS) continue;
      await new Promise(setImmediate);
      heldSince = performance.now();
    }
  });
}

followParent();
process.once('message', async (setup: RunnerSetup) => {
  try {
    serveTasks(await outcomeMaker(setup, hostInNode()));
    send({ isReady: true });
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    send({ faults: error.problems });
  }
});
