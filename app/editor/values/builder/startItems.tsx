// What a value can start from, other than a key.
import {
  type Chain,
  chainOf,
  EMPTY_CONDITION,
  GAP,
  readChain,
  type Start,
} from '../../../authoring/builder/index.ts';
import { readLiteral } from '../../../authoring/edits/index.ts';
import { CREATORS } from '../../../engine/functions/index.ts';
import { isNumeric, type Json, jsonText, numberText } from '../../../engine/json/index.ts';
import { NUMBER, resolve, STRING, type Type } from '../../../engine/types/index.ts';
import { TypeIcon, type PickerItem } from '../../ui/index.ts';

export interface SuggestedStart {
  /** The expression. */
  text: string;
  group: string;
  label?: string;
  /** An expression whose result shows what the suggestion does. */
  example?: string;
}

export const suggestionsOf = (values: readonly Json[], group: string): SuggestedStart[] =>
  values.map((value) => ({ text: jsonText(value), group }));

export const allowedValues = (type: Type): readonly Json[] =>
  type.constraints?.enum ?? resolve(type).constraints?.enum ?? [];

export function suggestionItem({ text, group, label }: SuggestedStart): PickerItem<Chain> {
  const value = readChain({ text });
  return {
    value,
    group,
    label:
      label ?? (value.start.kind === 'text' && value.start.value.trim() !== '' ? value.start.value : text),
  };
}

export function startTitle(start: Start): string {
  switch (start.kind) {
    case 'text':
      return 'Text';
    case 'number':
      return 'Number';
    case 'boolean':
      return String(start.value);
    case 'null':
      return 'No value';
    case 'creator':
      return CREATORS.find(({ text }) => text === start.text)?.title ?? start.text;
    case 'list':
      return 'List';
    case 'conditions':
      return 'True when';
    case 'choice':
      return 'If';
    case 'gap':
      return '';
    default:
      return start.text;
  }
}

const item = (start: Start, description: string, label = startTitle(start)): PickerItem<Chain> => ({
  value: chainOf(start),
  label,
  description,
  group: 'Other values',
});

export const FIXED_ITEMS: readonly PickerItem<Chain>[] = [
  item({ kind: 'text', value: '' }, 'A fixed text that you type.'),
  item({ kind: 'number', text: '0' }, 'A fixed number that you type.'),
  item({ kind: 'boolean', value: true }, 'The Boolean for yes.'),
  item({ kind: 'boolean', value: false }, 'The Boolean for no.'),
  item({ kind: 'null' }, 'Empty: null.'),
  ...CREATORS.map(({ text, help }) => ({ ...item({ kind: 'creator', text }, help), keywords: [text] })),
  item({ kind: 'list', items: [] }, 'A list of values that you choose, or an empty one.'),
  item(
    { kind: 'choice', test: GAP, whenTrue: GAP, whenFalse: GAP },
    'One of two values, by a condition.',
    'If … otherwise',
  ),
  item(
    { kind: 'conditions', join: 'all', rows: [{ ...EMPTY_CONDITION, comparison: 'equals' }] },
    'True or false, by comparing values.',
    'Conditions',
  ),
];

/** What was typed into the search, as a fixed text and, if it is one, as a number. */
export function typedItems(search: string, expected: Type | undefined): PickerItem<Chain>[] {
  const group = 'As typed';
  const text: PickerItem<Chain> = {
    value: chainOf({ kind: 'text', value: search }),
    label: `The text “${search}”`,
    icon: <TypeIcon type={STRING} />,
    group,
  };
  const typed = readLiteral(NUMBER, search);
  if ('fault' in typed || !isNumeric(typed.value)) return [text];
  const digits = numberText(typed.value);
  const number: PickerItem<Chain> = {
    value: chainOf({ kind: 'number', text: digits }),
    label: `The number ${digits}`,
    icon: <TypeIcon type={NUMBER} />,
    group,
  };
  const wantsText = expected !== undefined && resolve(expected).kind === 'string';
  // Digits mean a number far more often than a key with them in its name.
  return wantsText ? [text, number] : [number, text].map((choice) => ({ ...choice, leads: true }));
}
