import type { ReactNode } from 'react';
import { CommitField } from '../ui/index.ts';
import styles from './Header.module.css';

interface NameFieldProps {
  label: string;
  value: string;
  validate: (name: string) => string | undefined;
  onCommit: (name: string) => void;
  onDone: () => void;
}

/** Takes the place of a name in a bar while it is changed. Its message floats, so that the bar keeps its height. */
export function RenameField({ label, ...field }: NameFieldProps): ReactNode {
  return (
    <CommitField
      autoFocus
      aria-label={label}
      className={styles.nameField}
      onFocus={(event) => event.target.select()}
      {...field}
    />
  );
}
