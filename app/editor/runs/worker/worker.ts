// The only place in the editor where compiled flows run. It is given one job at a time.
import type { Setup } from '../../../authoring/trace/index.ts';
import { messageOf } from '../../../engine/json/index.ts';
import { type JobRequest, JOBS, type WorkerMessage } from './jobs.ts';
import { applyPatch } from './transport.ts';

let setup: unknown;

const answer = (message: WorkerMessage): void => self.postMessage(message);

self.addEventListener('message', async ({ data }: MessageEvent<JobRequest>) => {
  answer({ kind: 'started' });
  try {
    setup = applyPatch(setup, data.setup);
    const job = JOBS[data.name] as (setup: Setup, ...args: unknown[]) => Promise<unknown>;
    answer({ kind: 'done', result: await job(setup as Setup, ...data.args) });
  } catch (error) {
    answer({ kind: 'crashed', message: messageOf(error) });
  }
});
