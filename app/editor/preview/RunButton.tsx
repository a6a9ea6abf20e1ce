import { FlaskConical, Play, Square, StepBack, StepForward } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { currentResult, runNow, startPreviews, stepBy, stopRun, usePreview } from '../runs/index.ts';
import { showBottomTab, showPage, useCommands, useEditor } from '../store/index.ts';
import { Button, Tooltip } from '../ui/index.ts';
import styles from './preview.module.css';
import { SHORTCUTS } from './shortcuts.ts';
import { saveAsTest, whyNotTestable } from './test-edits.ts';

function showPreview(): void {
  if (useEditor.getState().page !== 'flow') showPage('flow');
  showBottomTab('preview');
}

function runAndShow(): void {
  const { page, bottomTab, isBottomOpen } = useEditor.getState();
  if (page !== 'flow' || bottomTab === 'problems' || !isBottomOpen) showPreview();
  runNow();
}

function stepAndShow(distance: 1 | -1): void {
  showPreview();
  stepBy(distance);
}

const hasSteps = (): boolean => (currentResult()?.whole.stepCount ?? 0) > 0;

/** Also keeps the previews going, since it is on screen for as long as a project is open. */
export function RunButton(): ReactNode {
  const isSlow = usePreview((state) => state.isSlow);
  const isConverting = useEditor((state) => state.page === 'convert');
  useEffect(startPreviews, []);
  const group = 'Preview';
  useCommands([
    {
      title: 'Run the flow',
      group,
      icon: Play,
      shortcut: SHORTCUTS.run,
      worksInFields: true,
      run: runAndShow,
    },
    {
      title: 'Stop the run',
      group,
      icon: Square,
      shortcut: SHORTCUTS.stop,
      worksInFields: true,
      run: stopRun,
    },
    {
      title: 'Step forwards',
      group,
      icon: StepForward,
      shortcut: SHORTCUTS.forward,
      keywords: ['debug', 'next'],
      isEnabled: hasSteps,
      run: () => stepAndShow(1),
    },
    {
      title: 'Step backwards',
      group,
      icon: StepBack,
      shortcut: SHORTCUTS.back,
      keywords: ['debug', 'previous'],
      isEnabled: hasSteps,
      run: () => stepAndShow(-1),
    },
    {
      title: 'Save as test',
      group,
      icon: FlaskConical,
      isEnabled: () => whyNotTestable(currentResult()) === undefined,
      run: saveAsTest,
    },
  ]);
  // There it would be taken for the button that converts.
  if (isConverting) return null;
  return (
    <Tooltip
      content={isSlow ? 'Stop the run' : 'Run the flow'}
      shortcut={isSlow ? SHORTCUTS.stop : SHORTCUTS.run}
    >
      <Button
        variant={isSlow ? 'secondary' : 'primary'}
        icon={isSlow ? Square : Play}
        className={styles.run}
        onClick={isSlow ? stopRun : runAndShow}
      >
        {isSlow ? 'Stop' : 'Run'}
      </Button>
    </Tooltip>
  );
}
