import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './preview.module.css';

interface PaneProps {
  /** The accessible name. */
  label: string;
  bar: ReactNode;
  /** Dims the content, which is from before the latest edit. */
  isStale?: boolean;
  className?: string;
  children: ReactNode;
}

/** One column of the bottom panel, under a low bar of its own. */
export function Pane({ label, bar, isStale, className, children }: PaneProps): ReactNode {
  return (
    <div role="group" aria-label={label} aria-busy={isStale} className={clsx(styles.pane, className)}>
      <div className={styles.bar}>{bar}</div>
      <div className={styles.body} data-stale={isStale || undefined}>
        {children}
      </div>
    </div>
  );
}

/** What an empty pane says: an EmptyState that fits its little height. */
export function Notice({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className={styles.notice}>
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {actions && <div className={styles.buttons}>{actions}</div>}
    </div>
  );
}
