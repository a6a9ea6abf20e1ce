import clsx from 'clsx';
import { Check, type LucideIcon } from 'lucide-react';
import { ContextMenu as ContextPrimitive, DropdownMenu } from 'radix-ui';
import { useRef, type ReactElement, type ReactNode } from 'react';
import floating from './floating.module.css';
import { Kbd } from './Kbd.tsx';

export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  description?: string;
  shortcut?: string;
  /** Where given, the item is one of a set of choices and shows whether it is the chosen one. */
  checked?: boolean;
  danger?: boolean;
  disabled?: boolean;
  onSelect: () => void;
}

/** `false` and `undefined` are skipped, so that an entry can be written `canDelete && { ... }`. */
export type MenuEntry = MenuItem | { heading: string } | 'separator' | false | undefined;

interface EntriesProps {
  parts: typeof DropdownMenu | typeof ContextPrimitive;
  items: readonly MenuEntry[];
  onChoose: (item: MenuItem) => void;
}

function Entries({ parts: { Item, Label, Separator }, items, onChoose }: EntriesProps): ReactNode {
  return items.map((entry, index) => {
    if (!entry) return null;
    if (entry === 'separator') return <Separator key={index} className={floating.separator} />;
    if ('heading' in entry)
      return (
        <Label key={index} className={floating.heading}>
          {entry.heading}
        </Label>
      );
    return (
      <Item
        key={index}
        {...(entry.checked !== undefined && { role: 'menuitemradio', 'aria-checked': entry.checked })}
        disabled={entry.disabled}
        className={clsx(floating.item, entry.danger && floating.danger)}
        onSelect={() => onChoose(entry)}
      >
        {entry.icon && <entry.icon aria-hidden />}
        <span className={floating.text}>
          <span className="truncate">{entry.label}</span>
          {entry.description && <span className={floating.description}>{entry.description}</span>}
        </span>
        {entry.shortcut && (
          <span aria-hidden>
            <Kbd shortcut={entry.shortcut} />
          </span>
        )}
        {entry.checked && <Check aria-hidden />}
      </Item>
    );
  });
}

/** Runs the chosen item once the menu has given the focus back, so that a field or dialog it opens keeps it. */
function useChoice(): { choose: (item: MenuItem) => void; runChosen: () => void } {
  const chosen = useRef<MenuItem>(undefined);
  return {
    choose: (item) => {
      chosen.current = item;
    },
    runChosen: () => {
      if (chosen.current) queueMicrotask(chosen.current.onSelect);
      chosen.current = undefined;
    },
  };
}

const MENU_CLASS = clsx(floating.surface, floating.menu);

interface MenuProps {
  /** The button that opens it. */
  trigger: ReactElement;
  items: readonly MenuEntry[];
  align?: 'start' | 'center' | 'end';
}

export function Menu({ trigger, items, align = 'start' }: MenuProps): ReactNode {
  const { choose, runChosen } = useChoice();
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className={MENU_CLASS}
          onCloseAutoFocus={runChosen}
        >
          <Entries parts={DropdownMenu} items={items} onChoose={choose} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

/** Opens on a right click on its one child. Whatever it offers should be within reach some other way too. */
export function ContextMenu({
  items,
  children,
}: {
  items: readonly MenuEntry[];
  children: ReactElement;
}): ReactNode {
  const { choose, runChosen } = useChoice();
  return (
    <ContextPrimitive.Root modal={false}>
      <ContextPrimitive.Trigger asChild>{children}</ContextPrimitive.Trigger>
      <ContextPrimitive.Portal>
        <ContextPrimitive.Content collisionPadding={8} className={MENU_CLASS} onCloseAutoFocus={runChosen}>
          <Entries parts={ContextPrimitive} items={items} onChoose={choose} />
        </ContextPrimitive.Content>
      </ContextPrimitive.Portal>
    </ContextPrimitive.Root>
  );
}
