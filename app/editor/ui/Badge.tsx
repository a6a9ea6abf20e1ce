import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './Badge.module.css';
import { toneClass, type Tone } from './tones.ts';

interface BadgeProps extends ComponentProps<'span'> {
  tone?: Tone;
  icon?: LucideIcon;
}

export function Badge({ tone = 'neutral', icon: Icon, className, children, ...rest }: BadgeProps): ReactNode {
  return (
    <span className={clsx(styles.badge, toneClass(tone), className)} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </span>
  );
}
