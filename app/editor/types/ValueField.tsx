import type { ReactNode } from 'react';
import { type Entered, exampleText, readLiteral, textToEdit } from '../../authoring/edits/index.ts';
import { equals, type Json } from '../../engine/json/index.ts';
import { misfitOf } from '../../engine/schema/index.ts';
import { resolve, type Type } from '../../engine/types/index.ts';
import { Select } from '../ui/index.ts';
import { LiveField } from './LiveField.tsx';

interface ValueFieldProps {
  type: Type;
  value: Json | undefined;
  /** Hears only values that fit the type. */
  onChange: (value: Json) => void;
  /** Where given, an empty field stands for no value. */
  onClear?: () => void;
  /** What an empty field shows. */
  placeholder?: string;
  autoFocus?: boolean;
  size?: 'sm' | 'md';
  className?: string;
  /** Needed outside a Field. */
  'aria-label'?: string;
}

function choicesOf(type: Type): Json[] | undefined {
  const resolved = resolve(type);
  const allowed = type.constraints?.enum ?? resolved.constraints?.enum;
  return allowed ?? (resolved.kind === 'boolean' ? [true, false] : undefined);
}

/** One value of a type: picked where the type has few, and typed otherwise. */
export function ValueField({
  type,
  value,
  onChange,
  onClear,
  placeholder,
  autoFocus,
  ...rest
}: ValueFieldProps): ReactNode {
  const store = (next: Json | undefined): void => (next === undefined ? onClear?.() : onChange(next));
  const fault = value === undefined ? undefined : misfitOf(type, value);
  const choices = choicesOf(type);
  if (choices && !fault) {
    const listed = value === null && !choices.includes(null) ? [...choices, null] : choices;
    const options = listed.map((choice) => ({
      value: choice,
      label: textToEdit(type, choice) || 'Empty text',
    }));
    return (
      <Select<Json | undefined>
        {...rest}
        value={listed.find((choice) => value !== undefined && equals(choice, value))}
        options={onClear ? [{ value: undefined, label: placeholder ?? 'None' }, ...options] : options}
        onChange={store}
      />
    );
  }

  const read = (text: string): Entered<Json | undefined> =>
    text === '' && onClear ? { value: undefined } : readLiteral(type, text);
  const example = exampleText(type);
  const blanks = new Map<Json | undefined, string | undefined>([
    [undefined, [placeholder, example && `such as ${example}`].filter(Boolean).join('; ')],
    [null, 'null'],
    ['', onClear ? 'Empty text' : placeholder],
  ]);
  return (
    <LiveField
      {...rest}
      autoFocus={autoFocus}
      text={value === undefined || value === null ? '' : textToEdit(type, value)}
      placeholder={blanks.get(value)}
      read={read}
      fault={fault}
      onChange={store}
    />
  );
}
