import type { ReactNode } from 'react';
import { useProject } from '../store/index.ts';
import { PanelBoundary } from '../ui/index.ts';
import styles from './Region.module.css';

/** A named part of the screen: a flex column of full height, whose crash leaves the rest working. */
export function Region({ label, children }: { label: string; children: ReactNode }): ReactNode {
  // An edit or an undo may well remove the cause of a crash.
  const project = useProject();
  return (
    <section aria-label={label} className={styles.region}>
      <PanelBoundary name={`The ${label} panel`} resetKey={project}>
        {children}
      </PanelBoundary>
    </section>
  );
}

/** For a badge or a button: if it crashes it is left out until the project next changes. */
export function Guarded({ children }: { children: ReactNode }): ReactNode {
  return (
    <PanelBoundary name="A control" resetKey={useProject()} fallback={null}>
      {children}
    </PanelBoundary>
  );
}
