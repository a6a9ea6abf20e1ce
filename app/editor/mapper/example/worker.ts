// Runs one search. It evaluates code and may take long, so it has a worker to itself.
import { withoutOtherExamples } from '../../../authoring/mapping/index.ts';
import { parseProject, projectText } from '../../../engine/file/index.ts';
import { messageOf } from '../../../engine/json/index.ts';
import { suggestFromFiles, suggestInto } from '../../../engine/suggest/index.ts';
import type { SearchReply, SearchRequest } from './search.ts';

async function answer({ file, flowIndex, pairs, facts }: SearchRequest): Promise<SearchReply> {
  try {
    const before = parseProject(file);
    const { project, action, notes } = await suggestFromFiles(pairs, facts, (tried, options) =>
      suggestInto(withoutOtherExamples(before, flowIndex, tried), flowIndex, tried, options),
    );
    return { file: projectText(project), action, notes };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

addEventListener('message', async ({ data }: MessageEvent<SearchRequest>) => postMessage(await answer(data)));
