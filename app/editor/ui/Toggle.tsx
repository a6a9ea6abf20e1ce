import clsx from 'clsx';
import { useId, type ReactNode } from 'react';
import styles from './Toggle.module.css';

interface ToggleProps {
  label: string;
  /** Keeps the label for screen readers alone. */
  hideLabel?: boolean;
  help?: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
  className?: string;
}

function Toggle({
  role,
  label,
  hideLabel,
  help,
  onChange,
  className,
  ...rest
}: ToggleProps & { role: 'checkbox' | 'switch' }): ReactNode {
  const id = useId();
  return (
    <div className={clsx(styles.toggle, className)}>
      <input
        id={id}
        type="checkbox"
        role={role}
        className={styles[role]}
        aria-describedby={help ? `${id}-help` : undefined}
        onChange={(event) => onChange(event.target.checked)}
        {...rest}
      />
      <label htmlFor={id} className={clsx(hideLabel && 'visually-hidden')}>
        {label}
      </label>
      {help && (
        <p id={`${id}-help`} className={styles.help}>
          {help}
        </p>
      )}
    </div>
  );
}

/** For choosing things, or a trait of something. */
export const Checkbox = (props: ToggleProps): ReactNode => <Toggle role="checkbox" {...props} />;

/** For a setting that takes effect at once. */
export const Switch = (props: ToggleProps): ReactNode => <Toggle role="switch" {...props} />;
