// Puts the browser's storage into the states that a user can meet.
import type { Page } from '@playwright/test';

export interface StorageDump {
  indexedDB: { name: string; version: number; projects: object[] };
  localStorage: Record<string, string>;
}

/** Fills storage before the editor has first run, as an earlier version would have left it. */
export async function restoreStorage(page: Page, dump: StorageDump): Promise<void> {
  await page.goto('./icon.svg');
  await page.evaluate(async ({ indexedDB: { name, version, projects }, localStorage: entries }) => {
    for (const [key, value] of Object.entries(entries)) localStorage.setItem(key, value);
    const opening = indexedDB.open(name, version);
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore('projects', { keyPath: 'id' });
      for (const project of projects) store.put(project);
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result.close();
  }, dump);
}

/** Makes this page's writes to IndexedDB fail as on a full disk. Returns a function that makes room again. */
export async function fillStorage(page: Page): Promise<() => Promise<void>> {
  const put = await page.evaluateHandle(() => {
    const original = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The quota has been exceeded.', 'QuotaExceededError');
    };
    return original;
  });
  return () => put.evaluate((original) => void (IDBObjectStore.prototype.put = original));
}

/** From the next load on, the page is refused storage as when the user blocks site data. */
export async function denyStorage(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const deny = () => {
      throw new DOMException('Access is denied for this document.', 'SecurityError');
    };
    IDBFactory.prototype.open = deny;
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get: deny });
  });
}
