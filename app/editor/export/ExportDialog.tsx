import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { exportFlow, usageExample } from '../../engine/export/index.ts';
import type { Flow } from '../../engine/project/index.ts';
import { Button, CopyButton, download } from '../ui/index.ts';
import styles from './export.module.css';
import { type ChosenFlow, FlowDialog } from './FlowDialog.tsx';

const moduleNameOf = (flow: Flow): string => `${flow.name}.mjs`;

/** Each file has a button of its own, since a browser may block a second download from one click. */
function buttons({ project, flow, disabled }: ChosenFlow): ReactNode {
  const saveModule = (): void =>
    download(moduleNameOf(flow), exportFlow(project, flow).code, 'text/javascript');
  const saveTypes = (): void =>
    download(`${flow.name}.d.mts`, exportFlow(project, flow).declarations, 'application/octet-stream');
  return (
    <>
      <Button icon={Download} disabled={disabled} onClick={saveTypes}>
        Download the types
      </Button>
      <Button variant="primary" icon={Download} disabled={disabled} onClick={saveModule}>
        Download the module
      </Button>
    </>
  );
}

function usageOf({ flow }: ChosenFlow): ReactNode {
  const usage = usageExample(flow, moduleNameOf(flow));
  return (
    <>
      <section aria-label="How to use it" className={styles.usage}>
        <header>
          How to use it
          <CopyButton text={usage} label="Copy the example" />
        </header>
        <pre>{usage}</pre>
      </section>
      <p className={styles.note}>
        The module holds the flow and those that it calls. Samples, tests and secrets stay out. For
        TypeScript, keep the types in the same folder.
      </p>
    </>
  );
}

export function ExportDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <FlowDialog
      title="Export as a module"
      description="One JavaScript file that runs this flow in Node or in a browser, with nothing to install."
      footer={buttons}
      onClose={onClose}
    >
      {usageOf}
    </FlowDialog>
  );
}
