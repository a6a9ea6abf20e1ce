import { Suspense, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import {
  type Chain,
  chainAsText,
  type StepChoice,
  stepChoices,
  tablesIn,
  withSteps,
  writeChain,
} from '../../../authoring/builder/index.ts';
import {
  describeWithArticle,
  isAssignableOrNull,
  isSimple,
  resolve,
  type Type,
  withoutNull,
} from '../../../engine/types/index.ts';
import { ProbeText, useProbes } from '../../runs/index.ts';
import { Picker, Popover, type PickerItem } from '../../ui/index.ts';
import fields from '../fields.module.css';
import {
  scopeOfChain,
  typeOfChain,
  typeOnTrial,
  useBuilder,
  type Builder,
  type OnChange,
} from './context.ts';
import { LazyTableDialog } from './LazyTableDialog.ts';

interface StepPickerProps {
  trigger: ReactElement;
  /** The value that the step is to follow. */
  value: Chain;
  expected?: Type;
  footer?: ReactNode;
  /** Hears the value with the step taken. */
  onPick: OnChange<Chain>;
}

const NEW_TABLE = 'new table';
const TABLES = 'Lookup tables';

/** A searchable list of the steps that fit a value, each with its help and its result on the sample. */
export function StepPicker({ trigger, value, expected, footer, onPick }: StepPickerProps): ReactNode {
  const builder = useBuilder();
  const [shown, setShown] = useState<'list' | 'table'>();
  const key = chainAsText(value, typeOfChain(builder, value));

  function pick(choice: Chain | typeof NEW_TABLE): void {
    setShown(choice === NEW_TABLE ? 'table' : undefined);
    if (choice !== NEW_TABLE) onPick(choice);
  }

  return (
    <>
      <Popover
        flush
        label="Choose a step"
        trigger={trigger}
        open={shown === 'list'}
        onOpenChange={(isOpen) => setShown(isOpen ? 'list' : undefined)}
        className={fields.popover}
      >
        <StepChoices value={value} expected={expected} footer={footer} onPick={pick} />
      </Popover>
      {shown === 'table' && (
        <Suspense>
          <LazyTableDialog
            lookedUp={key}
            expected={expected}
            onSave={(steps, alongside) => onPick(withSteps(key, ...steps), { alongside })}
            onClose={() => setShown(undefined)}
          />
        </Suspense>
      )}
    </>
  );
}

function lookupChoices(builder: Builder, value: Chain, type: Type): StepChoice[] {
  return tablesIn(builder.site.scope).map(({ name, entries }) => {
    const result = withSteps(chainAsText(value, type), { kind: 'lookup', table: name });
    const help = `A table of ${entries.size} ${entries.size === 1 ? 'row' : 'rows'}.`;
    return { title: `Look up in ${name}`, help, group: TABLES, keywords: [], result, example: result };
  });
}

const conversionsFirst = (left: StepChoice, right: StepChoice): number =>
  Number(right.group === 'Convert') - Number(left.group === 'Convert');

/** Where the value does not fit its place yet, the steps that would make it fit come first. */
function choicesFor(builder: Builder, value: Chain, expected: Type | undefined): StepChoice[] {
  const type = typeOfChain(builder, value);
  const scope = scopeOfChain(builder, value);
  const choices = [
    ...stepChoices({ value, type, scope }),
    ...(isSimple(type) ? lookupChoices(builder, value, type) : []),
  ];
  if (!expected || isAssignableOrNull(type, expected)) return choices;
  const fitting = choices.filter(({ example }) => {
    const result = example && typeOnTrial(builder, example, scope);
    return result && resolve(result).kind !== 'unknown' && isAssignableOrNull(result, expected);
  });
  const group = `Gives ${describeWithArticle(withoutNull(expected))}`;
  return [
    ...fitting.toSorted(conversionsFirst).map((choice) => ({ ...choice, group })),
    ...choices.filter((choice) => !fitting.includes(choice)),
  ];
}

interface StepChoicesProps extends Pick<StepPickerProps, 'value' | 'expected' | 'footer'> {
  onPick: (choice: Chain | typeof NEW_TABLE) => void;
}

function StepChoices({ value, expected, footer, onPick }: StepChoicesProps): ReactNode {
  const builder = useBuilder();
  const choices = useMemo(() => choicesFor(builder, value, expected), [builder, value, expected]);
  const examples = choices.flatMap(({ example }) => example ?? []);
  const results = useProbes(
    builder.site.at,
    examples.map((example) => builder.runnable(writeChain(example))),
  );
  const items = choices.map(
    ({ title, help, group, keywords, result, example }): PickerItem<Chain | typeof NEW_TABLE> => ({
      value: result,
      label: title,
      description: help,
      group,
      keywords,
      detail: example && <ProbeText result={results[examples.indexOf(example)]} />,
    }),
  );
  if (isSimple(typeOfChain(builder, value))) {
    items.push({
      value: NEW_TABLE,
      label: 'Look up in a new table',
      description: 'Swaps each value for another, such as a code for its name.',
      group: TABLES,
      keywords: ['lookup', 'translate', 'dictionary'],
    });
  }
  return <Picker label="Search steps" items={items} footer={footer} onPick={onPick} />;
}
