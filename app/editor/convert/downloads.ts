import { formatDefinition } from '../../engine/formats/index.ts';
import { download } from '../ui/index.ts';
import { useBatch } from './batch.ts';
import { badRowsOf, type Download, resultOf } from './conversion.ts';
import type { Venue } from './queue.ts';
import { WorkerClient } from './worker/client.ts';

export const save = ({ name, content, format }: Download): void =>
  download(name, content, formatDefinition(format).media);

/** Every result in one zip. Beside a result that lacks rows are those rows, with their reasons. */
export async function saveAll(title: string, { startWorker }: Venue): Promise<void> {
  const results = (): (Blob | undefined)[] =>
    useBatch.getState().conversions.map((each) => resultOf(each)?.content);
  const packed = results();
  const files = useBatch.getState().conversions.flatMap((conversion) => {
    const result = resultOf(conversion);
    return result ? [result, badRowsOf(conversion) ?? []].flat() : [];
  });
  const client = new WorkerClient(startWorker);
  try {
    const zip = await client.ask(
      'zip',
      files.map(({ name, content }) => [name, content]),
    );
    const current = new Set(results());
    if (packed.some((result) => result && !current.has(result)))
      throw new Error('The results changed while they were being packed.');
    download(`${title.trim() || 'Converted'}-results.zip`, zip, 'application/zip');
  } finally {
    client.stop();
  }
}
