import { ChevronDown, ChevronUp, PanelBottom } from 'lucide-react';
import type { ReactNode } from 'react';
import { ConsoleBadge, PreviewPanel, TestsBadge } from '../preview/index.ts';
import { ProblemsBadge, ProblemsPanel } from '../problems/index.ts';
import { type BottomTab, setBottomOpen, showBottomTab, useCommands, useEditor } from '../store/index.ts';
import { IconButton, lazyPart, Tabs } from '../ui/index.ts';
import { Guarded, Region } from './Region.tsx';

const ConsolePanel = lazyPart(async () => (await import('../preview/ConsolePanel.tsx')).ConsolePanel);
const TestsPanel = lazyPart(async () => (await import('../preview/TestsPanel.tsx')).TestsPanel);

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
