import { useEffect, useState, type ReactNode } from 'react';
import { counted, freeName } from '../../engine/json/index.ts';
import { inputsOf, outputOf } from '../../engine/project/index.ts';
import { convertFiles, editFlow, requestSample, useEditor, useFlow } from '../store/index.ts';
import { Button, Dialog } from '../ui/index.ts';
import { isProjectFile, openProjectFile, startFromData } from './files.ts';
import choices from './FileDrop.module.css';
import styles from './notices.module.css';

/** True for a drag of files that no panel has claimed with `preventDefault()`. */
const isUnclaimed = (event: DragEvent): boolean =>
  !event.defaultPrevented && (event.dataTransfer?.types.includes('Files') ?? false);

/** Opening a project would close a dialog, along with whatever was typed in it. */
const canOpen = (): boolean =>
  useEditor.getState().dialog === 'projects' || !document.querySelector('[data-modal]');

function hintOf({ projectId, page }: { projectId?: string; page: string }): string {
  if (projectId === undefined) return 'Drop a data file to begin with it, or a project to open it';
  return page === 'convert' ? 'Drop files to convert them' : 'Drop a data file, or a project to open it';
}

/** Asks what data files are for, where a project is open. */
function DataFileDialog({ files, onClose }: { files: File[]; onClose: () => void }): ReactNode {
  const flow = useFlow();
  const inputs = inputsOf(flow).filter((input) => input.in !== 'env');
  const output = outputOf(flow);
  const hasFlows = useEditor(({ project }) => project.flows.length > 0);
  const choice = (label: string, help: string, run: () => void): ReactNode => (
    <button key={label} type="button" className={choices.choice} onClick={() => (onClose(), run())}>
      <strong>{label}</strong>
      <span>{help}</span>
    </button>
  );
  function sampleOfNewInput(): void {
    const name = freeName('input', (taken) => flow.variables.some((variable) => variable.name === taken));
    editFlow('Add variable', (before) => ({
      ...before,
      variables: [...before.variables, { name, role: 'input' }],
    }));
    requestSample(name, files);
  }
  const subject = files.length === 1 ? `“${files[0]?.name}”` : `these ${counted(files.length, 'file')}`;
  return (
    <Dialog
      title={`What should be done with ${subject}?`}
      size="sm"
      footer={<Button onClick={onClose}>Cancel</Button>}
      onClose={onClose}
    >
      <div className={choices.choices}>
        {inputs.length > 0 &&
          choice('Convert', 'Run the flow, and download the result.', () => convertFiles(files))}
        {inputs.map(({ name }) =>
          choice(`Use as a sample of ${name}`, 'Shows what the flow is given.', () =>
            requestSample(name, files),
          ),
        )}
        {inputs.length === 0 &&
          hasFlows &&
          choice('Use as a sample', 'Adds an input that looks like it.', sampleOfNewInput)}
        {output &&
          choice(`Use as a sample of ${output.name}`, 'Shows what the flow should make.', () =>
            requestSample(output.name, files),
          )}
        {choice('Begin a new project', 'This project stays as it is.', () => startFromData(files))}
      </div>
    </Dialog>
  );
}

/** Takes files that are dropped anywhere. Left to itself, the browser would leave the editor to show them. */
export function FileDrop(): ReactNode {
  const [isOver, setIsOver] = useState(false);
  const [asked, setAsked] = useState<File[]>();
  const hint = useEditor(hintOf);

  useEffect(() => {
    async function take(files: File[]): Promise<void> {
      const [first] = files;
      if (!first) return;
      if (await isProjectFile(first)) return openProjectFile(first);
      const { projectId, page, dialog } = useEditor.getState();
      if (projectId === undefined || dialog === 'projects') startFromData(files);
      else if (page === 'convert') convertFiles(files);
      else setAsked(files);
    }

    function hover(event: DragEvent): void {
      setIsOver(isUnclaimed(event) && canOpen());
      if (isUnclaimed(event)) event.preventDefault();
    }

    function drop(event: DragEvent): void {
      if (!isUnclaimed(event)) return;
      event.preventDefault();
      if (canOpen()) void take([...(event.dataTransfer?.files ?? [])]);
    }

    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('dragover', hover, { signal });
    window.addEventListener('drop', drop, { signal });
    for (const ending of ['dragleave', 'drop'])
      window.addEventListener(ending, () => setIsOver(false), { signal, capture: true });
    return () => listening.abort();
  }, []);

  return (
    <>
      {isOver && (
        <div className={styles.drop}>
          <span>{hint}</span>
        </div>
      )}
      {asked && <DataFileDialog files={asked} onClose={() => setAsked(undefined)} />}
    </>
  );
}
