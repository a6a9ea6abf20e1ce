import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasPassed, liveResult, usePreview, useTestRuns } from '../runs/index.ts';
import { currentFlow, useEditor } from '../store/index.ts';
import { Badge } from '../ui/index.ts';

/** Shown after the name of the Console tab. */
export function ConsoleBadge(): ReactNode {
  const count = usePreview((state) => liveResult(state)?.shown.logCount ?? 0);
  return count > 0 && <Badge>{count.toLocaleString('en')}</Badge>;
}

/** Shown after the name of the Tests tab. */
export function TestsBadge(): ReactNode {
  const total = useEditor((state) => currentFlow(state).tests?.length ?? 0);
  const outcomes = useTestRuns((state) => state.outcomes);
  const failed = outcomes.filter((outcome) => !hasPassed(outcome)).length;
  if (total === 0) return null;
  if (failed > 0) {
    return (
      <Badge tone="danger" icon={X}>
        {failed}
        <span className="visually-hidden"> failing</span>
      </Badge>
    );
  }
  if (outcomes.length < total) return <Badge>{total}</Badge>;
  return (
    <Badge tone="success" icon={Check}>
      {total}
      <span className="visually-hidden"> passing</span>
    </Badge>
  );
}
