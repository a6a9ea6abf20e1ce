import type { ReactNode } from 'react';
import { isJsonObject, type Json } from '../../../engine/json/index.ts';
import { fits, setTraits } from '../../../engine/schema/index.ts';
import { resolve } from '../../../engine/types/index.ts';
import { Button, Field } from '../../ui/index.ts';
import { LookupTable } from '../LookupTable.tsx';
import { ValueField } from '../ValueField.tsx';
import type { SectionProps } from './editing.ts';
import { Section } from './Section.tsx';

export function DefaultField({ type, change }: SectionProps): ReactNode {
  const start = type.default;
  const resolved = resolve(type);
  const store = (value: Json | undefined): void =>
    change('Edit default', (before) => setTraits(before, { default: value }), 'default');

  if (resolved.kind === 'dictionary' && (start === undefined || isJsonObject(start))) {
    return (
      <Section title="Default entries">
        <LookupTable
          valueType={resolved.values}
          entries={start ?? new Map()}
          onChange={(entries) => store(entries.size > 0 ? entries : undefined)}
        />
      </Section>
    );
  }

  // An empty field stands for no default, so empty text needs a button of its own.
  const offersEmptyText = start === undefined && resolved.kind === 'string' && fits(type, '');
  const actions = (
    <>
      {offersEmptyText && (
        <Button size="sm" variant="ghost" onClick={() => store('')}>
          Use empty text
        </Button>
      )}
      {start !== undefined && (
        <Button size="sm" variant="ghost" aria-label="Remove the default" onClick={() => store(undefined)}>
          Remove
        </Button>
      )}
    </>
  );
  return (
    <Field label="Default" actions={actions} help="The value it starts with, and takes when input lacks it.">
      <ValueField
        type={type}
        value={start}
        placeholder="None"
        onChange={store}
        onClear={() => store(undefined)}
      />
    </Field>
  );
}
