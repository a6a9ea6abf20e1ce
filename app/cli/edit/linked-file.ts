// The project file of `typeloom edit FILE`. The page names the version that its edit builds on, so it can never
// overwrite a change that it has not seen.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import * as z from 'zod/mini';
import { parseProject } from '../../engine/file/index.ts';
import { decodeFile } from '../../engine/formats/index.ts';
import { type FileState, LINKED_ID_PREFIX, LOCAL_ROUTES } from '../../engine/http/index.ts';
import { fileError, systemCode } from '../input.ts';
import { writeResult } from '../output.ts';
import type { EditorSite, PageCall } from './server.ts';

const READ = z.object({ version: z.optional(z.string()) });
const WRITE = z.object({ version: z.string(), text: z.string() });

const digestOf = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

function contentOf(path: string): { version: string; bytes?: Uint8Array } {
  try {
    const bytes = readFileSync(path);
    return { version: digestOf(bytes), bytes };
  } catch (error) {
    if (systemCode(error) === 'ENOENT') return { version: '' };
    throw fileError(error, 'read', path);
  }
}

export function linkFile(path: string): { file: EditorSite['file']; calls: [string, PageCall][] } {
  /** One at a time, so that two tabs cannot both pass the check of the version. */
  let writing: Promise<unknown> = Promise.resolve();

  const read: PageCall = async (body): Promise<FileState> => {
    await writing;
    const { version, bytes } = contentOf(path);
    const isKnown = version === READ.parse(body).version;
    return { version, text: isKnown || !bytes ? undefined : decodeFile(bytes).text };
  };

  /** Gives the new version, or null where the file has changed since the one that is named. */
  async function replace({ version, text }: z.infer<typeof WRITE>): Promise<FileState | null> {
    parseProject(text);
    if (contentOf(path).version !== version) return null;
    await writeResult(path, text);
    return { version: digestOf(text) };
  }

  const write: PageCall = (body) => {
    const written = writing.then(() => replace(WRITE.parse(body)));
    writing = written.catch(() => undefined);
    return written;
  };

  return {
    file: { id: LINKED_ID_PREFIX + digestOf(resolve(path)).slice(0, 16), name: basename(path) },
    calls: [
      [LOCAL_ROUTES.readFile, read],
      [LOCAL_ROUTES.writeFile, write],
    ],
  };
}
