// Projects as files on the user's machine.
import { starterProject } from '../../authoring/edits/index.ts';
import { messageOf, parseJson, refuseLargeDocument } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { openProject } from '../store/index.ts';
import { chooseFiles, download, safeFileName, toast } from '../ui/index.ts';
import { loadFileCode } from './fileCode.ts';
import { refuse, type Refusal } from './refusal.ts';

const EXTENSION = '.typeloom.json';

export const projectFileName = (name: string): string =>
  safeFileName(`${name.trim() || 'Untitled'}${EXTENSION}`);

export function downloadProjectText(name: string, text: string): void {
  download(projectFileName(name), text);
}

export async function downloadProject(project: Project): Promise<void> {
  try {
    const { projectText } = await loadFileCode();
    downloadProjectText(project.name, projectText(project));
  } catch (error) {
    toast(`The project could not be downloaded. ${messageOf(error)}`, { tone: 'danger' });
  }
}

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
    const { parseProject } = await loadFileCode();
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
