// Projects as files on the user's machine.
import { STARTER_INPUT, starterProject } from '../../authoring/edits/index.ts';
import { messageOf, refuseLargeDocument } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { openProject, requestSample } from '../store/index.ts';
import { chooseFiles, download, safeFileName, toast, withoutExtension } from '../ui/index.ts';
import { loadFileCode } from './fileCode.ts';
import { refuse } from './refusal.ts';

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

/** A project begins with its `format`, and its flows or types follow soon after. */
const PROJECT_START_BYTES = 64 * 1024;

/** True for a file that is meant as a project, even a damaged one. Any other is data. */
export async function isProjectFile(file: File): Promise<boolean> {
  // Browsers save a second download as "name.typeloom (1).json".
  if (/\.typeloom\b[^.]*\.json$/i.test(file.name)) return true;
  const start = await file
    .slice(0, PROJECT_START_BYTES)
    .text()
    .catch(() => '');
  return /^\s*\{/.test(start) && /"format"\s*:\s*\d/.test(start) && /"(?:flows|\$defs)"\s*:/.test(start);
}

/** Begins a project that is named after the first file, and has them all as samples of its input. */
export function startFromData(files: readonly File[]): void {
  openProject(starterProject(withoutExtension(files[0]?.name ?? '') || 'Untitled'));
  requestSample(STARTER_INPUT, files);
}

/** Opens the file as a new project. One that cannot be read is refused, and the open project stays. */
export async function openProjectFile(file: File): Promise<void> {
  try {
    const { parseProject } = await loadFileCode();
    openProject(parseProject(await textOf(file)));
  } catch (error) {
    refuse(file.name, error);
  }
}

/** Opens a project, or begins one from a data file. */
export async function chooseProjectFile(): Promise<void> {
  const [file] = await chooseFiles();
  if (!file) return;
  if (await isProjectFile(file)) await openProjectFile(file);
  else startFromData([file]);
}
