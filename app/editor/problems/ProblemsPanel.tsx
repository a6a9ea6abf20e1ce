import { useVirtualizer } from '@tanstack/react-virtual';
import { CircleCheck } from 'lucide-react';
import { useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { isError, type Problem } from '../../engine/json/index.ts';
import { useAnalysis } from '../store/index.ts';
import { EmptyState } from '../ui/index.ts';
import { ProblemRow } from './ProblemRow.tsx';
import styles from './problems.module.css';

const ROW_HEIGHT = 48;

function moveWithArrows(event: KeyboardEvent<HTMLElement>): void {
  const { key, currentTarget: row } = event;
  if (event.defaultPrevented || (key !== 'ArrowDown' && key !== 'ArrowUp')) return;
  event.preventDefault();
  const neighbour = key === 'ArrowDown' ? row.nextElementSibling : row.previousElementSibling;
  neighbour?.querySelector<HTMLElement>('[data-place]')?.focus();
}

function ProblemList({ problems }: { problems: readonly Problem[] }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: problems.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  return (
    <div ref={scroller} className={styles.scroller}>
      <ul className={styles.list} style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <li
            key={index}
            ref={virtualizer.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={problems.length}
            className={styles.row}
            style={{ top: start }}
            onKeyDown={moveWithArrows}
          >
            {problems[index] && <ProblemRow problem={problems[index]} />}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Every problem of the project, errors first. */
export function ProblemsPanel(): ReactNode {
  const { problems } = useAnalysis();
  const sorted = useMemo(
    () => problems.toSorted((left, right) => Number(isError(right)) - Number(isError(left))),
    [problems],
  );
  if (sorted.length > 0) return <ProblemList problems={sorted} />;
  return (
    <EmptyState icon={CircleCheck} title="No problems">
      Every edit is checked. A value that does not fit its place shows here, with its fix.
    </EmptyState>
  );
}
