// Reads samples away from the page, which a large one would otherwise freeze.
import {
  decodeSampleFile,
  readSampleBytes,
  readSampleText,
  slicesOf,
} from '../../../authoring/samples/index.ts';
import { messageOf, parseJson, refuseLargeDocument } from '../../../engine/json/index.ts';
import type { JobReply, JobRequest } from './protocol.ts';

async function answer(request: JobRequest): Promise<JobReply> {
  const { id } = request;
  try {
    if (request.job === 'read') {
      const { text, bytes, format } = request;
      const reading =
        bytes && format ? readSampleBytes(bytes, { ...request, format }) : readSampleText(text, request);
      return { id, result: await reading };
    }
    if (request.job === 'slice')
      return { id, result: slicesOf(request.texts.map((text) => parseJson(text))) };
    const { file, encoding } = request;
    refuseLargeDocument(file.size);
    return { id, result: decodeSampleFile(file.name, new Uint8Array(await file.arrayBuffer()), encoding) };
  } catch (error) {
    return { id, error: messageOf(error) };
  }
}

addEventListener('message', async ({ data }: MessageEvent<JobRequest>) => postMessage(await answer(data)));
