import { ChevronRight } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { useRef, useState, type ReactNode } from 'react';
import { allCommands, canRun, type Command, shortcutsOf } from '../store/index.ts';
import { Kbd, Picker, type PickerItem } from '../ui/index.ts';
import styles from './commands.module.css';

function itemOf(command: Command): PickerItem<Command> {
  const { title, group, keywords = [], icon: Icon = ChevronRight } = command;
  const [shortcut] = shortcutsOf(command);
  return {
    value: command,
    label: title,
    group,
    keywords: [group, ...keywords],
    icon: <Icon aria-hidden />,
    detail: shortcut && <Kbd shortcut={shortcut} />,
  };
}

export function CommandPalette({ onClose }: { onClose: () => void }): ReactNode {
  const [items] = useState(() => allCommands().filter(canRun).map(itemOf));
  const [opener] = useState(() => document.activeElement);
  const chosen = useRef<Command>(undefined);

  function pick(command: Command): void {
    chosen.current = command;
    onClose();
  }

  /** The command runs once the focus is back, so that a field or dialog that it opens keeps it. */
  function finish(event: Event): void {
    event.preventDefault();
    if (opener instanceof HTMLElement) opener.focus();
    chosen.current?.run?.();
  }

  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay data-modal className={styles.scrim}>
          <Primitive.Content
            aria-describedby={undefined}
            className={styles.palette}
            onCloseAutoFocus={finish}
          >
            <Primitive.Title className="visually-hidden">Commands</Primitive.Title>
            <Picker label="Search commands" items={items} onPick={pick} emptyText="No command matches." />
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
