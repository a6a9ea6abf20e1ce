// Projects as files on the user's machine.
import { starterProject } from '../../authoring/edits/index.ts';
import { parseProject, projectText } from '../../engine/file/index.ts';
import { parseJson, refuseLargeDocument } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { openProject } from '../store/index.ts';
import { chooseFiles, download, safeFileName } from '../ui/index.ts';
import { refuse, type Refusal } from './refusal.ts';

const EXTENSION = '.typeloom.json';

export const projectFileName = (name: string): string =>
  safeFileName(`${name.trim() || 'Untitled'}${EXTENSION}`);

export function downloadProjectText(name: string, text: string): void {
  download(projectFileName(name), text);
}

export const downloadProject = (project: Project): void =>
  downloadProjectText(project.name, projectText(project));

async function textOf(file: File): Promise<string> {
  refuseLargeDocument(file.size);
  const { decodeFile } = await import('../../engine/formats/index.ts');
  return decodeFile(new Uint8Array(await file.arrayBuffer())).text;
}

/** Someone who opens plain JSON most likely wants to map it. */
function offerAsSample(fileName: string, text: string): Refusal['offer'] {
  try {
    const json = parseJson(text);
    if (fileName.endsWith(EXTENSION) || (json instanceof Map && json.has('flows'))) return undefined;
  } catch {
    return undefined;
  }
  const name = fileName.replace(/\.[^.]*$/, '') || 'Untitled';
  return { label: 'Use it as a sample', run: () => openProject(starterProject(name, [text])) };
}

/** Opens the file as a new project. One that cannot be read is refused, and the open project stays. */
export async function openProjectFile(file: File): Promise<void> {
  let text = '';
  try {
    text = await textOf(file);
    openProject(parseProject(text));
  } catch (error) {
    refuse(file.name, error, offerAsSample(file.name, text));
  }
}

export async function chooseProjectFile(): Promise<void> {
  const [file] = await chooseFiles({ accept: '.json,application/json' });
  if (file) await openProjectFile(file);
}
