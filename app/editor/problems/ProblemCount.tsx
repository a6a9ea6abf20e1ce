import clsx from 'clsx';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted, isError, type Problem } from '../../engine/json/index.ts';
import { showBottomTab, showPage, useAnalysis, useCommands } from '../store/index.ts';
import { Badge, Button, TONE_ICONS, toneClass, Tooltip, type Tone } from '../ui/index.ts';
import styles from './problems.module.css';

const toneOf = (problems: readonly Problem[]): Tone => (problems.some(isError) ? 'danger' : 'warning');

const unlessNone = (count: number, noun: string): string[] => (count === 0 ? [] : [counted(count, noun)]);

function summaryOf(problems: readonly Problem[]): string {
  const errors = problems.filter(isError).length;
  return (
    [...unlessNone(errors, 'error'), ...unlessNone(problems.length - errors, 'warning')].join(', ') ||
    'No problems'
  );
}

function showProblems(): void {
  showPage('flow');
  showBottomTab('problems');
}

/** The number of problems in the project, or in one part of it. Nothing where there are none. */
export function ProblemsBadge({ within }: { within?: string }): ReactNode {
  const analysis = useAnalysis();
  const problems = within === undefined ? analysis.problems : analysis.problemsWithin(within);
  return problems.length > 0 && <Badge tone={toneOf(problems)}>{problems.length}</Badge>;
}

/** The header's button that leads to the Problems list. */
export function ProblemCount(): ReactNode {
  const { problems } = useAnalysis();
  const summary = summaryOf(problems);
  const hasProblems = problems.length > 0;
  useCommands([
    {
      title: 'Go to the problems',
      group: 'Go to',
      icon: TONE_ICONS.warning,
      shortcut: 'F8',
      run: showProblems,
    },
  ]);
  return (
    <Tooltip content={summary} shortcut="F8">
      <Button
        variant="ghost"
        icon={hasProblems ? TONE_ICONS[toneOf(problems)] : CircleCheck}
        aria-label={summary}
        className={clsx(styles.count, toneClass(hasProblems ? toneOf(problems) : 'success'))}
        onClick={showProblems}
      >
        {problems.length}
      </Button>
    </Tooltip>
  );
}
