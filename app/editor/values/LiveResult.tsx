import type { ReactNode } from 'react';
import type { Site } from '../../engine/expression/index.ts';
import { useLiveValue, useSteppedAction } from '../runs/index.ts';
import { TypeBadge } from '../ui/index.ts';
import styles from './fields.module.css';

/** What an expression gave on the sample, and its type. */
export function LiveResult({ site }: { site: Site }): ReactNode {
  const live = useLiveValue(site.at);
  const isStepping = useSteppedAction() !== undefined;
  return (
    <div role="group" aria-label="Result" className={styles.result}>
      {live && (
        <>
          <span aria-hidden>=</span>
          <code className="truncate" title={live.text}>
            {live.text}
          </code>
          {live.count > 1 && (
            <span className={styles.times}>
              {isStepping ? 'last' : 'first'} of {live.count}
            </span>
          )}
        </>
      )}
      <TypeBadge type={site.type} className={styles.resultType} />
    </div>
  );
}
