import type { ReactNode } from 'react';
import type { Problem } from '../../engine/problems.ts';
import { acceptFix } from '../store/index.ts';
import { Alert, Button, toneOfSeverity } from '../ui/index.ts';

/** A problem in place, with a button for each of its fixes. */
export function ProblemAlert({ problem }: { problem: Problem }): ReactNode {
  const buttons = problem.fixes.map((fix) => (
    <Button key={fix.title} size="sm" title={fix.caution} onClick={() => acceptFix(fix)}>
      {fix.title}
    </Button>
  ));
  return (
    <Alert tone={toneOfSeverity(problem.severity)} actions={buttons.length > 0 && buttons}>
      {problem.message}
    </Alert>
  );
}
