// Runs one search. It evaluates code and may take long, so it has a worker to itself.
import { parseProject, projectText } from '../../../engine/file/file.ts';
import { suggestInto } from '../../../engine/suggest/suggest.ts';
import { withoutOtherExamples } from '../../../authoring/mapping/review.ts';
import { messageOf } from '../../ui/messageOf.ts';
import type { SearchReply, SearchRequest } from './search.ts';

async function answer({ file, flowIndex, pairs }: SearchRequest): Promise<SearchReply> {
  try {
    const before = withoutOtherExamples(parseProject(file), flowIndex, pairs);
    const { project, action, notes } = await suggestInto(before, flowIndex, pairs);
    return { file: projectText(project), action, notes };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

addEventListener('message', async ({ data }: MessageEvent<SearchRequest>) => postMessage(await answer(data)));
