import { useMemo, type ReactNode } from 'react';
import { describePlace } from '../../../engine/project/describe-place.ts';
import type { Variable } from '../../../engine/project/model.ts';
import { getAt } from '../../../engine/project/pointer.ts';
import { typeOfVariable } from '../../../engine/project/variable-types.ts';
import { effectOfChange } from '../../../engine/samples/effect.ts';
import { describeField, type TypeChange } from '../../../engine/types/compare.ts';
import { pathText } from '../../../engine/types/paths.ts';
import { actionPointerOf, useAnalysis } from '../../store/index.ts';
import { Badge, type Tone } from '../../ui/index.ts';
import { counted } from '../counted.ts';
import styles from './sample.module.css';

const SHOWN_LINES = 100;

/** In the order shown: what can break something comes first. */
const CHANGE_LOOKS: readonly { change: TypeChange['change']; word: string; tone: Tone }[] = [
  { change: 'removed', word: 'Goes', tone: 'danger' },
  { change: 'changed', word: 'Changes', tone: 'warning' },
  { change: 'added', word: 'Comes', tone: 'success' },
];

function describeChange(change: TypeChange): string {
  if (change.change === 'changed') return `${describeField(change.before)} → ${describeField(change.after)}`;
  return describeField(change.change === 'added' ? change.after : change.before);
}

/** What saving would do to the variable's keys, and to the actions that use them. */
export function SampleEffect({ at, changed }: { at: string; changed: Variable }): ReactNode {
  const analysis = useAnalysis();
  const { project } = analysis;
  const { changes, caused, cleared } = useMemo(
    () => effectOfChange(analysis, at, changed),
    [analysis, at, changed],
  );
  const isFirstType = typeOfVariable(project, getAt(project, at) as Variable).kind === 'json';
  if (caused.length === 0 && (changes.length === 0 || isFirstType)) return null;

  const root = typeOfVariable(project, changed);
  const lines = CHANGE_LOOKS.flatMap((look) =>
    changes.filter(({ change }) => change === look.change).map((change) => ({ look, change })),
  );
  const affected = new Set(caused.map((problem) => actionPointerOf(problem.at) ?? problem.at)).size;
  return (
    <section aria-label="What saving changes" tabIndex={0} className={styles.effect}>
      <h3>When you save</h3>
      <ul>
        {lines.slice(0, SHOWN_LINES).map(({ look, change }, index) => (
          <li key={index} className={styles.changeLine}>
            <Badge tone={look.tone}>{look.word}</Badge>
            <code className="truncate">{pathText(root, change.path) || changed.name}</code>
            <span className="truncate">{describeChange(change)}</span>
          </li>
        ))}
        {lines.length > SHOWN_LINES && <li>And {counted(lines.length - SHOWN_LINES, 'more change')}.</li>}
      </ul>
      {affected === 0 && <p>No action breaks.</p>}
      {affected > 0 && <h4>This affects {counted(affected, 'action')}. Nothing in them is deleted.</h4>}
      <ul>
        {caused.slice(0, SHOWN_LINES).map((problem, index) => (
          <li key={index} className={styles.affected}>
            <strong>{describePlace(project, problem.at).join(' › ')}</strong> {problem.message}
          </li>
        ))}
      </ul>
      {cleared.length > 0 && <p>It clears {counted(cleared.length, 'problem')}.</p>}
    </section>
  );
}
