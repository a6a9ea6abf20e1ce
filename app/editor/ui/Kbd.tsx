import type { ReactNode } from 'react';
import styles from './Kbd.module.css';
import { keyCapsOf } from './shortcuts.ts';

/** Shows a shortcut such as `Mod+K` with the keys of the user's system. */
export function Kbd({ shortcut }: { shortcut: string }): ReactNode {
  return (
    <span className={styles.keys}>
      {keyCapsOf(shortcut).map((cap) => (
        <kbd key={cap}>{cap}</kbd>
      ))}
    </span>
  );
}
