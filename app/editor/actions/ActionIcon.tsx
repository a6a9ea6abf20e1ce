import type { ReactNode } from 'react';
import type { ActionKind } from '../../engine/project/index.ts';
import styles from './ActionIcon.module.css';
import { ACTION_GROUPS, ACTION_ICONS } from './looks.ts';

export function ActionIcon({ kind, size = 'sm' }: { kind: ActionKind; size?: 'sm' | 'md' }): ReactNode {
  const Icon = ACTION_ICONS[kind];
  const color = ACTION_GROUPS.find(({ kinds }) => kinds.includes(kind))?.color;
  return (
    <span aria-hidden className={styles.tile} data-size={size} style={{ color }}>
      <Icon />
    </span>
  );
}
