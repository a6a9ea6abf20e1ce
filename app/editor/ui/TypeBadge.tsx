import clsx from 'clsx';
import {
  Binary,
  BookA,
  Braces,
  Brackets,
  Calendar,
  CalendarClock,
  CircleHelp,
  CircleSlash,
  Clock,
  Fingerprint,
  Globe,
  Hash,
  Shapes,
  Split,
  Timer,
  ToggleLeft,
  Type as Letter,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { describeType, resolve, type ResolvedType, type Type } from '../../engine/types/index.ts';
import styles from './TypeBadge.module.css';

type Family = 'text' | 'number' | 'boolean' | 'time' | 'id' | 'object' | 'list';

const LOOKS: Readonly<Record<ResolvedType['kind'], [LucideIcon, Family]>> = {
  string: [Letter, 'text'],
  boolean: [ToggleLeft, 'boolean'],
  number: [Hash, 'number'],
  integer: [Hash, 'number'],
  guid: [Fingerprint, 'id'],
  binary: [Binary, 'id'],
  date: [Calendar, 'time'],
  dateTime: [CalendarClock, 'time'],
  duration: [Timer, 'time'],
  timeStamp: [Clock, 'time'],
  json: [Shapes, 'object'],
  null: [CircleSlash, 'object'],
  unknown: [CircleHelp, 'object'],
  object: [Braces, 'object'],
  dictionary: [BookA, 'list'],
  list: [Brackets, 'list'],
  oneOf: [Split, 'list'],
};

function lookOf(type: Type): { Icon: LucideIcon; color: string } {
  const resolved = resolve(type);
  const [icon, family] = LOOKS[resolved.kind];
  return {
    Icon: resolved.kind === 'object' && resolved.isResponse ? Globe : icon,
    color: `var(--type-${family})`,
  };
}

interface TypeProps {
  type: Type;
  className?: string;
}

/** The icon alone, which screen readers skip: say the type in words nearby. */
export function TypeIcon({ type, className }: TypeProps): ReactNode {
  const { Icon, color } = lookOf(type);
  return <Icon aria-hidden className={className} style={{ color }} />;
}

/** The type in words, after its icon unless the row already shows that. It shortens where room is scarce. */
export function TypeBadge({ type, hideIcon, className }: TypeProps & { hideIcon?: boolean }): ReactNode {
  const words = describeType(type);
  return (
    <span className={clsx(styles.badge, className)} style={{ color: lookOf(type).color }} title={words}>
      {!hideIcon && <TypeIcon type={type} />}
      <span className="truncate">{words}</span>
    </span>
  );
}
