import clsx from 'clsx';
import { createContext, useContext, useId, type ReactNode } from 'react';
import styles from './Field.module.css';

interface ControlProps {
  id?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: boolean;
}

const FieldContext = createContext<ControlProps>({});

/** What ties a control to the label, help and error of the Field around it. */
export const useFieldControl = (): ControlProps => useContext(FieldContext);

/** Cuts what is inside off from a surrounding Field, as the content of a popover or dialog must be. */
export function OutsideField({ children }: { children: ReactNode }): ReactNode {
  return <FieldContext value={{}}>{children}</FieldContext>;
}

interface FieldProps {
  label: ReactNode;
  help?: ReactNode;
  error?: ReactNode;
  /** Small controls at the end of the label's line. */
  actions?: ReactNode;
  className?: string;
  /** One control. TextField, CommitField, TextArea and Select take their label from here. */
  children: ReactNode;
}

export function Field({ label, help, error, actions, className, children }: FieldProps): ReactNode {
  const id = useId();
  const noteId = `${id}-note`;
  const control = {
    id,
    'aria-describedby': help || error ? noteId : undefined,
    'aria-invalid': error ? true : undefined,
  };
  return (
    <div className={clsx(styles.field, className)}>
      <div className={styles.heading}>
        <label htmlFor={id}>{label}</label>
        {actions}
      </div>
      <FieldContext value={control}>{children}</FieldContext>
      {error && <FieldError id={noteId}>{error}</FieldError>}
      {!error && help && (
        <p id={noteId} className={styles.help}>
          {help}
        </p>
      )}
    </div>
  );
}

export function FieldError({ id, children }: { id?: string; children: ReactNode }): ReactNode {
  return (
    <p id={id} role="alert" className={styles.error}>
      {children}
    </p>
  );
}
