import {
  Equal,
  Globe,
  LifeBuoy,
  ListMinus,
  ListPlus,
  LogOut,
  Network,
  OctagonX,
  Repeat,
  Split,
  SquareTerminal,
  Workflow,
  type LucideIcon,
} from 'lucide-react';
import type { ActionKind } from '../../engine/project/index.ts';

interface ActionGroup {
  name: string;
  color: string;
  kinds: readonly ActionKind[];
}

/** In the order of the palette. */
export const ACTION_GROUPS: readonly ActionGroup[] = [
  { name: 'Data', color: 'var(--accent-text)', kinds: ['assign', 'addItem', 'removeItems'] },
  { name: 'Logic', color: 'var(--type-id)', kinds: ['forEach', 'if', 'switch', 'try'] },
  { name: 'More', color: 'var(--type-object)', kinds: ['call', 'request', 'log', 'fail', 'exit'] },
];

export const ACTION_ICONS: Readonly<Record<ActionKind, LucideIcon>> = {
  assign: Equal,
  addItem: ListPlus,
  removeItems: ListMinus,
  forEach: Repeat,
  if: Split,
  switch: Network,
  try: LifeBuoy,
  call: Workflow,
  request: Globe,
  log: SquareTerminal,
  fail: OctagonX,
  exit: LogOut,
};
