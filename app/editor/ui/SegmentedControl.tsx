import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import styles from './SegmentedControl.module.css';

interface SegmentedControlProps<Value extends string> {
  /** The accessible name of the group. */
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  options: readonly { value: Value; label: string; icon?: LucideIcon }[];
  /** Shows icons alone, with each label as a tooltip. */
  iconsOnly?: boolean;
  size?: 'sm' | 'md';
  className?: string;
}

/** Two to four choices that are all in view. Each has the role `radio`. */
export function SegmentedControl<Value extends string>({
  label,
  value,
  onChange,
  options,
  iconsOnly,
  size,
  className,
}: SegmentedControlProps<Value>): ReactNode {
  return (
    <RadioGroup.Root
      aria-label={label}
      value={value}
      onValueChange={(next) => onChange(next as Value)}
      className={clsx(styles.group, size === 'sm' && styles.small, className)}
    >
      {options.map(({ value: choice, label: text, icon: Icon }) => (
        <RadioGroup.Item
          key={choice}
          value={choice}
          aria-label={text}
          title={iconsOnly ? text : undefined}
          className={styles.segment}
        >
          {Icon && <Icon aria-hidden />}
          {!iconsOnly && text}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
