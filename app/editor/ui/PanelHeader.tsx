import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './PanelHeader.module.css';

interface PanelHeaderProps {
  title: ReactNode;
  icon?: ReactNode;
  className?: string;
  /** Controls at the end of the bar; use the small size. */
  children?: ReactNode;
}

export function PanelHeader({ title, icon, className, children }: PanelHeaderProps): ReactNode {
  return (
    <div className={clsx(styles.header, className)}>
      {icon}
      <h2 className="truncate">{title}</h2>
      {children}
    </div>
  );
}
