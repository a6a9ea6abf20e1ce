import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './Alert.module.css';
import { TONE_ICONS, toneClass, type Tone } from './tones.ts';

interface AlertProps {
  tone?: Tone;
  title?: ReactNode;
  /** Small buttons under the text. */
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

/** A message in place. Its role is `alert` in the danger tone and `status` in the others. */
export function Alert({ tone = 'neutral', title, actions, className, children }: AlertProps): ReactNode {
  const Icon = TONE_ICONS[tone];
  return (
    <div
      role={tone === 'danger' ? 'alert' : 'status'}
      className={clsx(styles.alert, toneClass(tone), className)}
    >
      <Icon aria-hidden />
      <div className={styles.content}>
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
    </div>
  );
}
