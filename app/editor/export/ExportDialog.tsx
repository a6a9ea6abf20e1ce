import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { exportFlow, usageExample } from '../../engine/export/index.ts';
import { counted, isError } from '../../engine/json/index.ts';
import { showBottomTab, showPage, useAnalysis, useFlow } from '../store/index.ts';
import { Alert, Button, CopyButton, Dialog, download, Field, Select } from '../ui/index.ts';
import styles from './ExportDialog.module.css';

function ErrorsFirst({ count, onClose }: { count: number; onClose: () => void }): ReactNode {
  function showProblems(): void {
    onClose();
    showPage('flow');
    showBottomTab('problems');
  }

  const action = (
    <Button size="sm" onClick={showProblems}>
      Show the problems
    </Button>
  );
  return (
    <Alert tone="danger" title={`The project has ${counted(count, 'error')}`} actions={action}>
      Only a project without errors can run outside the editor.
    </Alert>
  );
}

/** Each file has a button of its own, since a browser may block a second download from one click. */
export function ExportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { project, problems } = useAnalysis();
  const [chosen, setChosen] = useState(useFlow());
  const flow = project.flows.find(({ name }) => name === chosen.name) ?? project.flows[0];
  const errors = problems.filter(isError).length;
  if (!flow) {
    return (
      <Dialog title="Export as a module" size="sm" onClose={onClose}>
        This project has no flow yet. Add one, and then export it.
      </Dialog>
    );
  }

  const moduleName = `${flow.name}.mjs`;
  const usage = usageExample(flow, moduleName);
  const saveModule = (): void => download(moduleName, exportFlow(project, flow).code, 'text/javascript');
  const saveTypes = (): void =>
    download(`${flow.name}.d.mts`, exportFlow(project, flow).declarations, 'application/octet-stream');
  const footer = (
    <>
      <Button icon={Download} disabled={errors > 0} onClick={saveTypes}>
        Download the types
      </Button>
      <Button variant="primary" icon={Download} disabled={errors > 0} onClick={saveModule}>
        Download the module
      </Button>
    </>
  );
  return (
    <Dialog
      title="Export as a module"
      description="One JavaScript file that runs this flow in Node or in a browser, with nothing to install."
      footer={footer}
      onClose={onClose}
    >
      <div className={styles.content}>
        {errors > 0 && <ErrorsFirst count={errors} onClose={onClose} />}
        {project.flows.length > 1 && (
          <Field label="Flow">
            <Select
              value={flow}
              onChange={setChosen}
              options={project.flows.map((value) => ({ value, label: value.name }))}
            />
          </Field>
        )}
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
      </div>
    </Dialog>
  );
}
