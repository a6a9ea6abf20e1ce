import type { LucideIcon } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { isTextEntry, matchesShortcut } from '../ui/index.ts';

/** Something the user can do. Each is listed in the command palette, and in the list of shortcuts if it has one. */
export interface Command {
  /** Starts with a verb, such as "Duplicate action". */
  title: string;
  /** The heading that it is listed under, such as "Actions". */
  group: string;
  icon?: LucideIcon;
  /** Such as `Mod+D`. Of several, the first is shown. */
  shortcut?: string | readonly string[];
  /** Lets the shortcut work while the user is typing in a field. No shortcut works in a dialog or a menu. */
  worksInFields?: boolean;
  /** Other words by which the palette finds it. */
  keywords?: readonly string[];
  /** Asked each time that it matters. */
  isEnabled?: () => boolean;
  /** Absent for a key that a panel handles itself, and that only needs to be in the list of shortcuts. */
  run?: () => void;
}

const sources = new Set<{ current: readonly Command[] }>();

export const allCommands = (): Command[] => [...sources].flatMap(({ current }) => current);

export const shortcutsOf = ({ shortcut = [] }: Command): readonly string[] =>
  typeof shortcut === 'string' ? [shortcut] : shortcut;

export const canRun = (command: Command): boolean =>
  command.run !== undefined && (command.isEnabled?.() ?? true);

/** Offers commands for as long as the component is mounted. The list need not be stable. */
export function useCommands(commands: readonly Command[]): void {
  const source = useRef(commands);
  useLayoutEffect(() => {
    source.current = commands;
  });
  useEffect(() => {
    sources.add(source);
    return () => {
      sources.delete(source);
    };
  }, []);
}

/** Runs the command of a key press that nothing else has handled. Of two, the one mounted last wins. */
export function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing) return;
  if (event.target instanceof Element && event.target.closest('[role=dialog], [role=menu]')) return;
  if (document.querySelector('[data-modal]')) return;
  const isTyping = isTextEntry(event.target);
  const command = allCommands().findLast(
    (candidate) =>
      (!isTyping || candidate.worksInFields) &&
      shortcutsOf(candidate).some((shortcut) => matchesShortcut(event, shortcut)) &&
      canRun(candidate),
  );
  if (!command) return;
  event.preventDefault();
  command.run?.();
}
