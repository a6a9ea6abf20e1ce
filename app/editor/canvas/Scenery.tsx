// The parts of the graph that are only looked at.
import clsx from 'clsx';
import { Flag, Play, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { inputsOf, outputOf } from '../../engine/project/index.ts';
import { currentFlow, useEditor } from '../store/index.ts';
import type { PieceData } from './layout.ts';
import type { ProblemMark } from './problemMarks.ts';
import styles from './Scenery.module.css';

function Terminal({
  icon: Icon,
  title,
  names,
}: {
  icon: LucideIcon;
  title: string;
  names?: string;
}): ReactNode {
  return (
    <div className={clsx(styles.pill, styles.terminal)}>
      <Icon aria-hidden />
      <strong>{title}</strong>
      {names && <span className="truncate">{names}</span>}
    </div>
  );
}

export function StartMark(): ReactNode {
  const names = useEditor((state) =>
    inputsOf(currentFlow(state))
      .map(({ name }) => name)
      .join(', '),
  );
  return <Terminal icon={Play} title="Start" names={names} />;
}

export function EndMark(): ReactNode {
  const name = useEditor((state) => outputOf(currentFlow(state))?.name);
  return <Terminal icon={Flag} title="End" names={name} />;
}

export function Branch({ label }: PieceData['branch']): ReactNode {
  return (
    <div className={clsx(styles.pill, styles.branch)}>
      <span className="truncate">{label.trim() || 'Unfinished case'}</span>
    </div>
  );
}

export function ContainerFrame({ at, path, severity }: PieceData['frame'] & Partial<ProblemMark>): ReactNode {
  const isSelected = useEditor((state) => state.selection === at);
  return (
    <svg
      aria-hidden
      className={styles.frame}
      data-selected={isSelected || undefined}
      data-severity={severity}
    >
      <path d={path} />
    </svg>
  );
}
