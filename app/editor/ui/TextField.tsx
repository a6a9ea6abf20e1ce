import clsx from 'clsx';
import { Search, X } from 'lucide-react';
import { useId, useState, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import { FieldError, useFieldControl } from './Field.tsx';
import styles from './TextField.module.css';

interface TextProps {
  value: string;
  onChange: (value: string) => void;
  /** Uses the code font, for names, keys and patterns. */
  code?: boolean;
}

type TextFieldProps = TextProps &
  Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'size'> & { size?: 'sm' | 'md' };

/** Reports each keystroke. Put it in a Field or give it an `aria-label`. */
export function TextField({ onChange, code, size, className, ...rest }: TextFieldProps): ReactNode {
  return (
    <input
      autoComplete="off"
      spellCheck={false}
      {...useFieldControl()}
      className={clsx(styles.input, code && styles.code, size === 'sm' && styles.small, className)}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}

type TextAreaProps = TextProps & Omit<ComponentProps<'textarea'>, 'value' | 'onChange'>;

export function TextArea({ onChange, code, className, ...rest }: TextAreaProps): ReactNode {
  return (
    <textarea
      rows={3}
      spellCheck={!code}
      {...useFieldControl()}
      className={clsx(styles.input, styles.area, code && styles.code, className)}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}

interface CommitFieldProps extends Omit<TextFieldProps, 'onChange' | 'onBlur' | 'onKeyDown'> {
  /** Called on Enter or blur, with text that has changed and is valid. */
  onCommit: (value: string) => void;
  /** Says why the text cannot be taken. The text then stays, with this message under it. */
  validate?: (value: string) => string | undefined;
  /** Called when editing ends, by a commit or by Escape; for a field that is shown only while editing. */
  onDone?: () => void;
}

/** For text that is only meaningful once it is whole, such as a name. Escape puts the stored value back. */
export function CommitField({
  value,
  onCommit,
  validate,
  onDone,
  className,
  ...rest
}: CommitFieldProps): ReactNode {
  const [typed, setTyped] = useState<{ text: string; over: string }>();
  const errorId = useId();
  const draft = typed?.over === value && typed.text !== value ? typed.text : undefined;
  const error = draft === undefined ? undefined : validate?.(draft);

  function finish(): void {
    setTyped(undefined);
    onDone?.();
  }

  function commit(): void {
    if (error) return;
    if (draft !== undefined) onCommit(draft);
    finish();
  }

  function handleKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter') commit();
    if (event.key === 'Escape') finish();
  }

  return (
    <div
      className={clsx(styles.commit, className)}
      data-keeps-escape={draft !== undefined || onDone ? '' : undefined}
    >
      <TextField
        {...rest}
        {...(error && { 'aria-invalid': true, 'aria-describedby': errorId })}
        value={draft ?? value}
        onChange={(text) => setTyped({ text, over: value })}
        onBlur={commit}
        onKeyDown={handleKeyDown}
      />
      {error && <FieldError id={errorId}>{error}</FieldError>}
    </div>
  );
}

/** `label` is the accessible name, and the placeholder unless one is given. */
export function SearchField({ label, className, ...rest }: TextFieldProps & { label: string }): ReactNode {
  return (
    <div className={clsx(styles.search, className)} data-keeps-escape={rest.value === '' ? undefined : ''}>
      <Search aria-hidden />
      <TextField type="search" aria-label={label} placeholder={label} {...rest} />
      {rest.value !== '' && (
        <button type="button" tabIndex={-1} aria-label="Clear the search" onClick={() => rest.onChange('')}>
          <X aria-hidden />
        </button>
      )}
    </div>
  );
}
