import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Change, placeText, type StepReport } from '../../../authoring/trace/index.ts';
import { blocksOf, isAction, listIteratedBy } from '../../../engine/flow/index.ts';
import { getAt } from '../../../engine/json/index.ts';
import type { Action } from '../../../engine/project/index.ts';
import type { Result } from '../../runs/index.ts';
import { Badge } from '../../ui/index.ts';
import { ActionLink } from '../ActionLink.tsx';
import styles from '../preview.module.css';
import { RunFault } from './RunFault.tsx';

function passWords(loop: Action, index: number, total: number | undefined): string {
  const list = listIteratedBy(loop);
  return list ? `${list.item ?? 'item'} ${index + 1} of ${total}` : `pass ${index + 1}`;
}

export function StepDetails({ result, step }: { result: Result; step: StepReport }): ReactNode {
  const { project } = result.setup;
  const { ending, stepCount } = result.whole;
  const action = step.at && getAt(project, step.at);
  const chooses = isAction(action) && blocksOf(action).some(({ runs }) => runs === 'ifChosen');
  const tested = chooses ? result.shown.actions.get(step.at ?? '')?.text : undefined;
  return (
    <div className={styles.details}>
      {step.at === undefined ? (
        <strong>The start, before any action</strong>
      ) : (
        <ActionLink project={project} at={step.at} />
      )}
      {step.passes.length > 0 && (
        <div className={styles.buttons}>
          {step.passes.map(({ at, index, total }) => (
            <Badge key={at}>{passWords(getAt(project, at) as Action, index, total)}</Badge>
          ))}
        </div>
      )}
      {tested !== undefined && (
        <p className={styles.muted}>
          It gave <code>{tested}</code>.
        </p>
      )}
      {step.changes.length > 0 && (
        <ul aria-label="What changed" className={styles.changes}>
          {step.changes.map((change, index) => (
            <ChangeRow key={index} change={change} />
          ))}
        </ul>
      )}
      {step.at !== undefined && step.changes.length === 0 && (
        <p className={styles.muted}>No variable changed.</p>
      )}
      {step.number === stepCount && ending.kind === 'failed' && (
        <RunFault project={project} problems={ending.problems} />
      )}
    </div>
  );
}

function ChangeRow({ change: { steps, before, after } }: { change: Change }): ReactNode {
  const [variable, ...rest] = steps;
  return (
    <li className={styles.line}>
      <code className={styles.place}>{placeText({ variable: String(variable), steps: rest })}</code>
      {before !== undefined && (
        <del className="truncate" title={before}>
          {before}
        </del>
      )}
      {after === undefined ? (
        <span className={styles.hint}>removed</span>
      ) : (
        <>
          <ArrowRight aria-hidden />
          <ins className="truncate" title={after}>
            {after}
          </ins>
        </>
      )}
    </li>
  );
}
