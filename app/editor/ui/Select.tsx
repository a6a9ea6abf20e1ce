import clsx from 'clsx';
import { Check, ChevronDown } from 'lucide-react';
import { Select as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { useFieldControl } from './Field.tsx';
import floating from './floating.module.css';
import styles from './Select.module.css';

export interface SelectOption<Value> {
  value: Value;
  label: string;
  icon?: ReactNode;
  description?: string;
  disabled?: boolean;
}

interface SelectProps<Value> {
  /** Compared by identity. Where no option has it, the placeholder shows. */
  value: Value | undefined;
  onChange: (value: Value) => void;
  options: readonly SelectOption<Value>[];
  placeholder?: string;
  size?: 'sm' | 'md';
  disabled?: boolean;
  className?: string;
  /** Needed outside a Field. */
  'aria-label'?: string;
}

/** For a short, fixed list. For a long one use a Picker. */
export function Select<Value>({
  value,
  onChange,
  options,
  placeholder = 'Choose…',
  size,
  className,
  ...rest
}: SelectProps<Value>): ReactNode {
  const index = options.findIndex((option) => option.value === value);
  const chosen = options[index];

  function choose(position: string): void {
    const option = position === '' ? undefined : options[Number(position)];
    if (option) onChange(option.value);
  }

  return (
    <Primitive.Root value={chosen ? String(index) : ''} onValueChange={choose}>
      <Primitive.Trigger
        {...useFieldControl()}
        className={clsx(styles.trigger, size === 'sm' && styles.small, className)}
        {...rest}
      >
        {chosen?.icon}
        <span className="truncate">{chosen?.label ?? placeholder}</span>
        <ChevronDown aria-hidden className={styles.chevron} />
      </Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          position="popper"
          sideOffset={4}
          collisionPadding={8}
          className={clsx(floating.surface, floating.menu)}
        >
          {options.map((option, position) => (
            <Primitive.Item
              key={position}
              value={String(position)}
              disabled={option.disabled}
              className={floating.item}
            >
              {option.icon}
              <span className={floating.text}>
                <Primitive.ItemText>{option.label}</Primitive.ItemText>
                {option.description && <span className={floating.description}>{option.description}</span>}
              </span>
              {position === index && <Check aria-hidden />}
            </Primitive.Item>
          ))}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
