import clsx from 'clsx';
import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import floating from './floating.module.css';
import styles from './Picker.module.css';
import { searchItems } from './pickerSearch.ts';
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

/** Rows beyond this many are reached by searching, which keeps a list of thousands quick. */
const MAX_ROWS = 150;

function groupsOf<Value>(items: readonly PickerItem<Value>[]): [string | undefined, PickerItem<Value>[]][] {
  const names = new Set(items.map(({ group }) => group));
  return Array.from(names, (name) => [name, items.filter(({ group }) => group === name)]);
}

/** A searchable list, driven by the arrow keys and Enter. Rows have the role `option`. */
export function Picker<Value>({
  label,
  placeholder,
  initialSearch = '',
  items,
  onPick,
  itemsForSearch,
  emptyText = 'Nothing matches.',
  footer,
  className,
}: PickerProps<Value>): ReactNode {
  const [search, setSearch] = useState(initialSearch);
  const matches = searchItems(items, search);
  const made = itemsForSearch?.(search) ?? [];
  const shown = [
    ...made.filter(({ leads }) => leads),
    ...matches.slice(0, MAX_ROWS),
    ...made.filter(({ leads }) => !leads),
  ];
  return (
    <Command
      label={label}
      shouldFilter={false}
      loop
      vimBindings={false}
      className={clsx(styles.picker, className)}
    >
      <div className={styles.search}>
        <Search aria-hidden />
        <Command.Input
          autoFocus
          value={search}
          onValueChange={setSearch}
          placeholder={placeholder ?? label}
        />
      </div>
      <Command.List label="Choices" className={styles.list} hidden={shown.length === 0}>
        {groupsOf(shown).map(([group = '', members]) => (
          <Command.Group
            key={group}
            value={`group ${group}`}
            heading={group && <div className={floating.heading}>{group}</div>}
          >
            {members.map((item, index) => (
              <Command.Item
                key={`${index} ${item.label}`}
                value={`${group} ${index} ${item.label}`}
                disabled={item.disabled}
                className={floating.item}
                onSelect={() => onPick(item.value)}
              >
                {item.icon}
                <span className={floating.text}>
                  {item.shownLabel ?? <span className="truncate">{item.label}</span>}
                  {item.description && <span className={floating.description}>{item.description}</span>}
                </span>
                {item.detail && (
                  <span className={floating.detail}>
                    <span className="truncate">{item.detail}</span>
                  </span>
                )}
              </Command.Item>
            ))}
          </Command.Group>
        ))}
      </Command.List>
      {shown.length === 0 && <p className={styles.note}>{emptyText}</p>}
      {matches.length > MAX_ROWS && (
        <p className={styles.note}>Type to search {matches.length - MAX_ROWS} more.</p>
      )}
      {footer && (
        // The list would otherwise take Enter on a button here as a pick of its own.
        <div
          className={styles.footer}
          onKeyDown={(event) => event.key === 'Enter' && event.stopPropagation()}
        >
          {footer}
        </div>
      )}
    </Command>
  );
}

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
