import { Ellipsis, X } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { ACTIONS } from '../../engine/flow/index.ts';
import { pointerTo } from '../../engine/json/index.ts';
import type { Action } from '../../engine/project/index.ts';
import { ActionIcon, actionMenu, focusSelection, toggleDisabled } from '../actions/index.ts';
import { ProblemsAt } from '../mapper/index.ts';
import { useActionRun } from '../runs/index.ts';
import { editAt, selectAction } from '../store/index.ts';
import { Alert, Button, Field, IconButton, Menu, PanelHeader, TextField } from '../ui/index.ts';
import { ActionForm } from './ActionForm.tsx';
import styles from './Inspector.module.css';

/** Escape leads back to the graph, unless a field or something that floats over it has a use for the key. */
function leaveOnEscape({ key, target, currentTarget, defaultPrevented }: KeyboardEvent): void {
  if (key !== 'Escape' || defaultPrevented || !(target instanceof Element)) return;
  if (currentTarget.contains(target) && !target.closest('[data-keeps-escape]')) focusSelection();
}

/** It comes and goes with each run, so it stands under the fields, where it moves none of them. */
function RunFailure({ at }: { at: string }): ReactNode {
  const error = useActionRun(at)?.error;
  return (
    error && (
      <Alert tone="warning" title="The run stopped here">
        {error}
      </Alert>
    )
  );
}

function Notices({ at, action }: { at: string; action: Action }): ReactNode {
  const enable = (
    <Button size="sm" onClick={() => toggleDisabled(at)}>
      Enable
    </Button>
  );
  return (
    <>
      {action.disabled && <Alert actions={enable}>This action is disabled, so it is skipped.</Alert>}

      <ProblemsAt at={at} />
    </>
  );
}

export function ActionInspector({ at, action }: { at: string; action: Action }): ReactNode {
  const { title, help } = ACTIONS[action.kind];
  const labelAt = pointerTo(at, 'label');
  return (
    <>
      <PanelHeader title={title} icon={<ActionIcon kind={action.kind} />}>
        <Menu
          align="end"
          items={actionMenu(at, action)}
          trigger={<IconButton size="sm" icon={Ellipsis} label="Action menu" />}
        />
        <IconButton size="sm" icon={X} label="Close the action" onClick={() => selectAction(undefined)} />
      </PanelHeader>
      <div data-action-form className={styles.form} onKeyDown={leaveOnEscape}>
        <p className={styles.help}>{help}</p>
        <Notices at={at} action={action} />
        <ActionForm at={at} action={action} />
        <RunFailure at={at} />
        <Field label="Label" className={styles.label}>
          <TextField
            placeholder="Optional: a title for the graph"
            value={action.label ?? ''}
            onChange={(label) => editAt('Change label', labelAt, label || undefined, { mergeKey: labelAt })}
          />
        </Field>
      </div>
    </>
  );
}
