import { CircleAlert, Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  hasParts,
  isBlank,
  loopIn,
  rootTarget,
  type TargetNode,
  unmappedCount,
} from '../../authoring/mapping/index.ts';
import { counted, isWithin } from '../../engine/json/index.ts';
import { editAt, useAnalysis } from '../store/index.ts';
import { Badge, Button, TypeIcon } from '../ui/index.ts';
import { ExpressionField } from '../values/index.ts';
import { ExpressionSummary } from './ExpressionSummary.tsx';
import styles from './MappingField.module.css';
import { openMapperAt } from './shownMapping.ts';

interface MappingFieldProps {
  /** The pointer of a mapping in an action. Its parent must exist. */
  at: string;
  label: string;
  optional?: boolean;
}

const LISTED_KEYS = 6;

/** Edits a mapping in the inspector: one expression in place, and an object or list by way of the field mapper. */
export function MappingField(props: MappingFieldProps): ReactNode {
  const target = rootTarget(useAnalysis(), props.at);
  if (typeof target.mapping === 'object') return <Summary {...props} target={target} />;
  const isStructured = hasParts(target.type);
  const isEmpty = isBlank(target.mapping);
  return (
    <div className={styles.field}>
      <ExpressionField {...props} />
      {(isStructured || (isEmpty && target.shape.kind === 'json')) && (
        <Button
          variant={isEmpty && isStructured ? 'primary' : 'secondary'}
          icon={Waypoints}
          onClick={() => openMapperAt(props.at)}
        >
          Open the field mapper
        </Button>
      )}
    </div>
  );
}

function Summary({ at, label, optional, target }: MappingFieldProps & { target: TargetNode }): ReactNode {
  const problems = useAnalysis()
    .problemsWithin(at)
    .filter(({ code }) => code !== 'unmapped-key');
  const loop = loopIn(target.mapping);
  const mapped = target.children.filter(({ isMapped }) => isMapped);
  const unmapped = unmappedCount(target);
  const replaceWithOneValue = (): void =>
    editAt('Use a single value', at, optional ? undefined : '', {
      announce: `Removed the lines of ${target.name}`,
    });

  return (
    <div role="group" aria-label={label} className={styles.field}>
      <span className={styles.label}>{label}</span>
      <div className={styles.card}>
        <div className={styles.heading}>
          <strong className="truncate">
            {mapped.length} of {counted(target.children.length, 'key')} mapped
          </strong>
          {unmapped > 0 && <Badge tone="warning">{unmapped} required left</Badge>}
          {problems.length > 0 && <Badge tone="danger">{counted(problems.length, 'problem')}</Badge>}
        </div>
        <Button variant="primary" icon={Waypoints} onClick={() => openMapperAt(at)}>
          Open the field mapper
        </Button>
        {loop && !isBlank(loop.in) && (
          <p className="truncate">
            For each {loop.each} in {loop.in}
          </p>
        )}
        <ul className={styles.keys}>
          {mapped.slice(0, LISTED_KEYS).map((key) => (
            <li key={key.id}>
              {problems.some((problem) => isWithin(problem.at, key.id)) ? (
                <CircleAlert role="img" aria-label="Has a problem" className={styles.faulty} />
              ) : (
                <TypeIcon type={key.type} />
              )}
              <span className="truncate">{key.name}</span>
              <ExpressionSummary text={key.expression ?? loopIn(key.mapping)?.in ?? ''} />
            </li>
          ))}
        </ul>
        {mapped.length > LISTED_KEYS && <p>and {mapped.length - LISTED_KEYS} more</p>}
      </div>
      <Button variant="ghost" size="sm" onClick={replaceWithOneValue}>
        Use a single value instead
      </Button>
    </div>
  );
}
