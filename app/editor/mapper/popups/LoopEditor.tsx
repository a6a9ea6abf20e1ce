import { Filter, Group, ListOrdered, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { bindingNameFault, renameBinding } from '../../../authoring/edits/index.ts';
import {
  ancestry,
  groupedBy,
  isBlank,
  isGrouped,
  loopIn,
  makeRoom,
  ONE_ITEM,
  takesRowNumber,
  withRowNumber,
  walkTree,
  splitSort,
  type TargetNode,
} from '../../../authoring/mapping/index.ts';
import { pointerTo } from '../../../engine/json/index.ts';
import { edit, editAt, useAnalysis } from '../../store/index.ts';
import { Button, CommitField, IconButton, PickerPopover, TypeIcon } from '../../ui/index.ts';
import { ExpressionField } from '../../values/index.ts';
import { useMapper } from '../state.ts';
import { ListToMatch, NamedValues } from './NamedValues.tsx';
import styles from './popups.module.css';
import { type LoopProps, SortField, useItemKeys } from './SortField.tsx';

/** For the list as the popup opens, and for a filter, whose button gives way to it. */
const focusFirstSlot = (element: HTMLElement | null): void =>
  element?.querySelector<HTMLElement>('[data-slot]')?.focus();

export function LoopEditor({ target, loop }: LoopProps): ReactNode {
  const [listAt, filterAt] = [pointerTo(target.id, 'in'), pointerTo(target.id, 'where')];
  const list = (
    <div ref={focusFirstSlot}>
      <ExpressionField
        at={listAt}
        label={`One item for each ${loop.each} in`}
        hiddenSteps={splitSort(loop).sorts.length}
      />
    </div>
  );
  if (isBlank(loop.in)) {
    const outer = ancestry(target).findLast((node) => node !== target && node.item);
    const outerLoop = loopIn(outer?.mapping);
    return (
      <>
        {list}
        {outer && outerLoop && (
          <GroupPicker
            target={outer}
            loop={outerLoop}
            title={`Group ${outer.name} by a key, and repeat for each group's items`}
          />
        )}
        <Button size="sm" className={styles.alone} onClick={() => editAt('Build one item', listAt, ONE_ITEM)}>
          Build just one item
        </Button>
      </>
    );
  }
  return (
    <>
      {list}
      <NamedValues target={target} />
      {loop.where === undefined ? (
        <Button
          size="sm"
          variant="ghost"
          icon={Filter}
          className={styles.alone}
          onClick={() => editAt('Add a filter', filterAt, '', { mergeKey: filterAt })}
        >
          Add a filter
        </Button>
      ) : (
        <div ref={isBlank(loop.where) ? focusFirstSlot : undefined} className={styles.section}>
          <div className={styles.heading}>
            Keep only those where
            <IconButton
              size="sm"
              icon={X}
              label="Remove the filter"
              onClick={() => editAt('Remove the filter', filterAt, undefined)}
            />
          </div>
          <ExpressionField compact at={filterAt} label="Filter" />
        </div>
      )}
      <div className={styles.buttons}>
        <SortField target={target} loop={loop} />
        <ListToMatch target={target} />
        <RowNumberPicker target={target} />
        <GroupPicker target={target} loop={loop} title="Group by a key" />
      </div>
      <NameField target={target} loop={loop} />
    </>
  );
}

function NameField({ target, loop }: LoopProps): ReactNode {
  const analysis = useAnalysis();
  const at = pointerTo(target.id, 'each');
  return (
    <label className={styles.naming}>
      Call each item
      <CommitField
        code
        size="sm"
        value={loop.each}
        validate={(name) => bindingNameFault(analysis, at, name)}
        onCommit={(name) => edit(`Rename ${loop.each}`, (project) => renameBinding(project, at, name))}
      />
    </label>
  );
}

function RowNumberPicker({ target }: { target: TargetNode }): ReactNode {
  const { model } = useMapper();
  const isOwnPart = (node: TargetNode): boolean =>
    node === target || (!node.item && (node.isRequired || node.isMapped));
  const keys = walkTree([target], { enters: isOwnPart }).filter(takesRowNumber);
  if (keys.length === 0) return null;
  return (
    <PickerPopover
      label="Search keys to take the row number"
      items={keys.map((key) => ({ value: key, label: key.name, icon: <TypeIcon type={key.type} /> }))}
      onPick={(key) => edit(`Number ${target.name}`, () => withRowNumber(model, key))}
      trigger={
        <Button size="sm" variant="ghost" icon={ListOrdered} className={styles.alone}>
          Put the row number in a key
        </Button>
      }
    />
  );
}

function GroupPicker({ target, loop, title }: LoopProps & { title: string }): ReactNode {
  const { model } = useMapper();
  const keys = useItemKeys({ target, loop });
  if (keys.length === 0 || isGrouped(splitSort(loop).list)) return null;
  const group = (key: string): void =>
    editAt(`Group ${target.name}`, target.id, groupedBy(loop, key, makeRoom(model, target).names));
  return (
    <PickerPopover
      label="Search keys to group by"
      items={keys}
      onPick={group}
      trigger={
        <Button size="sm" variant="ghost" icon={Group} className={styles.alone}>
          <span className="truncate">{title}</span>
        </Button>
      }
    />
  );
}
