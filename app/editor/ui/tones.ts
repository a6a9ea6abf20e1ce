import { CircleAlert, CircleCheck, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import styles from './tones.module.css';

export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger';

/** A class that sets `--tone`, `--tone-soft` and `--tone-border`. */
export const toneClass = (tone: Tone): string | undefined => styles[tone];

export const TONE_ICONS: Readonly<Record<Tone, LucideIcon>> = {
  neutral: Info,
  accent: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

export const toneOfSeverity = (severity: 'error' | 'warning'): Tone =>
  severity === 'error' ? 'danger' : 'warning';
