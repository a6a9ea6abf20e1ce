// What can be done with the stored projects. None of these rejects: a failure is shown to the user.
import type { Project } from '../../engine/project/index.ts';
import { closeProject, newProjectId, useEditor } from '../store/index.ts';
import { toast } from '../ui/index.ts';
import { storageCause } from './causes.ts';
import { announceChange } from './changes.ts';
import { eraseStored, markDeleted, readAllStored, readStored, type StoredProject } from './database.ts';
import { loadFileCode } from './fileCode.ts';
import { askToKeepStorage } from './durability.ts';
import { downloadProject, downloadProjectText } from './files.ts';
import { isLinked, linkedFile } from './linkedFile.ts';
import { refuse } from './refusal.ts';
import { queueSave, saveNow, startWork, unsavedWork, type Work } from './saving.ts';
import { resumeWork } from './session.ts';

export const DAYS_KEPT_AFTER_DELETION = 30;
const DAY_MS = 24 * 60 * 60 * 1000;

async function reporting(task: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    toast(`The project could not be ${task}. ${storageCause(error)}`, { tone: 'danger' });
  }
}

async function parseStored({ name, text }: StoredProject): Promise<Project | undefined> {
  try {
    const { parseProject } = await loadFileCode();
    return parseProject(text);
  } catch (error) {
    refuse(name, error, { label: 'Download it as it is', run: () => downloadProjectText(name, text) });
    return undefined;
  }
}

/** New work on the latest state of a project, stored or not. */
async function latestWork(id: string): Promise<Work | undefined> {
  const unsaved = unsavedWork(id);
  if (unsaved) return startWork(id, unsaved.project, [unsaved.revision, ...unsaved.bases]);
  const stored = await readStored(id);
  if (!stored || stored.deletedAt !== undefined) return undefined;
  const project = await parseStored(stored);
  return project && startWork(id, project, [stored.revision]);
}

export const openStored = (id: string): Promise<void> =>
  reporting('opened', async () => {
    const work = await latestWork(id);
    if (work) resumeWork(work);
  });

export const downloadStored = (id: string): Promise<void> =>
  reporting('downloaded', async () => {
    const unsaved = unsavedWork(id);
    if (unsaved) return downloadProject(unsaved.project);
    const stored = await readStored(id);
    if (stored) downloadProjectText(stored.name, stored.text);
  });

export const copyOf = (project: Project): Project => ({ ...project, name: `${project.name} (copy)` });

export const duplicateStored = (id: string): Promise<void> =>
  reporting('duplicated', async () => {
    const work = await latestWork(id);
    if (!work) return;
    queueSave(startWork(newProjectId(), copyOf(work.project)));
    await saveNow();
  });

export const restoreStored = (id: string): Promise<void> =>
  reporting('restored', async () => {
    await markDeleted(id, undefined);
    announceChange(id);
  });

/** Moves a project to the recently deleted, closing it if it is open. */
export const deleteStored = (id: string, name: string): Promise<void> =>
  reporting('deleted', async () => {
    if (isLinked(id)) {
      toast(`This project is the file ${linkedFile()?.name}. To delete it, delete that file.`);
      return;
    }
    await saveNow();
    await markDeleted(id, Date.now());
    const wasOpen = useEditor.getState().projectId === id;
    if (wasOpen) closeProject();
    announceChange(id);

    async function undo(): Promise<void> {
      await restoreStored(id);
      if (wasOpen && useEditor.getState().projectId === undefined) await openStored(id);
    }
    toast(`Deleted “${name}”.`, { action: { label: 'Undo', run: undo } });
  });

/** Removes a project for good, and gives the room that this frees to any save that has failed. */
export const eraseProject = (id: string): Promise<void> =>
  reporting('deleted', async () => {
    await eraseStored(id);
    announceChange(id);
    await saveNow();
  });

/** The stored projects, after erasing those that were deleted long enough ago. */
export async function listStored(): Promise<StoredProject[]> {
  const all = await readAllStored();
  if (all.length > 0) void askToKeepStorage();
  const oldestKept = Date.now() - DAYS_KEPT_AFTER_DELETION * DAY_MS;
  const expired = all.filter(({ deletedAt }) => deletedAt !== undefined && deletedAt < oldestKept);
  await Promise.all(expired.map(({ id }) => eraseStored(id)));
  return all.filter((stored) => !expired.includes(stored));
}
