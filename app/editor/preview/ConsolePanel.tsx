import { Terminal } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { LogLine } from '../../authoring/trace/index.ts';
import { counted } from '../../engine/json/index.ts';
import { showStep, usePreview } from '../runs/index.ts';
import { showBottomTab } from '../store/index.ts';
import { CopyButton, EmptyState, SearchField } from '../ui/index.ts';
import { ActionLink } from './ActionLink.tsx';
import { Notice, Pane } from './Pane.tsx';
import styles from './preview.module.css';
import { useRealResult } from './realResult.ts';
import { RunFault } from './run/RunFault.tsx';
import { RunNotice } from './RunNotice.tsx';

function goToStep({ step }: LogLine): void {
  showBottomTab('preview');
  void showStep(step);
}

export function ConsolePanel(): ReactNode {
  const { real } = useRealResult();
  const status = usePreview((state) => state.status);
  const result = usePreview((state) => state.result);
  const [search, setSearch] = useState('');
  if (!result) return <RunNotice status={status} />;

  const { logLines, logCount, ending, step } = result.shown;
  const { project } = result.setup;
  if (ending.kind === 'input')
    return <Notice title="The flow did not run">The Preview tab says what its input needs.</Notice>;
  if (logCount === 0 && ending.kind !== 'failed') {
    return (
      <EmptyState
        icon={Terminal}
        title={step ? `Nothing was displayed up to step ${step.number}` : 'Nothing was displayed'}
      >
        Add a Display on console action to see a value here each time the run passes it.
      </EmptyState>
    );
  }

  const lines = logLines.filter(({ text }) => text.toLowerCase().includes(search.toLowerCase()));
  const bar = (
    <>
      <span className={styles.hint}>
        {logCount > logLines.length && `The first ${logLines.length.toLocaleString('en')} of `}
        {counted(logCount, 'line')}
        {step && `, up to step ${step.number}`}
        {search !== '' && `, ${lines.length} found`}
      </span>
      <span className={styles.spacer} />
      <SearchField
        size="sm"
        label="Search the console"
        className={styles.search}
        value={search}
        onChange={setSearch}
      />
      <CopyButton
        label="Copy these lines"
        disabled={!real}
        text={() => lines.map(({ text }) => text).join('\n')}
      />
    </>
  );
  return (
    <Pane label="Displayed values" bar={bar} isStale={status.kind === 'running'} className={styles.output}>
      <div className={styles.list}>
        <ol>
          {lines.map((line) => (
            <li key={line.step} className={styles.logLine}>
              <pre>{line.text}</pre>
              <ActionLink project={project} at={line.at} />
              <button type="button" className={styles.textButton} onClick={() => goToStep(line)}>
                Step {line.step}
              </button>
            </li>
          ))}
        </ol>
        {ending.kind === 'failed' && (
          <div className={styles.padded}>
            <RunFault project={project} problems={ending.problems} />
          </div>
        )}
      </div>
    </Pane>
  );
}
