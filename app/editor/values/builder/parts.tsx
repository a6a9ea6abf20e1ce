import clsx from 'clsx';
import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Chain } from '../../../authoring/builder/index.ts';
import { Button } from '../../ui/index.ts';
import styles from './builder.module.css';

export function RemoveButton({ label, onClick }: { label: string; onClick: () => void }): ReactNode {
  return (
    <button type="button" aria-label={label} title={label} className={styles.tool} onClick={onClick}>
      <X aria-hidden />
    </button>
  );
}

export function AddButton({ children, onClick }: { children: ReactNode; onClick: () => void }): ReactNode {
  return (
    <Button size="sm" variant="ghost" icon={Plus} className={styles.add} onClick={onClick}>
      {children}
    </Button>
  );
}

/** True for a value that is drawn on one line. */
export const isOneLine = ({ start, steps }: Chain): boolean =>
  steps.length === 0 && !['list', 'conditions', 'choice', 'code'].includes(start.kind);

interface LineProps {
  /** What stands before the value. */
  lead: ReactNode;
  /** Puts the value under the lead, at full width. */
  isTall?: boolean;
  /** A button at the end of the first line. */
  end?: ReactNode;
  children?: ReactNode;
}

/** A few words and the value that they introduce. */
export function Clause({ lead, isTall, end, children }: LineProps): ReactNode {
  return (
    <div className={clsx(styles.line, isTall && styles.tall)}>
      <div className={styles.lead}>{lead}</div>
      <div className={styles.content}>{children}</div>
      <div className={styles.end}>{end}</div>
    </div>
  );
}
