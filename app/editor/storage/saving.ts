// The queue of work that is not stored yet. Work leaves it only by being stored, even if its project is closed.
import { create } from 'zustand';
import type { Project } from '../../engine/project/index.ts';
import { newProjectId } from '../store/index.ts';
import { storageCause } from './causes.ts';
import { announceChange } from './changes.ts';
import { writeDraft, type Draft } from './database.ts';
import { askToKeepStorage } from './durability.ts';
import { loadedFileCode, loadFileCode } from './fileCode.ts';
import { clearJournal, writeJournal } from './journal.ts';
import { includes, type Lineage, type Revision } from './revisions.ts';

/** A state of a project, as a tab holds it. */
export interface Work extends Lineage {
  id: string;
  project: Project;
}

/** Work that could not replace another tab's, and was given a project of its own. */
export interface ForkedProject {
  original: Work;
  copy: Work;
}

interface SavingState {
  unsaved: readonly Work[];
  /** Why the last try failed, by project id. */
  failures: ReadonlyMap<string, string>;
  /** The latest fork, until the user dismisses the notice of it. */
  fork: ForkedProject | undefined;
}

/** Edits that come within this many milliseconds of the first are written together. */
export const SAVE_DELAY_MS = 200;

export const useSaving = create<SavingState>(() => ({ unsaved: [], failures: new Map(), fork: undefined }));

let timer: ReturnType<typeof setTimeout> | undefined;
let writing = Promise.resolve();

export const startWork = (id: string, project: Project, bases: readonly Revision[] = []): Work => ({
  id,
  project,
  revision: { writer: newProjectId(), serial: 0 },
  bases,
});

export const unsavedWork = (id: string): Work | undefined =>
  useSaving.getState().unsaved.findLast((work) => work.id === id);

const draftOf = ({ project, ...work }: Work, projectText: (project: Project) => string): Draft => ({
  ...work,
  name: project.name,
  text: projectText(project),
});

/** The queue without the states that this work holds. */
const othersThan = (work: Work): Work[] =>
  useSaving.getState().unsaved.filter((other) => other.id !== work.id || !includes(work, other.revision));

export function queueSave(work: Work): void {
  useSaving.setState({ unsaved: [...othersThan(work), work] });
  // Fetched at once, so that the journal can be written. If that fails, saving reports it.
  loadFileCode().catch(() => undefined);
  timer ??= setTimeout(saveNow, SAVE_DELAY_MS);
}

function settleWork(work: Work): void {
  const failures = new Map(useSaving.getState().failures);
  failures.delete(work.id);
  useSaving.setState({ unsaved: othersThan(work), failures });
}

/** Turns the writer's latest state into a new project. It keeps its lineage, so saving it clears its journal. */
function forkWork({ revision }: Work): Work | undefined {
  const original = useSaving.getState().unsaved.find((work) => includes(work, revision));
  if (!original) return undefined;
  const project = { ...original.project, name: `${original.project.name} (conflicting copy)` };
  const copy = { ...original, id: newProjectId(), project };
  queueSave(copy);
  settleWork(original);
  useSaving.setState({ fork: { original, copy } });
  return copy;
}

async function save(work: Work): Promise<void> {
  try {
    const { projectText } = await loadFileCode();
    if ((await writeDraft(draftOf(work, projectText))) === 'conflict') {
      const copy = forkWork(work);
      if (copy) await save(copy);
      return;
    }
    clearJournal(work);
    settleWork(work);
    announceChange(work.id);
    void askToKeepStorage();
  } catch (error) {
    useSaving.setState(({ failures }) => ({ failures: new Map(failures).set(work.id, storageCause(error)) }));
  }
}

/** Tries to store everything in the queue. It never rejects: a failure shows in `useSaving`. */
export function saveNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  writing = writing.then(async () => {
    for (const work of useSaving.getState().unsaved) await save(work);
  });
  return writing;
}

/** Puts the queue into the journal before returning. False where some of it could not be written. */
export function journalUnsaved(): boolean {
  const code = loadedFileCode();
  const { unsaved } = useSaving.getState();
  return unsaved.map((work) => code && writeJournal(draftOf(work, code.projectText))).every(Boolean);
}

export const dismissFork = (): void => useSaving.setState({ fork: undefined });
