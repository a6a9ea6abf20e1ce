import { useMemo, type ReactNode } from 'react';
import { describePlace } from '../../../authoring/edits/index.ts';
import { effectOfChange } from '../../../authoring/samples/index.ts';
import { counted, getAt } from '../../../engine/json/index.ts';
import { typeOfVariable, type Variable } from '../../../engine/project/index.ts';
import { keyOfStep, pathText, type TypePath } from '../../../engine/types/index.ts';
import { actionPointerOf } from '../../store/index.ts';
import { KeyChanges } from './KeyChanges.tsx';
import styles from './sample.module.css';
import type { Renaming } from './useKeyRenames.ts';

const SHOWN_PROBLEMS = 50;

interface SampleEffectProps {
  /** The pointer of the variable. */
  at: string;
  changed: Variable;
  renaming: Renaming;
}

/** What saving would do to the variable's keys, and to the actions that use them. */
export function SampleEffect({ at, changed, renaming }: SampleEffectProps): ReactNode {
  const { analysis, renames } = renaming;
  const { project } = analysis;
  const { changes, caused, cleared } = useMemo(
    () => effectOfChange(analysis, at, changed),
    [analysis, at, changed],
  );
  const isFirstType = typeOfVariable(project, getAt(project, at) as Variable).kind === 'json';
  if (caused.length + renames.length === 0 && (changes.length === 0 || isFirstType)) return null;

  const root = typeOfVariable(project, changed);
  const nameOf = (path: TypePath): string =>
    (keyOfStep(path[0]) === undefined ? changed.name : '') + pathText(root, path);
  const sampleCount = changed.samples?.length ?? 0;
  const affected = new Set(caused.map((problem) => actionPointerOf(problem.at) ?? problem.at)).size;
  return (
    <section aria-label="What saving changes" tabIndex={0} className={styles.effect}>
      <h3>
        When you save,{' '}
        {affected === 0 ? 'no action breaks' : `${counted(affected, 'action')} will need mending`}
      </h3>
      {cleared.length > 0 && <p>It clears {counted(cleared.length, 'problem')}.</p>}
      {affected > 0 && sampleCount > 1 && (
        <p>
          The type covers all {sampleCount} samples. If your data has changed its shape, delete those of the
          old shape.
        </p>
      )}
      <KeyChanges changes={changes} nameOf={nameOf} renaming={renaming} />
      <ul aria-label="Affected actions">
        {caused.slice(0, SHOWN_PROBLEMS).map((problem, index) => (
          <li key={index} className={styles.affected}>
            <strong>{describePlace(project, problem.at).join(' › ')}</strong> {problem.message}
          </li>
        ))}
        {caused.length > SHOWN_PROBLEMS && (
          <li>And {counted(caused.length - SHOWN_PROBLEMS, 'more problem')}.</li>
        )}
      </ul>
    </section>
  );
}
