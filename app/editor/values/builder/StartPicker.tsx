import { Slot } from 'radix-ui';
import { useMemo, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { type Chain, chainOf, sampleValuesOfBinding } from '../../../authoring/builder/index.ts';
import { type KeyChoice, readableKeys } from '../../../authoring/edits/index.ts';
import { type BuiltKey, builtKeysAt } from '../../../authoring/mapping/index.ts';
import type { Scope } from '../../../engine/expression/index.ts';
import { excerpt } from '../../../engine/json/index.ts';
import { valuesOfKey } from '../../../engine/schema/index.ts';
import {
  describeType,
  isAssignable,
  isAssignableOrNull,
  resolve,
  type Type,
} from '../../../engine/types/index.ts';
import { ProbeText, useLiveValue, useProbes } from '../../runs/index.ts';
import { useAnalysis } from '../../store/index.ts';
import { Button, Picker, type PickerItem, Popover, searchItems, TypeIcon } from '../../ui/index.ts';
import fields from '../fields.module.css';
import { keyItem } from '../keyItem.tsx';
import { KeyText } from '../KeyText.tsx';
import type { ChainViewProps } from './ChainView.tsx';
import { scopeOfChain, useBuilder } from './context.ts';
import { allowedValues, FIXED_ITEMS, suggestionItem, suggestionsOf, typedItems } from './startItems.tsx';

/** The preview works out this many keys. The others show what the input's samples hold. */
const MAX_PROBES = 60;

export function StartPicker({
  trigger,
  onChange,
  ...props
}: ChainViewProps & { trigger: ReactElement }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const [typed, setTyped] = useState('');

  function setOpen(next: boolean): void {
    setTyped('');
    setIsOpen(next);
  }

  /** Typing on the closed button starts the search, so that no letter is lost. */
  function openOnTyping(event: KeyboardEvent): void {
    if (!/^\S$/u.test(event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    setTyped(event.key);
    setIsOpen(true);
  }

  function pick(chain: Chain): void {
    setIsOpen(false);
    onChange(chain);
  }

  return (
    <Popover
      flush
      label="Choose a value"
      trigger={<Slot.Root onKeyDown={openOnTyping}>{trigger}</Slot.Root>}
      open={isOpen}
      onOpenChange={setOpen}
      className={fields.popover}
    >
      <StartChoices {...props} typed={typed} onChange={pick} />
    </Popover>
  );
}

/** The keys that fit come first, and of those the ones that need no default. */
function groupedKeys(scope: Scope, expected: Type | undefined): { key: KeyChoice; group: string }[] {
  const keys = readableKeys(scope);
  if (!expected || resolve(expected).kind === 'unknown') return keys.map((key) => ({ key, group: 'Keys' }));
  const fitting = new Set([
    ...keys.filter(({ type }) => isAssignable(type, expected)),
    ...keys.filter(({ type }) => isAssignableOrNull(type, expected)),
  ]);
  return [
    ...Array.from(fitting, (key) => ({ key, group: 'Keys that fit' })),
    ...keys.filter((key) => !fitting.has(key)).map((key) => ({ key, group: 'Other keys' })),
  ];
}

function StartChoices({
  chain,
  expected,
  suggestions = [],
  prefersTyped,
  typed,
  onChange,
}: ChainViewProps & { typed: string }): ReactNode {
  const builder = useBuilder();
  const analysis = useAnalysis();
  const scope = scopeOfChain(builder, chain);
  const keys = useMemo(() => {
    const samples = new Map(
      Array.from(scope.bindings.values(), (binding) => [
        binding,
        sampleValuesOfBinding(analysis, binding).slice(0, 20),
      ]),
    );
    return groupedKeys(scope, expected).map(({ key, group }) => {
      const sample = key.keys
        .reduce(valuesOfKey, samples.get(key.binding) ?? [])
        .find((value) => value !== null);
      return { key, group, sample: sample === undefined ? undefined : excerpt(sample) };
    });
  }, [analysis, scope, expected]);

  const built = useMemo(() => builtKeysAt(analysis, builder.site.at), [analysis, builder.site.at]);
  const builtItems = built.map((key) => ({
    label: key.text,
    shownLabel: <KeyText text={key.text} />,
    icon: <TypeIcon type={key.type} />,
    value: chainOf({ kind: 'key', text: key.text }),
    detail: <BuiltValue {...key} />,
    group: 'Keys being mapped',
  }));

  const offered = [
    ...suggestions,
    ...suggestionsOf(expected ? allowedValues(expected) : [], 'Allowed values'),
  ];
  const examples = offered.flatMap(({ example }) => example ?? []);
  const probed = [...examples, ...keys.slice(0, MAX_PROBES).map(({ key }) => key.text)];
  const results = useProbes(builder.site.at, probed.map(builder.runnable));
  const resultOf = new Map(probed.map((text, index) => [text, results[index]]));

  const items: PickerItem<Chain>[] = [
    ...offered.map((suggestion) => ({
      ...suggestionItem(suggestion),
      detail: suggestion.example && <ProbeText result={resultOf.get(suggestion.example)} />,
    })),
    ...keys.map(({ key, group, sample }) => {
      const live = resultOf.get(key.text)?.text;
      const shown = live === undefined || live === 'null' ? (sample ?? live) : live;
      return { ...keyItem(key, shown), value: chainOf({ kind: 'key', text: key.text }), group };
    }),
    ...builtItems,
  ];
  const itemsForSearch = (search: string): PickerItem<Chain>[] => {
    if (search === '') return [];
    const named = search.trim() === '' ? [] : searchItems(FIXED_ITEMS.map(withoutHelp), search);
    const starts = ({ label }: PickerItem<Chain>): boolean =>
      `.${label}`.toLowerCase().includes(`.${search.toLowerCase()}`);
    const leads = prefersTyped && ![...items, ...named].some(starts);
    return [...named, ...typedItems(search, expected).map((item) => ({ leads, ...item }))];
  };

  return (
    <Picker
      label="Search keys, or type a text or a number"
      initialSearch={typed}
      emptyText="There are no keys yet. Add a variable, or use a fixed value."
      items={items}
      itemsForSearch={itemsForSearch}
      onPick={onChange}
      footer={
        <div className={fields.shortcuts}>
          {FIXED_ITEMS.map(({ label, description, value }) => (
            <Button key={label} size="sm" title={description} onClick={() => onChange(value)}>
              {label}
            </Button>
          ))}
        </div>
      }
    />
  );
}

/** A key that is being mapped has no sample of its own, but the preview has computed it. */
function BuiltValue({ at, type }: BuiltKey): ReactNode {
  const live = useLiveValue(at);
  return live ? `${describeType(type)} · ${live.text}` : describeType(type);
}

/** A search finds a fixed value by its name alone, so that a word of its help can still be typed as a text. */
const withoutHelp = ({ description: _, ...item }: PickerItem<Chain>): PickerItem<Chain> => item;
