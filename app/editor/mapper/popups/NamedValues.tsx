import { Link2, X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import {
  listsToMatch,
  pathLabel,
  proposeMatch,
  type SourceNode,
  storedMatch,
  type TargetNode,
  withMatch,
  withoutNamedValue,
} from '../../../authoring/mapping/index.ts';
import { pointerTo } from '../../../engine/json/index.ts';
import { edit } from '../../store/index.ts';
import { Button, IconButton, PickerPopover, toast, TypeIcon } from '../../ui/index.ts';
import { ExpressionField } from '../../values/index.ts';
import { useMapper } from '../state.ts';
import { MatchForm } from './MatchForm.tsx';
import styles from './popups.module.css';

/** The named values of a loop or an object: each a match, or else a value like any other. */
export function NamedValues({ target }: { target: TargetNode }): ReactNode {
  const values = typeof target.mapping === 'object' ? target.mapping.with : undefined;
  return Array.from(values?.keys() ?? [], (name) => <NamedValue key={name} target={target} name={name} />);
}

function NamedValue({ target, name }: { target: TargetNode; name: string }): ReactNode {
  const { model } = useMapper();
  const at = pointerTo(target.id, 'with', name);
  const match = useMemo(
    () => (model.analysis.problemsWithin(at).length === 0 ? storedMatch(model, target, name) : undefined),
    [model, target, name, at],
  );
  const title = match ? `${name}, matched in ${match.list.name}` : `The named value ${name}`;
  const remove = (): void =>
    edit(`Remove ${name}`, (project) => withoutNamedValue(project, target, name), {
      announce: `Removed ${name}, with the lines that came from it`,
    });
  return (
    <div role="group" aria-label={title} className={styles.card}>
      <div className={styles.heading}>
        <span className="truncate">{title}</span>
        <IconButton size="sm" icon={X} label={`Remove ${name}`} onClick={remove} />
      </div>
      {match ? (
        <MatchForm
          match={match}
          setting={match.setting}
          onChange={(setting) => edit(`Change the match ${name}`, () => withMatch(model, match, setting))}
        />
      ) : (
        <ExpressionField compact at={at} label={name} />
      )}
    </div>
  );
}

/** Adds a match to a loop without a drag. */
export function ListToMatch({ target }: { target: TargetNode }): ReactNode {
  const { model } = useMapper();
  const lists = useMemo(() => listsToMatch(model, target), [model, target]);
  if (lists.length === 0) return null;

  function add(list: SourceNode): void {
    const match = proposeMatch(model, target, list);
    if (match) edit(`Match ${list.name}`, () => withMatch(model, match, match.setting));
    else toast(`The items of ${list.name} and of this loop have no keys to match by.`, { tone: 'warning' });
  }

  return (
    <PickerPopover
      label="Search lists to match"
      items={lists.map((list) => ({
        value: list,
        label: pathLabel(list),
        icon: <TypeIcon type={list.type} />,
      }))}
      onPick={add}
      trigger={
        <Button size="sm" variant="ghost" icon={Link2} className={styles.alone}>
          Match a second list
        </Button>
      }
    />
  );
}
