import { useEffect, useState } from 'react';
import { storageCause } from './causes.ts';
import { onStoredChange } from './changes.ts';
import type { StoredProject } from './database.ts';
import { listStored } from './library.ts';

export interface Listing {
  projects: readonly StoredProject[];
  deleted: readonly StoredProject[];
  /** Why storage could not be read. */
  fault?: string;
}

async function readListing(): Promise<Listing> {
  try {
    const all = await listStored();
    return {
      projects: all.filter(({ deletedAt }) => deletedAt === undefined),
      deleted: all.filter(({ deletedAt }) => deletedAt !== undefined),
    };
  } catch (error) {
    return { projects: [], deleted: [], fault: storageCause(error) };
  }
}

/** The stored projects, the latest first, kept current across tabs. Undefined until storage has answered. */
export function useStoredProjects(): Listing | undefined {
  const [listing, setListing] = useState<Listing>();
  useEffect(() => {
    const refresh = (): void => void readListing().then(setListing);
    refresh();
    return onStoredChange(refresh);
  }, []);
  return listing;
}
