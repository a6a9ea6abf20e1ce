import clsx from 'clsx';
import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import floating from './floating.module.css';
import styles from './Picker.module.css';
import type { PickerItem, PickerProps } from './Picker.tsx';
import { searchItems } from './pickerSearch.ts';

/** Rows beyond this many are reached by searching, which keeps a list of thousands quick. */
const MAX_ROWS = 150;

function groupsOf<Value>(items: readonly PickerItem<Value>[]): [string | undefined, PickerItem<Value>[]][] {
  const names = new Set(items.map(({ group }) => group));
  return Array.from(names, (name) => [name, items.filter(({ group }) => group === name)]);
}

export function PickerList<Value>({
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
