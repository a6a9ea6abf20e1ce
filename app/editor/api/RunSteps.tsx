import { Download, Terminal } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { counted, isError } from '../../engine/json/index.ts';
import { curlCommand, DEFAULT_ORIGIN, secretNamesOf, serveCommand } from '../../engine/openapi/index.ts';
import { type Operation, operationsIn, operationsOf, versionsOf } from '../../engine/project/index.ts';
import { downloadProject, projectFileName } from '../storage/index.ts';
import { reveal, showBottomTab, useAnalysis, useProject } from '../store/index.ts';
import { Alert, Button, CopyButton, EmptyState } from '../ui/index.ts';
import styles from './api.module.css';
import { shownVersion, VersionSelect } from './VersionSelect.tsx';

/** A sample can be large. The button copies all of it. */
const SHOWN_LENGTH = 700;

function CommandLine({ name, text }: { name: string; text: string }): ReactNode {
  return (
    <div role="group" aria-label={name} className={styles.command}>
      <pre>
        {text.slice(0, SHOWN_LENGTH)}
        {text.length > SHOWN_LENGTH && (
          <span className={styles.cut}>… Shortened here. The button copies all of it.</span>
        )}
      </pre>
      <CopyButton text={text} label={`Copy the ${name}`} />
    </div>
  );
}

function CallStep({ operation }: { operation: Operation }): ReactNode {
  const project = useProject();
  const [asked, setAsked] = useState<string>();
  const all = versionsOf(project);
  const versions = all.filter((version) =>
    operationsIn(project, version).some(({ at }) => at === operation.at),
  );
  const version = shownVersion(project, versions, asked);
  if (all.length > 0 && versions.length === 0) {
    return (
      <Alert tone="warning">
        No call reaches {operation.flow.name}: another flow answers in each version.
      </Alert>
    );
  }
  return (
    <>
      <div className={styles.stepTitle}>
        <h3>3. Call {operation.flow.name}</h3>
        <VersionSelect versions={versions} value={version} onChange={setAsked} />
      </div>
      <CommandLine name="curl command" text={curlCommand(project, operation, { version })} />
      <p className={styles.faint}>
        It sends each input's first sample, and is quoted for sh, bash and zsh. Or try it in a browser, at{' '}
        <code>{DEFAULT_ORIGIN}/docs</code>.
      </p>
    </>
  );
}

/** From the project in the browser to a first answer. */
export function RunSteps({ operation }: { operation: Operation | undefined }): ReactNode {
  const { project, problems } = useAnalysis();
  const errors = problems.filter(isError);
  const secrets = secretNamesOf(project);
  if (operationsOf(project).length === 0) {
    return (
      <EmptyState icon={Terminal} title="Nothing to serve yet">
        Publish a flow, and the commands that serve and call it appear here.
      </EmptyState>
    );
  }

  function showFirstError(): void {
    reveal(errors[0]?.at ?? '');
    showBottomTab('problems');
  }

  const showButton = (
    <Button size="sm" onClick={showFirstError}>
      Show the first
    </Button>
  );
  return (
    <div className={styles.form}>
      {errors.length > 0 && (
        <Alert tone="warning" actions={showButton}>
          The project has {counted(errors.length, 'error')}. It cannot be served until it has none.
        </Alert>
      )}
      <div className={styles.stepTitle}>
        <h3>1. Save the project as a file</h3>
        <Button size="sm" icon={Download} onClick={() => downloadProject(project)}>
          Download the project
        </Button>
      </div>
      <div className={styles.stack}>
        <h3>2. Serve it from a terminal, in the file's folder</h3>
        <CommandLine name="serve command" text={serveCommand(projectFileName(project.name))} />
        <p className={styles.faint}>
          If the command is not found, run <code>npm link</code> once in Typeloom's own folder.
        </p>
        {secrets.length > 0 && (
          <p className={styles.faint}>
            Set the secrets in its environment first: <code>{secrets.join(', ')}</code>.
          </p>
        )}
      </div>
      <div className={styles.stack}>
        {operation ? (
          <CallStep operation={operation} />
        ) : (
          <p className={styles.faint}>Select a published flow to see how it is called.</p>
        )}
      </div>
    </div>
  );
}
