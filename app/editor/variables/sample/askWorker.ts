import type { Jobs, JobReply } from './protocol.ts';

const waiting = new Map<number, (reply: JobReply) => void>();
let worker: Worker | undefined;
let lastId = 0;

/** Starts the worker if it is not running. Calling it early hides the time that it takes to load. */
export function startWorker(): Worker {
  if (worker) return worker;
  worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }: MessageEvent<JobReply>) => waiting.get(data.id)?.(data));
  worker.addEventListener('error', () => {
    worker?.terminate();
    worker = undefined;
    waiting.forEach((settle, id) =>
      settle({ id, error: 'The sample could not be read. Change it to try again.' }),
    );
  });
  return worker;
}

export function askWorker<Job extends keyof Jobs>(
  job: Job,
  request: Jobs[Job]['request'],
): Promise<Jobs[Job]['result']> {
  const id = ++lastId;
  return new Promise((resolve, reject) => {
    waiting.set(id, (reply) => {
      waiting.delete(id);
      if ('error' in reply) reject(new Error(reply.error));
      else resolve(reply.result);
    });
    startWorker().postMessage({ ...request, id, job });
  });
}
