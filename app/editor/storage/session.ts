// Ties the open project to storage: its edits are queued for saving, and other tabs' edits are taken over.
import { type EditorState, openProject, replaceProject, useEditor } from '../store/index.ts';
import { toast } from '../ui/index.ts';
import { onStoredChange } from './changes.ts';
import { readStored } from './database.ts';
import { loadFileCode } from './fileCode.ts';
import { isLinked, queueWrite } from './linkedFile.ts';
import { includes } from './revisions.ts';
import { queueSave, startWork, unsavedWork, useSaving, type ForkedProject, type Work } from './saving.ts';

/** The open project's latest state. */
let open: Work | undefined;

/** Opens a project that is already stored or queued, without counting that as an edit. */
export function resumeWork(work: Work): void {
  open = work;
  openProject(work.project, work.id);
}

function noteEdit({ projectId, project }: EditorState): void {
  if (projectId === undefined || isLinked(projectId)) {
    open = undefined;
    if (projectId !== undefined) queueWrite(project);
    return;
  }
  if (open?.id === projectId && open.project === project) return;
  const before = open?.id === projectId ? open : startWork(projectId, project);
  open = { ...before, project, revision: { ...before.revision, serial: before.revision.serial + 1 } };
  queueSave(open);
}

function followFork({ original, copy }: ForkedProject): void {
  if (open?.id !== original.id || !includes(open, original.revision)) return;
  open = copy;
  replaceProject(copy.project, copy.id);
}

/** Shows what another tab has saved. With unsaved edits here it does nothing: saving them meets the conflict. */
async function catchUp(): Promise<void> {
  const before = open;
  if (!before || unsavedWork(before.id)) return;
  const { parseProject } = await loadFileCode();
  const stored = await readStored(before.id);
  if (open !== before) return;
  if (!stored) {
    toast('This project is no longer stored in this browser. Your next edit here stores it again.', {
      tone: 'warning',
    });
  } else if (stored.deletedAt !== undefined) {
    toast('This project was deleted in another tab. Your next edit here brings it back.', {
      tone: 'warning',
    });
  } else if (!includes(before, stored.revision)) {
    open = startWork(stored.id, parseProject(stored.text), [stored.revision]);
    replaceProject(open.project, open.id);
    toast('This project was changed in another tab. You now see those changes.');
  }
}

/** Where the other tab's state cannot be read, this tab keeps its own, and saving still cannot overwrite it. */
const tryToCatchUp = (): void => void catchUp().catch(() => undefined);

export function watchSession(): void {
  useEditor.subscribe(noteEdit);
  useSaving.subscribe(({ fork }, previous) => {
    if (fork && fork !== previous.fork) followFork(fork);
  });
  onStoredChange(({ id, isFromOtherTab }) => {
    if (isFromOtherTab && id === open?.id) tryToCatchUp();
  });
  // A tab that the browser has frozen hears no messages.
  document.addEventListener('resume', tryToCatchUp);
  // Nor does a tab hear that the browser has cleared its storage.
  document.addEventListener('visibilitychange', () => document.hidden || tryToCatchUp());
}
