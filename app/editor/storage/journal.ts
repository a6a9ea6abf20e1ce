// A page that is closing cannot wait for IndexedDB. What it has not saved yet goes into localStorage, which writes
// at once, and the next page to start saves it properly.
import type { Draft } from './database.ts';
import { includes, isRevision, type Lineage, type Revision } from './revisions.ts';

const PREFIX = 'typeloom.journal.1.';

const keyOf = ({ writer, serial }: Revision): string => `${PREFIX}${writer}.${serial}`;

function revisionOf(key: string): Revision {
  const [writer = '', serial] = key.slice(PREFIX.length).split('.');
  return { writer, serial: Number(serial) };
}

function journalKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  } catch {
    return [];
  }
}

/** Removes the entries whose work the lineage holds. */
export function clearJournal(lineage: Lineage, spared?: string): void {
  for (const key of journalKeys()) {
    if (key !== spared && includes(lineage, revisionOf(key))) localStorage.removeItem(key);
  }
}

/** False where the browser has no room for the draft, or denies storage. */
export function writeJournal(draft: Draft): boolean {
  const key = keyOf(draft.revision);
  try {
    localStorage.setItem(key, JSON.stringify(draft));
  } catch {
    return false;
  }
  clearJournal(draft, key);
  return true;
}

function isDraft(value: unknown): value is Draft {
  const { id, name, text, revision, bases }: Partial<Draft> = Object(value);
  const hasTexts = [id, name, text].every((part) => typeof part === 'string');
  return hasTexts && isRevision(revision) && Array.isArray(bases) && bases.every(isRevision);
}

export function readJournal(): Draft[] {
  return journalKeys().flatMap((key) => {
    try {
      const entry: unknown = JSON.parse(localStorage.getItem(key) ?? '');
      return isDraft(entry) ? [entry] : [];
    } catch {
      return [];
    }
  });
}
