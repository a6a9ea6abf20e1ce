import clsx from 'clsx';
import { ArrowLeft, Check, ChevronDown, ChevronRight } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { definitionsOf } from '../../engine/project/index.ts';
import { structureOf } from '../../engine/schema/index.ts';
import { describeType, type Type } from '../../engine/types/index.ts';
import { useEditor } from '../store/index.ts';
import { Button, Picker, Popover, TypeIcon, useFieldControl, type PickerItem } from '../ui/index.ts';
import select from '../ui/Select.module.css';
import { CONTAINER_NAMES, typeChoices, wrapped, type ContainerKind, type TypeChoice } from './typeChoices.ts';
import styles from './TypePicker.module.css';

interface TypePickerProps {
  value: Type;
  /** Gives a bare type. Pass it through `retype` to keep what was set on the old one. */
  onChange: (type: Type) => void;
  size?: 'sm' | 'md';
  className?: string;
  /** Needed outside a Field. */
  'aria-label'?: string;
}

export function TypePicker({ value, onChange, size, className, ...rest }: TypePickerProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const valueId = useId();
  const trigger = (
    <button
      type="button"
      {...useFieldControl()}
      aria-describedby={valueId}
      className={clsx(select.trigger, size === 'sm' && select.small, className)}
      {...rest}
    >
      <TypeIcon type={value} />
      <span id={valueId} className="truncate">
        {describeType(value)}
      </span>
      <ChevronDown aria-hidden className={select.chevron} />
    </button>
  );

  function pick(type: Type): void {
    setIsOpen(false);
    onChange(type);
  }

  return (
    <Popover
      label="Choose a type"
      flush
      trigger={trigger}
      open={isOpen}
      onOpenChange={setIsOpen}
      className={styles.popover}
    >
      <TypeList value={value} onPick={pick} />
    </Popover>
  );
}

const CONTAINER_SEARCH = /^\s*(list|dictionary) +of\b\s*(.*)$/i;

/** The picker's list alone. "List of" and "Dictionary of" lead on to a second choice. */
function TypeList({ value, onPick }: { value: Type; onPick: (type: Type) => void }): ReactNode {
  const definitions = useEditor((state) => definitionsOf(state.project));
  const [containers, setContainers] = useState<readonly ContainerKind[]>([]);
  const prefix = containers.map((container) => CONTAINER_NAMES[container]).join(' ');
  const shown = describeType(structureOf(value));

  function itemOf(choice: TypeChoice): PickerItem<TypeChoice> {
    const isChosen = !choice.container && describeType(wrapped(containers, choice.type)) === shown;
    const detail = (
      <span className={styles.detail}>
        <span className="truncate">{choice.help}</span>
        {choice.container && <ChevronRight aria-hidden />}
        {isChosen && <Check aria-hidden />}
      </span>
    );
    const keywords = [...(choice.keywords ?? []), choice.help ?? ''];
    return {
      value: choice,
      label: choice.label,
      group: choice.group,
      icon: <TypeIcon type={choice.type} />,
      detail,
      keywords,
    };
  }

  /** Typing "list of guid" gets there in one step. */
  function itemsForSearch(search: string): PickerItem<TypeChoice>[] {
    const [, word, inner = ''] = CONTAINER_SEARCH.exec(search.toLowerCase()) ?? [];
    if (word !== 'list' && word !== 'dictionary') return [];
    return typeChoices(value, [...containers, word], definitions)
      .filter(({ label, container }) => !container && label.toLowerCase().startsWith(inner.trim()))
      .map(({ type, label }) =>
        itemOf({ group: '', type: wrapped([word], type), label: `${CONTAINER_NAMES[word]} ${label}` }),
      );
  }

  function pick({ container, type }: TypeChoice): void {
    if (container) setContainers([...containers, container]);
    else onPick(wrapped(containers, type));
  }

  return (
    <>
      {containers.length > 0 && (
        <div className={styles.back}>
          <Button
            variant="ghost"
            size="sm"
            icon={ArrowLeft}
            onClick={() => setContainers(containers.slice(0, -1))}
          >
            Back
          </Button>
          <strong className="truncate">{prefix}…</strong>
        </div>
      )}
      <Picker
        key={prefix}
        label="Search types"
        placeholder={prefix ? `${prefix} what?` : 'Search types'}
        items={typeChoices(value, containers, definitions).map(itemOf)}
        itemsForSearch={itemsForSearch}
        onPick={pick}
      />
    </>
  );
}
