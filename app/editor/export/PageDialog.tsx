import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import screen from 'virtual:converter-screen';
import { converterOf, converterPage } from '../../engine/export/index.ts';
import { Alert, Button, download } from '../ui/index.ts';
import styles from './export.module.css';
import { type ChosenFlow, FlowDialog } from './FlowDialog.tsx';

function button({ project, flow, disabled }: ChosenFlow): ReactNode {
  const name = [project.name.trim() || 'Converter', ...(project.flows.length > 1 ? [flow.name] : [])];
  const save = (): void =>
    download(`${name.join(' - ')}.html`, converterPage(project, flow, screen), 'text/html');
  return (
    <Button variant="primary" icon={Download} disabled={disabled} onClick={save}>
      Download the page
    </Button>
  );
}

function notes({ project, flow }: ChosenFlow): ReactNode {
  return (
    <>
      <p>
        Send it to a colleague. They open it with a double click, choose their files and download the results.
        Nothing has to be installed, and their files stay on their computer.
      </p>
      {converterOf(project, flow).hosts && (
        <Alert tone="warning" title="This flow sends requests">
          Most APIs refuse calls from a web page. The converter page works only with one that allows them, and
          tells its user so.
        </Alert>
      )}
      <p className={styles.note}>
        The page holds the flow, those that it calls, and the project’s types and lookup tables. Samples,
        tests, sample replies and secrets stay out. After you change the flow, share a new page.
      </p>
    </>
  );
}

export function PageDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <FlowDialog
      title="Share a converter page"
      description="One file that runs this flow in any browser."
      footer={button}
      onClose={onClose}
    >
      {notes}
    </FlowDialog>
  );
}
