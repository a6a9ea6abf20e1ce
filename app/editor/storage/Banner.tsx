import clsx from 'clsx';
import type { ReactNode } from 'react';
import { TONE_ICONS, toneClass, type Tone } from '../ui/index.ts';
import styles from './notices.module.css';

interface BannerProps {
  tone: Tone;
  title: string;
  actions: ReactNode;
  children: ReactNode;
}

export function Banner({ tone, title, actions, children }: BannerProps): ReactNode {
  const Icon = TONE_ICONS[tone];
  return (
    <div role="alert" className={clsx(styles.banner, toneClass(tone))}>
      <Icon aria-hidden />
      <p>
        <strong>{title}</strong> {children}
      </p>
      {actions}
    </div>
  );
}
