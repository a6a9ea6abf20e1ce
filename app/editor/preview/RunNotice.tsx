import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { ON_DEMAND_SECONDS, runNow, type Status } from '../runs/index.ts';
import { Button } from '../ui/index.ts';
import { Notice } from './Pane.tsx';

const runButton = (label: string): ReactNode => (
  <Button size="sm" icon={Play} onClick={runNow}>
    {label}
  </Button>
);

/** Stands in for a result where there is none, and says why. */
export function RunNotice({ status }: { status: Status }): ReactNode {
  switch (status.kind) {
    case 'running':
    case 'done':
      return <Notice title="Running…" />;
    case 'stopped':
      return (
        <Notice title="You stopped the run" actions={runButton('Run again')}>
          It also runs again after your next edit.
        </Notice>
      );
    case 'timeout':
      return (
        <Notice
          title={`The run took more than ${status.seconds} seconds, so it was stopped`}
          actions={
            status.seconds < ON_DEMAND_SECONDS && runButton(`Run for up to ${ON_DEMAND_SECONDS} seconds`)
          }
        >
          Your work is safe. Try a smaller sample, or look for loops inside loops.
        </Notice>
      );
    case 'crashed':
      return (
        <Notice title="The preview could not run" actions={runButton('Try again')}>
          Your work is safe. {status.message}
        </Notice>
      );
  }
}
