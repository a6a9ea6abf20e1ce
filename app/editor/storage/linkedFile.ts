// The project of `typeloom edit FILE`. The file is its only store: each edit is written back, and a change on disk is
// taken over. Where both have changed, the edits made here become a project in the browser, so neither side is lost.
import { create } from 'zustand';
import { starterProject } from '../../authoring/edits/index.ts';
import { type FileState, LOCAL_ROUTES } from '../../engine/http/index.ts';
import { messageOf } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { newProjectId, openProject, replaceProject, useEditor } from '../store/index.ts';
import { toast } from '../ui/index.ts';
import { loadFileCode } from './fileCode.ts';
import { callLocalServer, localServer } from './localServer.ts';
import { queueSave, SAVE_DELAY_MS, startWork } from './saving.ts';

interface LinkedFileState {
  /** The project as the file had it when it was last read or written, and that version of the file. */
  synced?: { project: Project; version: string };
  /** Edits that are not in the file yet. */
  unwritten?: Project;
  /** Why the file cannot be read or written at present. */
  fault?: string;
  isDeleted?: boolean;
  /** The project that holds edits which met a change on disk, until the user dismisses the notice of it. */
  copy?: { id: string; name: string };
}

const POLL_MS = 1000;

export const useLinkedFile = create<LinkedFileState>(() => ({}));

export const linkedFile = (): { id: string; name: string } | undefined => localServer()?.file;

export const isLinked = (projectId: string | undefined): boolean =>
  projectId !== undefined && projectId === linkedFile()?.id;

let syncing = Promise.resolve();
let timer: ReturnType<typeof setTimeout> | undefined;

function keepAsCopy(edited: Project): LinkedFileState['copy'] {
  const copy = { id: newProjectId(), name: `${edited.name} (conflicting copy)` };
  queueSave(startWork(copy.id, { ...edited, name: copy.name }));
  return copy;
}

function takeOver(project: Project, version: string, fileName: string): void {
  const { unwritten, copy } = useLinkedFile.getState();
  useLinkedFile.setState(
    { synced: { project, version }, copy: unwritten ? keepAsCopy(unwritten) : copy },
    true,
  );
  const { projectId } = useEditor.getState();
  if (projectId === undefined || !isLinked(projectId)) return;
  replaceProject(project, projectId);
  if (!unwritten) toast(`${fileName} was changed on disk. You now see those changes.`);
}

async function read(fileName: string): Promise<void> {
  const { parseProject } = await loadFileCode();
  const { synced } = useLinkedFile.getState();
  const { version, text } = await callLocalServer<FileState>(LOCAL_ROUTES.readFile, {
    version: synced?.version,
  });
  if (text !== undefined) return takeOver(parseProject(text), version, fileName);
  if (synced) return useLinkedFile.setState({ isDeleted: version !== synced.version });
  const project = starterProject(fileName.replace(/(\.typeloom)?\.json$/, ''));
  useLinkedFile.setState({ synced: { project, version } });
}

async function write(): Promise<void> {
  const { projectText } = await loadFileCode();
  const { unwritten: project, synced, isDeleted } = useLinkedFile.getState();
  if (!project || !synced || isDeleted) return;
  const edit = { version: synced.version, text: projectText(project) };
  const written = await callLocalServer<FileState | null>(LOCAL_ROUTES.writeFile, edit);
  // The file changed a moment ago, and the next reading meets that.
  if (!written) return;
  useLinkedFile.setState(({ unwritten }) => ({
    synced: { project, version: written.version },
    unwritten: unwritten === project ? undefined : unwritten,
  }));
}

/** Takes over a change on disk, or else writes the edits. It never rejects: a failure shows in `useLinkedFile`. */
export function syncLinkedFile(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const file = linkedFile();
  syncing = syncing.then(async () => {
    try {
      if (file) await read(file.name).then(write);
      useLinkedFile.setState({ fault: undefined });
    } catch (error) {
      useLinkedFile.setState({ fault: messageOf(error) });
    }
  });
  return syncing;
}

export function queueWrite(project: Project): void {
  const { synced, unwritten } = useLinkedFile.getState();
  if (project === (unwritten ?? synced?.project)) return;
  useLinkedFile.setState({ unwritten: project });
  timer ??= setTimeout(syncLinkedFile, SAVE_DELAY_MS);
}

/** Puts a file that was deleted on disk back. */
export function restoreLinkedFile(): Promise<void> {
  useLinkedFile.setState(({ synced, unwritten }) => ({
    synced: synced && { ...synced, version: '' },
    unwritten: unwritten ?? synced?.project,
  }));
  return syncLinkedFile();
}

export function openLinkedFile(): void {
  const { synced, unwritten } = useLinkedFile.getState();
  const project = unwritten ?? synced?.project;
  if (project) openProject(project, linkedFile()?.id);
}

/** Reads the file, and looks for changes to it from then on. */
export async function watchLinkedFile(): Promise<void> {
  await syncLinkedFile();
  setTimeout(watchLinkedFile, POLL_MS);
}
