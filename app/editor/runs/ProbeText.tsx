import type { ReactNode } from 'react';
import type { ProbeResult } from './live.ts';
import styles from './ProbeText.module.css';

/** What something would give on the sample, in a few characters. */
export function ProbeText({ result }: { result: ProbeResult | undefined }): ReactNode {
  if (!result) return null;
  if (result.text === undefined) return <span title={result.error}>fails on the sample</span>;
  return (
    <code className={styles.probe} title={result.text}>
      {result.text}
    </code>
  );
}
