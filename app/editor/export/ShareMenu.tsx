import { AppWindow, ChevronDown, FileCode, FileJson } from 'lucide-react';
import type { ReactNode } from 'react';
import { openDialog } from '../store/index.ts';
import { Button, Menu, type MenuItem } from '../ui/index.ts';

export const SHARE_CHOICES = [
  {
    label: 'Converter page',
    description: 'One file with which anybody can run the flow',
    icon: AppWindow,
    onSelect: () => openDialog('sharePage'),
  },
  {
    label: 'Project',
    description: 'For somebody who will change it',
    icon: FileJson,
    onSelect: () => openDialog('shareProject'),
  },
  {
    label: 'Module',
    description: 'For a program in JavaScript',
    icon: FileCode,
    onSelect: () => openDialog('export'),
  },
] as const satisfies readonly MenuItem[];

export function ShareMenu(): ReactNode {
  const trigger = (
    <Button>
      Share <ChevronDown aria-hidden />
    </Button>
  );
  return <Menu align="end" trigger={trigger} items={SHARE_CHOICES} />;
}
