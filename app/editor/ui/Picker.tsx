import clsx from 'clsx';
import { useState, type ReactNode } from 'react';
import { earlyPart } from './earlyPart.tsx';
import styles from './Picker.module.css';
import { Popover, type PopoverProps } from './Popover.tsx';

export interface PickerItem<Value> {
  value: Value;
  label: string;
  /** Drawn in place of the label, which the search still reads. */
  shownLabel?: ReactNode;
  /** A line of help under the label. */
  description?: string;
  icon?: ReactNode;
  /** Shown at the end of the row: a type, a result or a shortcut. */
  detail?: ReactNode;
  group?: string;
  /** Other words by which the search finds it. */
  keywords?: readonly string[];
  disabled?: boolean;
  /** Puts an item made from the search before the matches. */
  leads?: boolean;
}

export interface PickerProps<Value> {
  /** The accessible name, and the placeholder unless one is given. */
  label: string;
  placeholder?: string;
  /** What was typed to open it. */
  initialSearch?: string;
  items: readonly PickerItem<Value>[];
  onPick: (value: Value) => void;
  /** Items made from what is typed, such as "Use this text". They follow the matches. */
  itemsForSearch?: (search: string) => readonly PickerItem<Value>[];
  emptyText?: string;
  footer?: ReactNode;
  className?: string;
}

/** A searchable list, driven by the arrow keys and Enter. Rows have the role `option`. */
export const Picker = earlyPart(async () => (await import('./PickerList.tsx')).PickerList);

type PickerPopoverProps<Value> = PickerProps<Value> & Omit<PopoverProps, 'children' | 'flush'>;

/** A Picker that opens from a button or at a point, and closes on a pick. */
export function PickerPopover<Value>({
  trigger,
  anchor,
  open,
  onOpenChange,
  side,
  align,
  onPick,
  className,
  ...picker
}: PickerPopoverProps<Value>): ReactNode {
  const [isOpen, setIsOpen] = useState(false);

  function setOpen(next: boolean): void {
    setIsOpen(next);
    onOpenChange?.(next);
  }

  function pick(value: Value): void {
    onPick(value);
    setOpen(false);
  }

  return (
    <Popover
      {...{ trigger, anchor, side, align }}
      label={picker.label}
      flush
      open={open ?? isOpen}
      onOpenChange={setOpen}
      className={clsx(styles.popover, className)}
    >
      <Picker {...picker} onPick={pick} />
    </Popover>
  );
}
