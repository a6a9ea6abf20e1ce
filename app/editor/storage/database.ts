// The projects kept in this browser. A project is stored as its file's text, so the file's format and migrations
// cover it too. A change to the records around that text needs a new DATABASE_VERSION and a step in `upgrade`.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { follows, includes, isRevision, type Lineage, type Revision } from './revisions.ts';

const DATABASE_NAME = 'typeloom';
const DATABASE_VERSION = 1;

export interface StoredProject {
  id: string;
  name: string;
  text: string;
  revision: Revision;
  /** Milliseconds since 1970, as is `deletedAt`. */
  savedAt: number;
  /** Set while the project waits among the recently deleted. */
  deletedAt?: number;
}

/** A state of a project on its way into storage. */
export interface Draft extends Lineage {
  id: string;
  name: string;
  text: string;
}

interface Stores extends DBSchema {
  projects: { key: string; value: StoredProject };
}

let connection: Promise<IDBPDatabase<Stores>> | undefined;

async function connect(): Promise<IDBPDatabase<Stores>> {
  const database = await openDB<Stores>(DATABASE_NAME, DATABASE_VERSION, {
    upgrade(upgraded, oldVersion) {
      if (oldVersion < 1) upgraded.createObjectStore('projects', { keyPath: 'id' });
    },
    // A newer Typeloom in another tab cannot upgrade the database until this tab lets go of it.
    blocking() {
      database.close();
      connection = undefined;
    },
    terminated() {
      connection = undefined;
    },
  });
  return database;
}

function database(): Promise<IDBPDatabase<Stores>> {
  connection ??= connect().catch((error: unknown) => {
    connection = undefined;
    throw error;
  });
  return connection;
}

/** Fills in whatever a damaged record lacks, so that it can still be listed, downloaded and deleted. */
function mended(record: StoredProject): StoredProject {
  const { id, name, text, revision, savedAt, deletedAt } = record;
  return {
    id,
    name: typeof name === 'string' ? name : 'Damaged project',
    text: typeof text === 'string' ? text : JSON.stringify(record),
    revision: isRevision(revision) ? revision : { writer: '', serial: 0 },
    savedAt: Number.isFinite(savedAt) ? savedAt : 0,
    deletedAt: Number.isFinite(deletedAt) ? deletedAt : undefined,
  };
}

export async function readStored(id: string): Promise<StoredProject | undefined> {
  const record = await (await database()).get('projects', id);
  return record && mended(record);
}

/** The latest first. */
export async function readAllStored(): Promise<StoredProject[]> {
  const records = await (await database()).getAll('projects');
  return records.map(mended).sort((left, right) => right.savedAt - left.savedAt);
}

/** Reads a record and, where `change` gives a new one, writes it, with no other tab's write in between. */
async function update(
  id: string,
  change: (stored?: StoredProject) => StoredProject | undefined,
): Promise<void> {
  const { store, done } = (await database()).transaction('projects', 'readwrite');
  const write = async (): Promise<void> => {
    const record = await store.get(id);
    const changed = change(record && mended(record));
    if (changed) await store.put(changed);
  };
  await Promise.all([write(), done]);
}

/** Stores the draft, unless that would replace work that it was not built on. */
export async function writeDraft(draft: Draft): Promise<'saved' | 'conflict'> {
  const { id, name, text, revision } = draft;
  let hasConflict = false;
  await update(id, (stored) => {
    if (stored && follows(stored.revision, revision)) return undefined;
    hasConflict = stored !== undefined && !includes(draft, stored.revision) && stored.text !== text;
    return hasConflict ? undefined : { id, name, text, revision, savedAt: Date.now() };
  });
  return hasConflict ? 'conflict' : 'saved';
}

/** Moves a project to the recently deleted, or with undefined back out of them. */
export const markDeleted = (id: string, deletedAt: number | undefined): Promise<void> =>
  update(id, (stored) => stored && { ...stored, deletedAt });

export const eraseStored = async (id: string): Promise<void> => (await database()).delete('projects', id);
