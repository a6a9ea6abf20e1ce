import { parseProject, projectText } from '../../../engine/file/index.ts';
import type { Project } from '../../../engine/project/index.ts';
import type { Pair, PairFacts, Suggestion } from '../../../engine/suggest/index.ts';

/** Projects travel as their files' text, since a message would lose their exact numbers. */
export interface SearchRequest {
  file: string;
  flowIndex: number;
  pairs: readonly Pair[];
  facts: PairFacts;
}

export type SearchReply = ({ file: string } & Omit<Suggestion, 'project'>) | { error: string };

/** Searches in a new worker, which the signal ends at once. */
export async function search(
  { project, ...request }: { project: Project } & Omit<SearchRequest, 'file'>,
  signal: AbortSignal,
): Promise<Suggestion> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'search' });
  const reply = await new Promise<SearchReply>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onmessage = ({ data }: MessageEvent<SearchReply>) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve({ error: event.message || 'The part of Typeloom that searches did not load.' });
    };
    worker.postMessage({ ...request, file: projectText(project) } satisfies SearchRequest);
  }).finally(() => worker.terminate());
  if ('error' in reply) throw new Error(reply.error);
  return { project: parseProject(reply.file), action: reply.action, notes: reply.notes };
}
