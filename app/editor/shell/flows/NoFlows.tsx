import { Plus, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, EmptyState } from '../../ui/index.ts';
import { createFlow } from './editing.ts';

export function NoFlows(): ReactNode {
  const actions = (
    <Button variant="primary" icon={Plus} onClick={createFlow}>
      Add a flow
    </Button>
  );
  return (
    <EmptyState icon={Workflow} title="This project has no flows" actions={actions}>
      A flow turns an input into an output, one action after another.
    </EmptyState>
  );
}
