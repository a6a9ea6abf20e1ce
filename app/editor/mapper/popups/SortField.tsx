import { ArrowDownNarrowWide, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { keysOfBinding } from '../../../authoring/edits/index.ts';
import {
  type Sort,
  splitSort,
  type TargetNode,
  withSorts,
  withValuesInlined,
} from '../../../authoring/mapping/index.ts';
import { pointerTo } from '../../../engine/json/index.ts';
import type { EachMapping } from '../../../engine/project/index.ts';
import { isSimple } from '../../../engine/types/index.ts';
import { editAt, useAnalysis } from '../../store/index.ts';
import {
  Button,
  IconButton,
  type PickerItem,
  PickerPopover,
  SegmentedControl,
  TypeIcon,
} from '../../ui/index.ts';
import styles from './popups.module.css';

export interface LoopProps {
  target: TargetNode;
  loop: EachMapping;
}

const ORDERS = [
  { value: 'up', label: 'Ascending' },
  { value: 'down', label: 'Descending' },
];

/**
 * The simple keys of the loop's item and of its matches, as expressions that read only the item. A sort or a grouping
 * comes before the loop's named values, so it cannot read them by name.
 */
export function useItemKeys({ target, loop }: LoopProps): PickerItem<string>[] {
  const { bindings } = useAnalysis().scopeAt(pointerTo(target.id, 'to'));
  return [loop.each, ...(loop.with?.keys() ?? [])]
    .flatMap((name) => bindings.get(name) ?? [])
    .flatMap((binding) => keysOfBinding(binding))
    .filter(({ type }) => isSimple(type))
    .map(({ text, type }) => ({
      value: withValuesInlined(text, loop),
      label: text,
      icon: <TypeIcon type={type} />,
    }));
}

/** A line for each key that the loop is sorted by, and a button for one more. */
export function SortField({ target, loop }: LoopProps): ReactNode {
  const keys = useItemKeys({ target, loop });
  const { sorts } = splitSort(loop);
  const setSorts = (next: readonly Sort[]): void =>
    editAt(`Sort ${target.name}`, target.id, withSorts(loop, next));
  const unused = keys.filter(({ value }) => !sorts.some(({ key }) => key === value));
  const picker = (
    words: string,
    onPick: (key: string) => void,
    variant: 'secondary' | 'ghost',
  ): ReactNode => (
    <PickerPopover
      label="Search keys to sort by"
      items={unused}
      onPick={onPick}
      trigger={
        <Button size="sm" variant={variant} icon={ArrowDownNarrowWide} className={styles.alone}>
          <span className="truncate">{words}</span>
        </Button>
      }
    />
  );
  const add = (key: string): void => setSorts([...sorts, { key, descending: false }]);
  return (
    <>
      {sorts.map((sort, position) => {
        const label = keys.find(({ value }) => value === sort.key)?.label ?? sort.key;
        const words = `${position === 0 ? 'Sort' : 'Then'} by ${label}`;
        const change = (changes: Partial<Sort>): void =>
          setSorts(sorts.with(position, { ...sort, ...changes }));
        return (
          <div key={position} role="group" aria-label={words} className={styles.line}>
            {picker(words, (key) => change({ key }), 'secondary')}
            <SegmentedControl
              size="sm"
              label="Order"
              options={ORDERS}
              value={sort.descending ? 'down' : 'up'}
              onChange={(order) => change({ descending: order === 'down' })}
            />
            <IconButton
              size="sm"
              icon={X}
              label="Remove the sort"
              className={styles.last}
              onClick={() => setSorts(sorts.toSpliced(position, 1))}
            />
          </div>
        );
      })}
      {unused.length > 0 &&
        picker(sorts.length === 0 ? 'Add a sort' : 'Then sort by another key', add, 'ghost')}
    </>
  );
}
