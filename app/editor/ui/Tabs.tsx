import clsx from 'clsx';
import { Tabs as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import styles from './Tabs.module.css';

interface TabsProps<Value extends string> {
  /** The accessible name of the list of tabs. */
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  tabs: readonly { value: Value; label: string; badge?: ReactNode }[];
  /** Controls at the end of the bar. */
  actions?: ReactNode;
  className?: string;
  /** The content of the chosen tab. It fills the height that is left. */
  children: ReactNode;
}

export function Tabs<Value extends string>({
  label,
  value,
  onChange,
  tabs,
  actions,
  className,
  children,
}: TabsProps<Value>): ReactNode {
  return (
    <Primitive.Root
      value={value}
      onValueChange={(next) => onChange(next as Value)}
      className={clsx(styles.tabs, className)}
    >
      <div className={styles.bar}>
        <Primitive.List aria-label={label} className={styles.list}>
          {tabs.map((tab) => (
            <Primitive.Trigger
              key={tab.value}
              value={tab.value}
              className={styles.tab}
              onClick={() => onChange(tab.value)}
            >
              {tab.label}
              {tab.badge}
            </Primitive.Trigger>
          ))}
        </Primitive.List>
        {actions}
      </div>
      <Primitive.Content value={value} className={styles.content}>
        {children}
      </Primitive.Content>
    </Primitive.Root>
  );
}
