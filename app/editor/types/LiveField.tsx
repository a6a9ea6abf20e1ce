import clsx from 'clsx';
import { useId, useState, type ComponentProps, type ReactNode } from 'react';
import type { Entered } from '../../authoring/edits/index.ts';
import { FieldError, TextField } from '../ui/index.ts';
import styles from './fields.module.css';

interface LiveFieldProps<Value> extends Omit<ComponentProps<typeof TextField>, 'value' | 'onChange'> {
  /** The stored value, as text. */
  text: string;
  read: (text: string) => Entered<Value>;
  onChange: (value: Value) => void;
  /** Why the stored value is wrong, if it is. */
  fault?: string;
}

/**
 * Stores each keystroke that makes sense, so that closing a popover loses nothing. Text that makes none stays in the
 * field, with the reason under it.
 */
export function LiveField<Value>({
  text,
  read,
  onChange,
  fault,
  className,
  ...rest
}: LiveFieldProps<Value>): ReactNode {
  const [draft, setDraft] = useState<{ text: string; fault?: string; isEcho: boolean }>();
  const [seen, setSeen] = useState(text);
  const errorId = useId();
  if (seen !== text) {
    // A change that this field did not make, such as an undo, replaces what was typed.
    setSeen(text);
    setDraft(draft?.isEcho ? { ...draft, isEcho: false } : undefined);
  }

  function change(typed: string): void {
    const result = read(typed);
    setDraft({ text: typed, isEcho: 'value' in result, fault: 'fault' in result ? result.fault : undefined });
    if ('value' in result) onChange(result.value);
  }

  const error = draft ? draft.fault : fault;
  return (
    <div className={clsx(styles.live, className)}>
      <TextField
        {...rest}
        {...(error && { 'aria-invalid': true, 'aria-describedby': errorId })}
        value={draft?.text ?? text}
        onChange={change}
        onBlur={() => !draft?.fault && setDraft(undefined)}
      />
      {error && <FieldError id={errorId}>{error}</FieldError>}
    </div>
  );
}
