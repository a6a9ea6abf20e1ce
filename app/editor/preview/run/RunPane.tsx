import { StepBack, StepForward, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../../engine/json/index.ts';
import { isAwaited, showStep, stepBy, usePreview } from '../../runs/index.ts';
import { Button, IconButton, Spinner } from '../../ui/index.ts';
import { Pane } from '../Pane.tsx';
import styles from '../preview.module.css';
import { SHORTCUTS } from '../shortcuts.ts';
import { OriginDetails } from './OriginDetails.tsx';
import { RunSummary } from './RunSummary.tsx';
import { StepDetails } from './StepDetails.tsx';

/** Explains the run: how it ended, the step that is shown, or where the picked value came from. */
export function RunPane(): ReactNode {
  const state = usePreview();
  const { isSlow, result, step, picked } = state;
  const total = result?.whole.stepCount ?? 0;
  const isStepping = step !== undefined;

  // The two step buttons keep their place, so that one stays focused and under the mouse when stepping begins.
  const bar = (
    <>
      <h3 role="status">
        {isStepping ? `Step ${step.toLocaleString('en')} of ${total.toLocaleString('en')}` : 'Run'}
      </h3>
      {isSlow && <Spinner />}
      {isStepping ? (
        <input
          type="range"
          aria-label="Step"
          className={styles.slider}
          min={0}
          max={total}
          value={step}
          onChange={(event) => void showStep(event.target.valueAsNumber)}
        />
      ) : (
        <>
          <span className={styles.name}>{isSlow ? 'Running…' : result && counted(total, 'step')}</span>
          <span className={styles.spacer} />
        </>
      )}
      {isStepping && (
        <IconButton size="sm" icon={X} label="Stop stepping" onClick={() => void showStep(undefined)} />
      )}
      <IconButton
        size="sm"
        icon={StepBack}
        label="Step backwards"
        shortcut={SHORTCUTS.back}
        disabled={total === 0}
        onClick={() => stepBy(-1)}
      />
      <IconButton
        size="sm"
        icon={StepForward}
        label="Step forwards"
        shortcut={SHORTCUTS.forward}
        disabled={total === 0}
        onClick={() => stepBy(1)}
      />
    </>
  );

  function details(): ReactNode {
    if (!result) return null;
    if (picked) return <OriginDetails result={result} place={picked} />;
    if (result.shown.step) return <StepDetails result={result} step={result.shown.step} />;
    return (
      <RunSummary result={result}>
        {total > 0 && (
          <Button size="sm" icon={StepForward} onClick={() => stepBy(1)}>
            Step through the run
          </Button>
        )}
      </RunSummary>
    );
  }

  return (
    <Pane label="Run" bar={bar} isStale={isAwaited(state)} className={styles.side}>
      {details()}
    </Pane>
  );
}
