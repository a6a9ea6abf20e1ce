import type { ReactNode } from 'react';
import { DEFAULT_REPLY_BYTES, DEFAULT_TIMEOUT_SECONDS } from '../../../engine/http/index.ts';
import { LIMITS } from '../../../engine/json/index.ts';
import type { RequestAction } from '../../../engine/project/index.ts';
import { editAt } from '../../store/index.ts';
import { CommitField, Field } from '../../ui/index.ts';
import styles from './request.module.css';
import { MAX_TIMEOUT_SECONDS } from './useSend.ts';

const MEGABYTE = 1024 * 1024;
const SMALLEST = 0.001;

interface AmountFieldProps {
  label: string;
  value: number | undefined;
  /** What holds while the field is empty. */
  usual: number;
  largest: number;
  onChange: (value: number | undefined) => void;
}

function AmountField({ label, value, usual, largest, onChange }: AmountFieldProps): ReactNode {
  const fits = (text: string): boolean =>
    text.trim() === '' || (Number(text) >= SMALLEST && Number(text) <= largest);
  return (
    <Field label={label}>
      <CommitField
        inputMode="decimal"
        placeholder={String(usual)}
        value={value === undefined ? '' : String(Number(value.toPrecision(4)))}
        validate={(text) => (fits(text) ? undefined : `A number from ${SMALLEST} to ${largest} is needed.`)}
        onCommit={(text) => onChange(Number(text) || undefined)}
      />
    </Field>
  );
}

export function Limits({
  at,
  action: { timeoutSeconds, maxReplyBytes },
}: {
  at: string;
  action: RequestAction;
}): ReactNode {
  return (
    <div className={styles.pair}>
      <AmountField
        label="Time-out (seconds)"
        value={timeoutSeconds}
        usual={DEFAULT_TIMEOUT_SECONDS}
        largest={MAX_TIMEOUT_SECONDS}
        onChange={(seconds) => editAt('Change time-out', `${at}/timeoutSeconds`, seconds)}
      />
      <AmountField
        label="Largest reply (MB)"
        value={maxReplyBytes && maxReplyBytes / MEGABYTE}
        usual={DEFAULT_REPLY_BYTES / MEGABYTE}
        largest={LIMITS.documentBytes / MEGABYTE}
        onChange={(size) =>
          editAt('Change largest reply', `${at}/maxReplyBytes`, size && Math.round(size * MEGABYTE))
        }
      />
    </div>
  );
}
