import clsx from 'clsx';
import { Ellipsis, TriangleAlert, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { describePlace } from '../../authoring/edits/index.ts';
import type { Fix, Problem } from '../../engine/json/index.ts';
import { acceptFix, useProject } from '../store/index.ts';
import { Button, IconButton, Menu, TONE_ICONS, toneClass, toneOfSeverity, Tooltip } from '../ui/index.ts';
import styles from './problems.module.css';
import { revealProblem } from './revealProblem.ts';

const FIXES_IN_VIEW = 2;

function FixButton({ fix }: { fix: Fix }): ReactNode {
  return (
    <Tooltip content={fix.caution}>
      <Button
        size="sm"
        icon={fix.caution ? TriangleAlert : Wrench}
        className={styles.fix}
        onClick={() => acceptFix(fix)}
      >
        <span className="truncate">{fix.title}</span>
      </Button>
    </Tooltip>
  );
}

export function ProblemRow({ problem: { severity, message, at, fixes } }: { problem: Problem }): ReactNode {
  const tone = toneOfSeverity(severity);
  const Icon = TONE_ICONS[tone];
  const place = describePlace(useProject(), at).join(' › ');
  const moreFixes = fixes
    .slice(FIXES_IN_VIEW)
    .map((fix) => ({ label: fix.title, description: fix.caution, onSelect: () => acceptFix(fix) }));
  return (
    <>
      <button
        type="button"
        data-place
        className={clsx(styles.problem, toneClass(tone))}
        onClick={() => revealProblem(at)}
      >
        <Icon role="img" aria-label={severity === 'error' ? 'Error' : 'Warning'} />
        <span className={styles.words}>
          <span>{message}</span>
          <span className={styles.place}>{place}</span>
        </span>
      </button>
      {fixes.slice(0, FIXES_IN_VIEW).map((fix, index) => (
        <FixButton key={index} fix={fix} />
      ))}
      {moreFixes.length > 0 && (
        <Menu
          align="end"
          items={moreFixes}
          trigger={<IconButton size="sm" icon={Ellipsis} label="More fixes" />}
        />
      )}
    </>
  );
}
