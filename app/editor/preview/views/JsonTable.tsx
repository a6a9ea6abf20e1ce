import { useVirtualizer } from '@tanstack/react-virtual';
import clsx from 'clsx';
import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { pointerTo } from '../../../engine/json/index.ts';
import type { DataKey } from '../../../engine/runtime/index.ts';
import { EmptyState, Select, toneClass } from '../../ui/index.ts';
import type { JsonViewProps } from './JsonTree.tsx';
import { JsonValue } from './JsonValue.tsx';
import { markAt } from './marks.ts';
import { cellOf, columnPathsOf, listsIn } from '../../../authoring/trace/index.ts';
import styles from './views.module.css';

const ROW_HEIGHT = 24;
const WHOLE = -1;

/** How many rows down and columns across each key moves. */
const MOVES: Readonly<Record<string, [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};

const within = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1));

const bringIntoView = (cell: HTMLElement | null): void =>
  cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

/** A list with a row for each item. Of an object it shows any list inside, or the object as one row. */
export function JsonTable({ label, json, marks, selection }: JsonViewProps): ReactNode {
  const lists = useMemo(() => listsIn(json), [json]);
  const [chosen, setChosen] = useState(0);
  const list = lists[Math.min(chosen, lists.length - 1)];
  const rows = useMemo(() => list?.items ?? [json], [list, json]);
  const columns = useMemo(() => columnPathsOf(rows), [rows]);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const inView = virtualizer.getVirtualItems();
  const selectedId = selection?.steps && pointerTo('', ...selection.steps);

  const selectedCellId = useId();
  const [cursor, setCursor] = useState<[row: number, column: number]>();
  const stepsTo = (index: number, keys: string[]): DataKey[] =>
    list ? [...list.keys, index, ...keys] : keys;

  function pick(index: number, column: number): void {
    setCursor([index, column]);
    selection?.onSelect(stepsTo(index, columns[column] ?? []));
  }

  function handleKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (!move || !selection) return;
    event.preventDefault();
    const [index, column] = cursor ? [cursor[0] + move[0], cursor[1] + move[1]] : [0, 0];
    virtualizer.scrollToIndex(within(index, rows.length));
    pick(within(index, rows.length), within(column, columns.length));
  }

  function renderCell(index: number, keys: string[], column: number): ReactNode {
    const steps = stepsTo(index, keys);
    const id = pointerTo('', ...steps);
    const cell = cellOf(rows[index] ?? null, keys);
    const mark = markAt(marks, steps);
    return (
      <td
        key={id}
        {...(id === selectedId && { id: selectedCellId, ref: bringIntoView })}
        title={mark?.detail}
        aria-selected={id === selectedId}
        className={clsx(mark && [styles.marked, toneClass(mark.tone)])}
        onClick={() => pick(index, column)}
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
      <div ref={scroller} className={styles.scroller}>
        {rows.length === 0 ? (
          <EmptyState title="The list is empty" />
        ) : (
          <table
            role="grid"
            aria-label={label}
            tabIndex={0}
            aria-activedescendant={selectedId === undefined ? undefined : selectedCellId}
            onKeyDown={handleKeyDown}
            className={styles.table}
            aria-rowcount={rows.length + 1}
          >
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
                  <th scope="row">{index + 1}</th>
                  {columns.map((keys, column) => renderCell(index, keys, column))}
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
