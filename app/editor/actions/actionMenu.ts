import {
  ArrowDown,
  ArrowUp,
  ClipboardPaste,
  Copy,
  CopyPlus,
  Eye,
  EyeOff,
  Plus,
  Scissors,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import { slotAfter } from '../../authoring/edits/index.ts';
import type { Action } from '../../engine/project/index.ts';
import { toast, type MenuEntry } from '../ui/index.ts';
import {
  copy,
  cut,
  duplicate,
  hasCopied,
  lastSlot,
  nudge,
  paste,
  remove,
  toggleDisabled,
} from './operations.ts';
import { startAdding } from './view.ts';

const item = (label: string, icon: LucideIcon, shortcut: string, onSelect: () => void) => ({
  label,
  icon,
  shortcut,
  onSelect,
});

function pasteOrExplain(slot: string): void {
  if (hasCopied()) paste(slot);
  else toast('Copy an action first. To paste one from another window, use the keyboard.');
}

export const actionMenu = (at: string, action: Action): MenuEntry[] => [
  item('Add an action after', Plus, 'A', () => startAdding(slotAfter(at))),
  'separator',
  item('Cut', Scissors, 'Mod+X', () => cut(at)),
  item('Copy', Copy, 'Mod+C', () => copy(at)),
  item('Paste after', ClipboardPaste, 'Mod+V', () => pasteOrExplain(slotAfter(at))),
  item('Duplicate', CopyPlus, 'Mod+D', () => duplicate(at)),
  'separator',
  item('Move up', ArrowUp, 'Alt+ArrowUp', () => nudge(at, 'up')),
  item('Move down', ArrowDown, 'Alt+ArrowDown', () => nudge(at, 'down')),
  item(action.disabled ? 'Enable' : 'Disable', action.disabled ? Eye : EyeOff, 'D', () => toggleDisabled(at)),
  'separator',
  { ...item('Delete', Trash2, 'Delete', () => remove(at)), danger: true },
];

export const flowMenu = (): MenuEntry[] => [
  item('Add an action at the end', Plus, 'A', () => startAdding(lastSlot())),
  item('Paste at the end', ClipboardPaste, 'Mod+V', () => pasteOrExplain(lastSlot())),
];
