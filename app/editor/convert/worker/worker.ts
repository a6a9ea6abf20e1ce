// Runs the plain compiled code of a flow, for the editor's Convert page and for converter pages.
import { zipSync } from 'fflate/browser';
import { messageOf } from '../../../engine/json/index.ts';
import { convert, saveAgain } from './convert.ts';
import { blobOf, bytesOf } from './files.ts';
import type { Progress, TaskRequest, Tasks, WorkerMessage } from './protocol.ts';

const PROGRESS_PAUSE_MS = 100;

const answer = (message: WorkerMessage): void => self.postMessage(message);

function progressReporter(): (progress: Progress) => void {
  let last: { stage: Progress['stage']; time: number } | undefined;
  return (progress) => {
    const time = performance.now();
    if (last?.stage === progress.stage && time - last.time < PROGRESS_PAUSE_MS) return;
    last = { stage: progress.stage, time };
    answer({ kind: 'progress', progress });
  };
}

async function zip(files: Tasks['zip']['given']): Promise<Blob> {
  const entries = await Promise.all(files.map(async ([name, blob]) => [name, await bytesOf(blob)] as const));
  return blobOf(zipSync(Object.fromEntries(entries), { level: 1 }));
}

function perform({ name, given }: TaskRequest): Promise<Tasks[keyof Tasks]['result']> {
  if (name === 'convert') return convert(given, progressReporter());
  return name === 'save' ? saveAgain(given.order, given.output) : zip(given);
}

self.addEventListener('message', async ({ data }: MessageEvent<TaskRequest>) => {
  try {
    answer({ kind: 'done', result: await perform(data) });
  } catch (error) {
    answer({ kind: 'crashed', message: messageOf(error) });
  }
});
