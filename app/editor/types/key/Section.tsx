import type { ReactNode } from 'react';
import styles from './key.module.css';

interface SectionProps {
  title: string;
  /** Small controls at the end of the title's line. */
  actions?: ReactNode;
  children?: ReactNode;
}

/** Like a Field, for several controls under one title. */
export function Section({ title, actions, children }: SectionProps): ReactNode {
  return (
    <div role="group" aria-label={title} className={styles.section}>
      <div className={styles.heading}>
        <span>{title}</span>
        {actions}
      </div>
      {children}
    </div>
  );
}
