import { Globe } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { isWithin } from '../../engine/json/index.ts';
import { operationsOf } from '../../engine/project/index.ts';
import { showPage, useFlow, useFlowPointer, useProject, useReveal } from '../store/index.ts';
import { Button, EmptyState, Tabs } from '../ui/index.ts';
import styles from './api.module.css';
import { DescriptionView } from './DescriptionView.tsx';
import { publishFlow } from './edits.ts';
import { OperationForm } from './OperationForm.tsx';
import { OperationTable } from './OperationTable.tsx';
import { RunSteps } from './RunSteps.tsx';
import { ServiceForm } from './ServiceForm.tsx';

const TABS = [
  { value: 'run', label: 'Serve and call' },
  { value: 'description', label: 'OpenAPI' },
  { value: 'service', label: 'Service' },
] as const;

/** Publishes flows as REST operations. The current flow is the one whose operation is edited. */
export function ApiPage(): ReactNode {
  const project = useProject();
  const flow = useFlow();
  const at = useFlowPointer();
  const [tab, setTab] = useState<(typeof TABS)[number]['value']>('run');
  const operation = operationsOf(project).find((other) => other.at === at);
  useReveal((pointer) => isWithin(pointer, '/service') && setTab('service'));

  if (project.flows.length === 0) {
    const goBack = <Button onClick={() => showPage('flow')}>Go to Flow</Button>;
    return (
      <EmptyState icon={Globe} title="Nothing to publish yet" actions={goBack}>
        Make a flow first. Here you can then give it a web address.
      </EmptyState>
    );
  }
  const publishButton = (
    <Button variant="primary" icon={Globe} onClick={publishFlow}>
      Publish {flow.name}
    </Button>
  );
  return (
    <div className={styles.page}>
      <div className={styles.main}>
        <OperationTable />
        {operation ? (
          <OperationForm key={at} operation={operation} />
        ) : (
          <EmptyState icon={Globe} title={`${flow.name} is not published`} actions={publishButton}>
            Publishing gives the flow a method and a path, so that other programs can call it. Nothing goes
            online until you serve the project yourself.
          </EmptyState>
        )}
      </div>
      <Tabs label="The service" tabs={TABS} value={tab} onChange={setTab} className={styles.side}>
        {tab === 'run' && <RunSteps operation={operation} />}
        {tab === 'description' && <DescriptionView />}
        {tab === 'service' && <ServiceForm />}
      </Tabs>
    </div>
  );
}
