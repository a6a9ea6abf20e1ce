import { ArrowDownNarrowWide, Filter, Group, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { bindingNameFault, keysOfBinding, renameBinding } from '../../../authoring/edits/index.ts';
import {
  ancestry,
  groupedBy,
  isBlank,
  isGrouped,
  loopIn,
  makeRoom,
  ONE_ITEM,
  type Sort,
  splitSort,
  type TargetNode,
  withSort,
} from '../../../authoring/mapping/index.ts';
import { pointerTo } from '../../../engine/json/index.ts';
import type { EachMapping } from '../../../engine/project/index.ts';
import { isSimple } from '../../../engine/types/index.ts';
import { edit, editAt, useAnalysis } from '../../store/index.ts';
import {
  Button,
  CommitField,
  IconButton,
  type PickerItem,
  PickerPopover,
  SegmentedControl,
  TypeIcon,
} from '../../ui/index.ts';
import { ExpressionField } from '../../values/index.ts';
import { useMapper } from '../state.ts';
import styles from './popups.module.css';

interface LoopProps {
  target: TargetNode;
  loop: EachMapping;
}

const ORDERS = [
  { value: 'up', label: 'Ascending' },
  { value: 'down', label: 'Descending' },
];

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
        hiddenSteps={splitSort(loop).sort ? 1 : 0}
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
      <SortField target={target} loop={loop} />
      <GroupPicker target={target} loop={loop} title="Group by a key" />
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

/** The simple keys of the loop's item, as the expressions that read them. */
function useItemKeys({ target, loop }: LoopProps): PickerItem<string>[] {
  const item = useAnalysis().scopeAt(pointerTo(target.id, 'to')).bindings.get(loop.each);
  const keys = item ? keysOfBinding(item).filter(({ type }) => isSimple(type)) : [];
  return keys.map(({ text, type }) => ({ value: text, label: text, icon: <TypeIcon type={type} /> }));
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

function SortField({ target, loop }: LoopProps): ReactNode {
  const keys = useItemKeys({ target, loop });
  const { sort } = splitSort(loop);
  const setSort = (next: Sort | undefined): void =>
    editAt(`Sort ${target.name}`, target.id, withSort(loop, next));
  const picker = (
    <PickerPopover
      label="Search keys to sort by"
      items={keys}
      onPick={(key) => setSort({ key, descending: sort?.descending ?? false })}
      trigger={
        <Button
          size="sm"
          variant={sort ? 'secondary' : 'ghost'}
          icon={ArrowDownNarrowWide}
          className={styles.alone}
        >
          <span className="truncate">{sort ? `Sort by ${sort.key}` : 'Add a sort'}</span>
        </Button>
      }
    />
  );
  return (
    <div className={styles.line}>
      {picker}
      {sort && (
        <>
          <SegmentedControl
            size="sm"
            label="Order"
            options={ORDERS}
            value={sort.descending ? 'down' : 'up'}
            onChange={(order) => setSort({ ...sort, descending: order === 'down' })}
          />
          <IconButton
            size="sm"
            icon={X}
            label="Remove the sort"
            className={styles.last}
            onClick={() => setSort(undefined)}
          />
        </>
      )}
    </div>
  );
}
