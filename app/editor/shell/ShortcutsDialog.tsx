import { useState, type ReactNode } from 'react';
import { allCommands, shortcutsOf } from '../store/index.ts';
import { Dialog, Kbd } from '../ui/index.ts';
import styles from './commands.module.css';

/** These lead; the panels' own groups follow. */
const FIRST_GROUPS = ['Help', 'Edit', 'Project', 'Go to', 'View'];

export function ShortcutsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [commands] = useState(() => allCommands().filter((command) => shortcutsOf(command).length > 0));
  const used = commands.map(({ group }) => group);
  const groups = new Set([...FIRST_GROUPS.filter((name) => used.includes(name)), ...used]);
  return (
    <Dialog
      title="Keyboard shortcuts"
      description="For what is on the screen now."
      size="lg"
      onClose={onClose}
    >
      <div role="group" aria-label="Shortcuts" tabIndex={0} className={styles.groups}>
        {Array.from(groups, (name) => (
          <section key={name}>
            <h3>{name}</h3>
            <dl>
              {commands
                .filter(({ group }) => group === name)
                .map((command, index) => (
                  <div key={index} className={styles.shortcut}>
                    <dt>{command.title}</dt>
                    <dd>
                      <Kbd shortcut={shortcutsOf(command)[0] ?? ''} />
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
