// The welcome screen needs none of the workspace's code, which is the larger part of the editor.
import { Suspense, useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { Spinner } from '../ui/Spinner.tsx';
import styles from './App.module.css';
import { lazyPart } from './lazyPart.ts';

let loaded: ComponentType | undefined;

async function load(): Promise<ComponentType> {
  loaded = (await import('./Workspace.tsx')).Workspace;
  return loaded;
}

const Loading = lazyPart(load);

/** A failure is left for the moment when a project opens, which shows it. */
const preloadWorkspace = (): Promise<unknown> => load().catch(() => undefined);

/** Fetches the workspace at the first sign of a user, so that it is there by the time that they have chosen. */
export function useWorkspacePreload(): void {
  useEffect(() => {
    const listening = new AbortController();
    for (const sign of ['pointermove', 'keydown', 'dragenter'])
      window.addEventListener(sign, preloadWorkspace, { once: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
}

export function LazyWorkspace(): ReactNode {
  // A lazy component would show the fallback for a moment even where its code has been preloaded.
  const [Workspace] = useState(() => loaded ?? Loading);
  const fallback = (
    <div className={styles.loading}>
      <Spinner />
    </div>
  );
  return (
    <Suspense fallback={fallback}>
      <Workspace />
    </Suspense>
  );
}
