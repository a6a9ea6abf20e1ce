import type { ReactNode } from 'react';
import type { ActionKind } from '../../engine/project/index.ts';
import styles from './ActionIcon.module.css';
import { GROUP_COLORS, LOOKS } from './looks.ts';

export function ActionIcon({ kind, size = 'sm' }: { kind: ActionKind; size?: 'sm' | 'md' }): ReactNode {
  const { icon: Icon, group } = LOOKS[kind];
  return (
    <span aria-hidden className={styles.tile} data-size={size} style={{ color: GROUP_COLORS[group] }}>
      <Icon />
    </span>
  );
}
