import { ChevronDown, ChevronUp, PanelBottom } from 'lucide-react';
import type { ReactNode } from 'react';
import { PreviewPanel } from '../preview/PreviewPanel.tsx';
import { ConsoleBadge, TestsBadge } from '../preview/TabBadges.tsx';
import { ProblemsBadge } from '../problems/ProblemCount.tsx';
import { useCommands } from '../store/commands.ts';
import { setBottomOpen, showBottomTab } from '../store/navigation.ts';
import { useEditor, type BottomTab } from '../store/state.ts';
import { IconButton, Tabs } from '../ui/index.ts';
import { ProblemsPanel } from '../problems/ProblemsPanel.tsx';
import { TestsPanel } from '../preview/TestsPanel.tsx';
import { ConsolePanel } from '../preview/ConsolePanel.tsx';
import { Guarded, Region } from './Region.tsx';


const TABS: { value: BottomTab; label: string; badge?: ReactNode; panel: ReactNode }[] = [
  { value: 'preview', label: 'Preview', panel: <PreviewPanel /> },
  { value: 'problems', label: 'Problems', badge: <ProblemsBadge />, panel: <ProblemsPanel /> },
  { value: 'console', label: 'Console', badge: <ConsoleBadge />, panel: <ConsolePanel /> },
  { value: 'tests', label: 'Tests', badge: <TestsBadge />, panel: <TestsPanel /> },
];

export function BottomPanel(): ReactNode {
  const tab = useEditor((state) => state.bottomTab);
  const isOpen = useEditor((state) => state.isBottomOpen);
  const shown = TABS.find(({ value }) => value === tab);
  const tabs = TABS.map((each) => ({ ...each, badge: <Guarded>{each.badge}</Guarded> }));
  useCommands([
    {
      title: 'Show or hide the bottom panel',
      group: 'View',
      icon: PanelBottom,
      shortcut: 'Mod+J',
      worksInFields: true,
      run: () => setBottomOpen(!isOpen),
    },
    ...TABS.map(({ value, label }) => ({
      title: `Show ${label}`,
      group: 'View',
      icon: PanelBottom,
      run: () => showBottomTab(value),
    })),
  ]);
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
    <Tabs label="Results" value={tab} onChange={showBottomTab} tabs={tabs} actions={toggle}>
      {isOpen && shown && (
        <Region key={tab} label={shown.label}>
          {shown.panel}
        </Region>
      )}
    </Tabs>
  );
}
