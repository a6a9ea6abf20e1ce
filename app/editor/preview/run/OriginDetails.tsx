import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { type DataPlace, flowOf, type Origin, placeText } from '../../../authoring/trace/index.ts';
import { inputsOf } from '../../../engine/project/index.ts';
import { ask, highlight, type Outcome, pick, type Result, showStep } from '../../runs/index.ts';
import { IconButton } from '../../ui/index.ts';
import { ActionLink } from '../ActionLink.tsx';
import styles from '../preview.module.css';

interface OriginDetailsProps {
  result: Result;
  place: DataPlace;
}

/** Asks the worker where a value came from, and marks its sources in the input. */
function useOrigins({ result, place }: OriginDetailsProps): Outcome<Origin[]> | undefined {
  const [answer, setAnswer] = useState<OriginDetailsProps & { outcome: Outcome<Origin[]> }>();
  useEffect(() => {
    const asking = new AbortController();
    const job = { setup: result.setup, seconds: result.seconds, signal: asking.signal };
    void ask('origins', job, place, result.shown.step?.number).then((outcome) => {
      if (asking.signal.aborted) return;
      setAnswer({ result, place, outcome });
      highlight(outcome.kind === 'done' ? outcome.result.flatMap(({ sources }) => sources) : []);
    });
    return () => asking.abort();
  }, [result, place]);
  return answer?.result === result && answer.place === place ? answer.outcome : undefined;
}

export function OriginDetails({ result, place }: OriginDetailsProps): ReactNode {
  const outcome = useOrigins({ result, place });
  const origins = outcome?.kind === 'done' ? outcome.result : undefined;
  const flow = flowOf(result.setup);
  const isInput = ({ variable }: DataPlace): boolean => inputsOf(flow).some(({ name }) => name === variable);
  const isVariable = flow.variables.some(({ name }) => name === place.variable);
  return (
    <div role="group" aria-label="Where the value came from" className={styles.details}>
      <div className={styles.line}>
        <code className="truncate" title={placeText(place)}>
          <strong>{placeText(place)}</strong>
        </code>
        <span className={styles.hint}>{origins?.length ? 'was set by' : ''}</span>
        <span className={styles.spacer} />
        <IconButton
          size="sm"
          icon={X}
          label="Close"
          className={styles.close}
          onClick={() => pick(undefined)}
        />
      </div>
      {outcome && !origins && <p className={styles.muted}>Finding out took too long, or was stopped.</p>}
      {origins?.length === 0 && (
        <p className={styles.muted}>
          {isVariable
            ? 'No action has set this, so it has its starting value.'
            : 'This name is given its value by a loop or a call.'}
        </p>
      )}
      {origins?.map((origin, index) => (
        <div key={origin.step} className={styles.origin}>
          {index > 0 && <span className={styles.hint}>which was set by</span>}
          <div className={styles.line}>
            <ActionLink project={result.setup.project} at={origin.at} />
            <span className={styles.spacer} />
            <button type="button" className={styles.textButton} onClick={() => void showStep(origin.step)}>
              Step {origin.step}
            </button>
          </div>
          {origin.expression && /\/(fields|to)\b/.test(origin.at) && (
            <code className="truncate" title={origin.expression}>
              = {origin.expression}
            </code>
          )}
          {origin.sources.length > 0 && (
            <div className={styles.buttons}>
              <span className={styles.hint}>from</span>
              {origin.sources.map((source) => (
                <button
                  key={placeText(source)}
                  type="button"
                  className={styles.source}
                  onClick={() => (isInput(source) ? highlight([source]) : pick(source))}
                >
                  {placeText(source)}
                </button>
              ))}
            </div>
          )}
        </div>
      ))}
    </div>
  );
}
