import clsx from 'clsx';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ACTIONS } from '../../engine/flow/index.ts';
import type { ActionKind } from '../../engine/project/index.ts';
import {
  ACTION_GROUPS,
  ActionIcon,
  actionOfKey,
  add,
  canDrop,
  drop,
  focusSelection,
  sentenceOf,
  startAdding,
  useGraphView,
} from '../actions/index.ts';
import { PickerPopover, useDropTarget, type DragPayload, type PickerItem } from '../ui/index.ts';
import styles from './Connector.module.css';
import type { PieceData } from './layout.ts';

const CHOICES: PickerItem<ActionKind>[] = ACTION_GROUPS.flatMap(({ name, kinds }) =>
  kinds.map((kind) => ({
    value: kind,
    label: ACTIONS[kind].title,
    description: ACTIONS[kind].help,
    keywords: [kind],
    icon: <ActionIcon kind={kind} />,
    group: name,
  })),
);

function stopAdding(): void {
  startAdding(undefined);
  focusSelection();
}

/** The line between two actions: a place to drop one, with a + that offers them all. */
export function Connector({ slot, where, isAlone }: PieceData['connector']): ReactNode {
  const [button, setButton] = useState<HTMLButtonElement | null>(null);
  const [outcome, setOutcome] = useState<string>();
  const isAdding = useGraphView((view) => view.addingAt === slot);
  const describe = (payload: DragPayload | undefined): string | undefined =>
    payload?.kind === 'key' ? sentenceOf(actionOfKey(payload.expression, slot)) : undefined;
  const target = useDropTarget({
    accepts: (payload) => canDrop(payload, slot),
    onDrop: (payload) => drop(payload, slot),
    onHover: (payload) => setOutcome(describe(payload)),
  });
  return (
    <div ref={target} className={clsx(styles.connector, isAlone && styles.alone)}>
      <button
        ref={setButton}
        type="button"
        tabIndex={isAlone ? 0 : -1}
        className={clsx(styles.add, 'nopan')}
        data-slot={slot}
        aria-label={`Add an action ${where}`}
        aria-haspopup="dialog"
        aria-expanded={isAdding}
        onClick={() => startAdding(slot)}
      >
        <span className={styles.face}>
          <Plus aria-hidden />
          {(outcome ?? isAlone) && <span className="truncate">{outcome ?? 'Add an action'}</span>}
        </span>
      </button>
      {isAdding && button && (
        <PickerPopover
          open
          anchor={button}
          side="right"
          align="center"
          label="Search for an action"
          items={CHOICES}
          onPick={(kind) => add(kind, slot)}
          onOpenChange={stopAdding}
        />
      )}
    </div>
  );
}
