import { LINKED_ID_PREFIX } from '../../engine/http/index.ts';
import { useEditor } from '../store/index.ts';
import { readStored } from './database.ts';
import { useDurability } from './durability.ts';
import { loadFileCode } from './fileCode.ts';
import { downloadProjectText } from './files.ts';
import { clearJournal, readJournal } from './journal.ts';
import { openStored } from './library.ts';
import { linkedFile, openLinkedFile, useLinkedFile, watchLinkedFile } from './linkedFile.ts';
import { refuse } from './refusal.ts';
import { journalUnsaved, queueSave, saveNow, unsavedWork, useSaving } from './saving.ts';
import { watchSession } from './session.ts';
import { lastVisit, returnTo, watchVisit } from './visit.ts';

/** Storage that has not answered after this many milliseconds no longer holds up the first screen. */
const PATIENCE_MS = 5000;

/** A field that takes its text when it loses the focus would otherwise lose it with the page. */
function finishTyping(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}

function watchLeaving(): void {
  window.addEventListener('beforeunload', (event) => {
    finishTyping();
    const isKept =
      journalUnsaved() && useSaving.getState().failures.size === 0 && !useLinkedFile.getState().unwritten;
    void saveNow();
    // Makes the browser ask before it leaves.
    if (!isKept) event.preventDefault();
  });
  window.addEventListener('pagehide', () => {
    finishTyping();
    journalUnsaved();
  });
  // A hidden tab can be discarded with no further event.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) return;
    journalUnsaved();
    void saveNow();
  });
}

async function recoverJournal(): Promise<void> {
  for (const draft of readJournal()) {
    const { name, text, ...lineage } = draft;
    try {
      const { parseProject } = await loadFileCode();
      queueSave({ ...lineage, project: parseProject(text) });
    } catch (error) {
      const run = (): void => {
        downloadProjectText(name, text);
        clearJournal(draft);
      };
      refuse(name, error, { label: 'Download it as it is', run });
    }
  }
  await saveNow();
}

/** Where storage is denied there is nothing to reopen, and the welcome screen says why. */
async function reopenStored(id: string): Promise<void> {
  const found = unsavedWork(id) ?? (await readStored(id).catch(() => 'denied'));
  if (found === undefined) useDurability.setState({ hasLostProject: true });
  else if (found !== 'denied' && useEditor.getState().projectId === undefined) await openStored(id);
}

const isReload = (): boolean =>
  (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)?.type ===
  'reload';

async function reopen(): Promise<void> {
  const visit = lastVisit();
  const file = linkedFile();
  await Promise.all([recoverJournal(), file && watchLinkedFile()]);
  const { fork } = useSaving.getState();
  const id = fork && fork.original.id === visit.projectId ? fork.copy.id : visit.projectId;
  if (file && (id === file.id || !isReload())) openLinkedFile();
  else if (id !== undefined && !id.startsWith(LINKED_ID_PREFIX)) await reopenStored(id);
  if (id !== undefined && useEditor.getState().projectId === id) returnTo(visit);
}

/** Starts saving every edit, and reopens the project that the user was in. Call it once, before rendering. */
export async function startStorage(): Promise<void> {
  watchSession();
  watchVisit();
  watchLeaving();
  await Promise.race([reopen(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
}
