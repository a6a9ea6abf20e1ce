import type { ReactNode } from 'react';
import type { Start, StartOf } from '../../../authoring/builder/index.ts';
import { readLiteral } from '../../../authoring/edits/index.ts';
import { isNumeric, numberText } from '../../../engine/json/index.ts';
import { NUMBER } from '../../../engine/types/index.ts';
import { LiveField } from '../../types/index.ts';
import styles from './builder.module.css';
import type { OnChange } from './context.ts';

interface LiteralProps<Kind extends 'text' | 'number'> {
  label: string;
  start: StartOf<Kind>;
  onChange: OnChange<Start>;
}

/** Grows with its text. Shift+Enter starts a new line. */
export function TextInput({ label, start, onChange }: LiteralProps<'text'>): ReactNode {
  return (
    <label className={styles.quoted}>
      <textarea
        rows={1}
        spellCheck={false}
        data-slot="open"
        aria-label={label}
        value={start.value}
        onChange={({ target }) => onChange({ kind: 'text', value: target.value }, { isTyping: true })}
        onKeyDown={(event) => event.key === 'Enter' && !event.shiftKey && event.preventDefault()}
      />
    </label>
  );
}

export function NumberInput({ label, start, onChange }: LiteralProps<'number'>): ReactNode {
  return (
    <LiveField
      inputMode="decimal"
      data-slot="open"
      aria-label={label}
      className={styles.number}
      text={start.text}
      read={(text) => readLiteral(NUMBER, text)}
      onChange={(value) =>
        isNumeric(value) && onChange({ kind: 'number', text: numberText(value) }, { isTyping: true })
      }
      onFocus={({ target }) => target.select()}
    />
  );
}
