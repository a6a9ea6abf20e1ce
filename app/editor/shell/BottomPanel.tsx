import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { ConsolePanel } from '../preview/ConsolePanel.tsx';
import { PreviewPanel } from '../preview/PreviewPanel.tsx';
import { ConsoleBadge, TestsBadge } from '../preview/TabBadges.tsx';
import { TestsPanel } from '../preview/TestsPanel.tsx';
import { setBottomOpen, showBottomTab } from '../store/navigation.ts';
import { useEditor, type BottomTab } from '../store/state.ts';
import { IconButton, Tabs } from '../ui/index.ts';
import { Region } from './Region.tsx';

const TABS: { value: BottomTab; label: string; badge?: ReactNode; panel: ReactNode }[] = [
  { value: 'preview', label: 'Preview', panel: <PreviewPanel /> },
  { value: 'problems', label: 'Problems', panel: null },
  { value: 'console', label: 'Console', badge: <ConsoleBadge />, panel: <ConsolePanel /> },
  { value: 'tests', label: 'Tests', badge: <TestsBadge />, panel: <TestsPanel /> },
];

export function BottomPanel(): ReactNode {
  const tab = useEditor((state) => state.bottomTab);
  const isOpen = useEditor((state) => state.isBottomOpen);
  const shown = TABS.find(({ value }) => value === tab);
  const toggle = (
    <IconButton
      size="sm"
      icon={isOpen ? ChevronDown : ChevronUp}
      label={isOpen ? 'Hide this panel' : 'Show this panel'}
      shortcut="Mod+J"
      onClick={() => setBottomOpen(!isOpen)}
    />
  );
  return (
    <Tabs label="Results" value={tab} onChange={showBottomTab} tabs={TABS} actions={toggle}>
      {isOpen && shown && (
        <Region key={tab} label={shown.label}>
          {shown.panel}
        </Region>
      )}
    </Tabs>
  );
}
