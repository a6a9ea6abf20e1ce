import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './Spinner.module.css';

export function Spinner({ label = 'Loading' }: { label?: string }): ReactNode {
  return <LoaderCircle role="img" aria-label={label} className={styles.spinner} />;
}
