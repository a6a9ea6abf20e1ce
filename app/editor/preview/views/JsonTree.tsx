import clsx from 'clsx';
import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import { excerpt, type Json, pointerTo } from '../../../engine/json/index.ts';
import type { DataKey } from '../../../engine/runtime/index.ts';
import { Badge, toneClass, VirtualTree } from '../../ui/index.ts';
import { JsonValue } from './JsonValue.tsx';
import { firstPlaceOf, type Mark, markAt } from './marks.ts';
import { type JsonRow, PAGE_SIZE, jsonRowsOf } from './rows.ts';
import styles from './views.module.css';

export interface JsonViewProps {
  /** The accessible name. */
  label: string;
  json: Json;
  /** Keep the list stable: the tree opens and scrolls to the first whenever it is at another place. */
  marks: readonly Mark[];
  /** Starts with all folded but the marked places. */
  isFolded?: boolean;
  /** Where absent, the view keeps a selection of its own. */
  selection?: { steps: readonly DataKey[] | undefined; onSelect: (steps: DataKey[]) => void };
}

const ROW_HEIGHT = 22;

export function JsonTree({ label, json, marks, isFolded, selection }: JsonViewProps): ReactNode {
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [listed, setListed] = useState<ReadonlyMap<string, number>>(new Map());
  const [moreId, setMoreId] = useState<string>();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useMemo(() => {
    const missing = marks.filter(({ tone }) => tone === 'danger').map(firstPlaceOf);
    return jsonRowsOf(json, { toggled, listed, isFolded, reveal: marks.map(firstPlaceOf) }, missing);
  }, [json, toggled, listed, isFolded, marks]);

  const target = marks[0] && pointerTo('', ...firstPlaceOf(marks[0]));
  const scrollTo = useEffectEvent((id: string) => {
    const index = rows.findLastIndex((row) => row.kind !== 'more' && `${id}/`.startsWith(`${row.id}/`));
    const view = scroller.current;
    if (index === -1 || !view) return;
    const top = index * ROW_HEIGHT;
    const isInView = top >= view.scrollTop && top + ROW_HEIGHT <= view.scrollTop + view.clientHeight;
    if (!isInView) view.scrollTop = top - (view.clientHeight - ROW_HEIGHT) / 2;
  });
  useEffect(() => {
    if (target !== undefined) scrollTo(target);
  }, [target]);

  const toggle = (row: JsonRow, expanded: boolean): void =>
    setToggled(new Map(toggled).set(row.id, expanded));

  function activate(row: JsonRow): void {
    const id = pointerTo('', ...row.steps);
    if (row.kind === 'more') setListed(new Map(listed).set(id, (listed.get(id) ?? PAGE_SIZE) + PAGE_SIZE));
    else if (row.expanded !== undefined) toggle(row, !row.expanded);
  }

  function select(row: JsonRow): void {
    setMoreId(row.kind === 'more' ? row.id : undefined);
    if (row.kind !== 'more') selection?.onSelect(row.steps);
  }

  const markOf = (row: JsonRow): Mark | undefined =>
    row.kind === 'more' ? undefined : markAt(marks, row.steps);

  return (
    <VirtualTree
      ref={scroller}
      label={label}
      rows={rows}
      rowHeight={ROW_HEIGHT}
      className={styles.tree}
      {...(selection && { selectedId: moreId ?? (selection.steps && pointerTo('', ...selection.steps)) })}
      onSelect={select}
      onToggle={toggle}
      onActivate={activate}
      rowProps={(row) => {
        if (row.kind === 'more') return { onClick: () => activate(row) };
        const mark = markOf(row);
        if (!mark) return {};
        return {
          className: clsx(styles.marked, toneClass(mark.tone)),
          'aria-label': `${row.label}, ${mark.label}`,
        };
      }}
      renderRow={(row) => <RowContent row={row} mark={markOf(row)} />}
    />
  );
}

function RowContent({ row, mark }: { row: JsonRow; mark: Mark | undefined }): ReactNode {
  if (row.kind === 'more') return <span className={styles.more}>{row.label}</span>;
  const key = row.steps.at(-1);
  return (
    <>
      {key !== undefined && (
        <span className={clsx('truncate', styles.key, typeof key === 'number' && styles.faint)}>
          {typeof key === 'number' ? `[${key}]` : key}
        </span>
      )}
      {row.kind === 'value' && <JsonValue json={row.json} />}
      {mark && (
        <Badge tone={mark.tone} title={mark.detail} className={styles.mark}>
          {mark.label}
        </Badge>
      )}
      {(mark?.detail ?? row.expanded === false) && (
        <span className={clsx('truncate', styles.aside)}>{mark?.detail ?? excerpt(row.json, 100)}</span>
      )}
    </>
  );
}
