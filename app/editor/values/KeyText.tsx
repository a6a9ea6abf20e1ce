import type { ReactNode } from 'react';
import styles from './fields.module.css';

/** A key with its parents. Where room is scarce the parents shorten first, since the last key says the most. */
export function KeyText({ text }: { text: string }): ReactNode {
  const split = Math.max(text.search(/(\.[^."]+|\["(?:[^"\\]|\\.)*"\])$/), 0);
  return (
    <span className={styles.keyText} title={text}>
      <span className={styles.parents}>{text.slice(0, split)}</span>
      <span className={styles.lastKey}>{text.slice(split)}</span>
    </span>
  );
}
