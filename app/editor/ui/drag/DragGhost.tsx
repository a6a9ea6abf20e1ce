import type { ReactNode } from 'react';
import { useDrag } from './drag.ts';
import styles from './DragGhost.module.css';

export function DragGhost(): ReactNode {
  const { item, point } = useDrag();
  if (!item || !point) return null;
  return (
    <div aria-hidden className={styles.ghost} style={{ translate: `${point.x}px ${point.y}px` }}>
      {item.ghost}
    </div>
  );
}
