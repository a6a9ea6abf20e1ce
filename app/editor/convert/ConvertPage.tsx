// The Convert screen in the editor, on the current flow of the open project.
import { CircleAlert } from 'lucide-react';
import { useEffect, useLayoutEffect, useMemo, type ReactNode } from 'react';
import { applyRemedy } from '../../authoring/trace/index.ts';
import { converterOf, errorsBehind } from '../../engine/export/index.ts';
import { counted } from '../../engine/json/index.ts';
import type { Flow, Project } from '../../engine/project/index.ts';
import { openRelay } from '../runs/index.ts';
import { localServer } from '../storage/index.ts';
import {
  currentAnalysis,
  currentFlow,
  edit,
  showFlow,
  showPage,
  showProblems,
  takeFilesToConvert,
  useAnalysis,
  useEditor,
  useFlow,
} from '../store/index.ts';
import { Alert, Button, EmptyState, Select, toast } from '../ui/index.ts';
import { addConversions, clearBatch, setConverter, useBatch } from './batch.ts';
import styles from './convert.module.css';
import { ConvertScreen } from './ConvertScreen.tsx';
import { startQueue, type Venue } from './queue.ts';
import { RequestNotice } from './RequestNotice.tsx';
import type { Offer } from './worker/protocol.ts';

const EDITOR: Venue = {
  isAuthor: true,
  startWorker: () =>
    new Worker(new URL('./worker/worker.ts', import.meta.url), { type: 'module', name: 'convert' }),
  openRelay,
};

let isStarted = false;

/** The batch outlasts this page, so that a long run goes on while the user looks elsewhere. It ends with its project. */
function startOnce(): void {
  if (isStarted) return;
  isStarted = true;
  startQueue(EDITOR);
  useEditor.subscribe((state, before) => state.projectId !== before.projectId && clearBatch());
}

function acceptOffer({ title, remedies }: Offer): void {
  edit(title, (project) => remedies.reduce(applyRemedy, project), { announce: `Changed the flow: ${title}` });
  const analysis = currentAnalysis();
  const runsAgain = errorsBehind(analysis, currentFlow()).length === 0;
  setConverter(converterOf(analysis.project, currentFlow()), { runsAgain });
}

function FlowChoice({ project: { flows }, flow }: { project: Project; flow: Flow }): ReactNode {
  if (flows.length < 2) return null;
  return (
    <label className={styles.choice}>
      Flow
      <Select
        aria-label="Flow"
        value={flows.indexOf(flow)}
        onChange={(index) => (showFlow(index), showPage('convert'))}
        options={flows.map(({ name }, value) => ({ value, label: name }))}
      />
    </label>
  );
}

function ReadyFlow({ project, flow }: { project: Project; flow: Flow }): ReactNode {
  const converter = useMemo(() => converterOf(project, flow), [project, flow]);
  const hasFilesToTake = useEditor((state) => state.filesToConvert.length > 0);
  // Before the screen is drawn, so that it never shows a result of the flow as it was.
  useLayoutEffect(() => {
    startOnce();
    setConverter(converter);
  }, [converter]);
  useEffect(() => {
    const files = takeFilesToConvert();
    if (files.length === 0) return;
    if (useBatch.getState().converter?.main) addConversions(files);
    else toast('This flow has no input that is read from a file.', { tone: 'warning' });
  }, [hasFilesToTake]);

  const { hosts, hasOutput } = converter;
  const toFlow = (
    <Button size="sm" onClick={() => showPage('flow')}>
      Go to the flow
    </Button>
  );
  const notice = (
    <>
      {hosts && (
        <RequestNotice hosts={hosts}>
          {!localServer() &&
            'Most APIs refuse calls from a web page. Started with “typeloom edit”, Typeloom sends them itself.'}
        </RequestNotice>
      )}
      {!hasOutput && (
        <Alert title="This flow has no output, so there is nothing to save" actions={toFlow}>
          It can still be run. To get a file, add an output under Variables, and an action that sets it.
        </Alert>
      )}
    </>
  );
  return (
    <ConvertScreen
      converter={converter}
      venue={EDITOR}
      onOffer={acceptOffer}
      notice={notice}
      flowChoice={<FlowChoice project={project} flow={flow} />}
    />
  );
}

export function ConvertPage(): ReactNode {
  const analysis = useAnalysis();
  const flow = useFlow();
  const { project } = analysis;
  const errors = errorsBehind(analysis, flow);
  if (errors.length === 0 && flow.actions.length > 0) return <ReadyFlow project={project} flow={flow} />;
  const actions = (
    <>
      <FlowChoice project={project} flow={flow} />
      <Button variant="primary" onClick={flow.actions.length > 0 ? showProblems : () => showPage('flow')}>
        {flow.actions.length > 0 ? 'Show the problems' : 'Build the flow'}
      </Button>
    </>
  );
  const title =
    flow.actions.length > 0 ? `The flow has ${counted(errors.length, 'error')}` : 'The flow does nothing yet';
  return (
    <EmptyState icon={CircleAlert} title={title} actions={actions}>
      Convert runs only a finished flow. Files that you have added wait here until then.
    </EmptyState>
  );
}
