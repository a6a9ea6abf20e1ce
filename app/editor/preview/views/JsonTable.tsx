import { useVirtualizer } from '@tanstack/react-virtual';
import clsx from 'clsx';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { pointerTo } from '../../../engine/project/pointer.ts';
import type { PathStep } from '../../../engine/runtime/faults.ts';
import { EmptyState, Select, toneClass } from '../../ui/index.ts';
import type { JsonViewProps } from './JsonTree.tsx';
import { JsonValue } from './JsonValue.tsx';
import { markAt } from './marks.ts';
import { cellOf, columnsOf, listsIn } from './tables.ts';
import styles from './views.module.css';

const ROW_HEIGHT = 24;
const WHOLE = -1;

/** A list with a row for each item. Of an object it shows any list inside, or the object as one row. */
export function JsonTable({ label, json, marks, selection }: JsonViewProps): ReactNode {
  const lists = useMemo(() => listsIn(json), [json]);
  const [chosen, setChosen] = useState(0);
  const list = lists[Math.min(chosen, lists.length - 1)];
  const rows = useMemo(() => list?.items ?? [json], [list, json]);
  const columns = useMemo(() => columnsOf(rows), [rows]);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const inView = virtualizer.getVirtualItems();
  const selectedId = selection?.steps && pointerTo('', ...selection.steps);

  function renderCell(index: number, keys: string[]): ReactNode {
    const steps: PathStep[] = list ? [...list.keys, index, ...keys] : keys;
    const id = pointerTo('', ...steps);
    const cell = cellOf(rows[index] ?? null, keys);
    const mark = markAt(marks, steps);
    return (
      <td
        key={id}
        title={mark?.detail}
        data-selected={id === selectedId || undefined}
        className={clsx(mark && [styles.marked, toneClass(mark.tone)])}
        onClick={() => selection?.onSelect(steps)}
      >
        {cell !== undefined && <JsonValue json={cell} />}
        {mark && <span className={styles.faint}> {mark.label}</span>}
      </td>
    );
  }

  return (
    <>
      {json instanceof Map && lists.length > 0 && (
        <div className={styles.tableChoice}>
          Rows
          <Select
            size="sm"
            aria-label="Rows of the table"
            value={list ? lists.indexOf(list) : WHOLE}
            onChange={setChosen}
            options={[
              ...lists.map(({ keys }, value) => ({ value, label: keys.join('.') })),
              { value: WHOLE, label: 'The whole value' },
            ]}
          />
        </div>
      )}
      <div ref={scroller} role="group" aria-label={label} tabIndex={0} className={styles.scroller}>
        {rows.length === 0 ? (
          <EmptyState title="The list is empty" />
        ) : (
          <table className={styles.table} aria-rowcount={rows.length + 1}>
            <thead>
              <tr>
                <th scope="col">#</th>
                {columns.map((keys) => (
                  <th key={pointerTo('', ...keys)} scope="col">
                    {keys.join('.') || 'Value'}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              <tr aria-hidden style={{ height: inView[0]?.start ?? 0 }} />
              {inView.map(({ index }) => (
                <tr key={index} aria-rowindex={index + 2} style={{ height: ROW_HEIGHT }}>
                  <th scope="row">{index}</th>
                  {columns.map((keys) => renderCell(index, keys))}
                </tr>
              ))}
              <tr aria-hidden style={{ height: virtualizer.getTotalSize() - (inView.at(-1)?.end ?? 0) }} />
            </tbody>
          </table>
        )}
      </div>
    </>
  );
}
