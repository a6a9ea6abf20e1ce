import { ChevronDown, RotateCcw } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { setOption } from '../../authoring/edits/index.ts';
import { DEFAULT_OPTIONS, type Options } from '../../engine/json/index.ts';
import { edit, useProject } from '../store/index.ts';
import { Button, FieldError, PickerPopover, Switch, type PickerItem } from '../ui/index.ts';
import { CHOICES, type OptionChoices } from './choices.ts';
import { OPTION_WORDS } from './optionWords.ts';
import styles from './settings.module.css';

interface ChoicePickerProps {
  label: string;
  choices: OptionChoices;
  value: string;
  onChange: (value: string) => void;
}

function ChoicePicker({ label, choices, value, onChange }: ChoicePickerProps): ReactNode {
  const items = useMemo(() => choices.list(), [choices]);

  function typedChoice(search: string): PickerItem<string>[] {
    const name = search.trim();
    const isListed = items.some((item) => item.value.toLowerCase() === name.toLowerCase());
    return name !== '' && !isListed && choices.accepts(name) ? [{ value: name, label: `Use ${name}` }] : [];
  }

  const trigger = (
    <Button aria-label={`${label}: ${value || 'None'}`} className={styles.choice}>
      <span className="truncate">{value || 'None'}</span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <PickerPopover
      label={choices.searchLabel}
      align="end"
      trigger={trigger}
      items={items}
      itemsForSearch={typedChoice}
      onPick={onChange}
    />
  );
}

/** One option, of the project or, given `flowIndex`, of a flow that may differ from it. */
export function OptionRow({ name, flowIndex }: { name: keyof Options; flowIndex?: number }): ReactNode {
  const project = useProject();
  const { label, help } = OPTION_WORDS[name];
  const own = flowIndex === undefined ? undefined : project.flows[flowIndex]?.options?.[name];
  const value = own ?? project.options?.[name] ?? DEFAULT_OPTIONS[name];
  const choices = CHOICES[name];

  function change(next: string | boolean | undefined): void {
    edit('Change setting', (current) => setOption(current, { flowIndex, name, value: next }));
  }

  return (
    <div role="group" aria-label={label} className={styles.row}>
      <div className={styles.words}>
        <strong>{label}</strong>
        <p className={styles.help}>{help}</p>
        {choices && !choices.accepts(String(value)) && (
          <FieldError>“{value}” is not known. Choose another.</FieldError>
        )}
      </div>
      {own !== undefined && (
        <Button
          size="sm"
          variant="ghost"
          icon={RotateCcw}
          className={styles.reset}
          onClick={() => change(undefined)}
        >
          Follow the project
        </Button>
      )}
      {choices ? (
        <ChoicePicker label={label} choices={choices} value={String(value)} onChange={change} />
      ) : (
        <Switch label={label} hideLabel checked={value === true} onChange={change} />
      )}
    </div>
  );
}
