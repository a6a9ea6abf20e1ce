import type { Progress, Tasks, WorkerMessage } from './protocol.ts';

interface TaskOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Gives a worker one task at a time. A running task cannot be told anything, so it is cancelled with its worker. */
export class WorkerClient {
  private worker: Worker | undefined;

  constructor(private readonly startWorker: () => Worker) {}

  /** Rejects where the task is cancelled, and with words for the user where the worker breaks down. */
  ask<Name extends keyof Tasks>(
    name: Name,
    given: Tasks[Name]['given'],
    { signal, onProgress }: TaskOptions = {},
  ): Promise<Tasks[Name]['result']> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const worker = (this.worker ??= this.startWorker());
      const abandon = (message: string): void => {
        signal?.removeEventListener('abort', cancel);
        this.stop();
        reject(new Error(message));
      };
      const cancel = (): void => abandon('It was cancelled.');
      signal?.addEventListener('abort', cancel);
      worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
        if (data.kind === 'progress') return onProgress?.(data.progress);
        if (data.kind === 'crashed') return abandon(data.message);
        signal?.removeEventListener('abort', cancel);
        resolve(data.result as Tasks[Name]['result']);
      };
      worker.onmessageerror = () => abandon('Its result could not be read.');
      worker.onerror = (event) => {
        event.preventDefault();
        abandon(event.message || 'The part of Typeloom that runs flows did not load.');
      };
      worker.postMessage({ name, given });
    });
  }

  /** Frees the worker's memory. The next task starts another. */
  stop(): void {
    if (!this.worker) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = undefined;
  }
}
