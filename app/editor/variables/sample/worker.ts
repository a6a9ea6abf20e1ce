// Reads samples away from the page, which a large one would otherwise freeze.
import { parseJson } from '../../../engine/json/json-parse.ts';
import { refuseLargeDocument } from '../../../engine/json/limits.ts';
import { decodeSampleFile, readSampleText } from '../../../authoring/samples/read.ts';
import { slicesOf } from '../../../authoring/samples/slices.ts';
import { messageOf } from '../../ui/messageOf.ts';
import type { JobReply, JobRequest } from './protocol.ts';

async function answer(request: JobRequest): Promise<JobReply> {
  const { id } = request;
  try {
    if (request.job === 'read') return { id, result: await readSampleText(request.text, request) };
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
