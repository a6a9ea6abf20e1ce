import { ArrowDown, ArrowUp, Ellipsis, Plus, SlidersHorizontal, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { addVariant, moveChild, removeChild, retype, setTraits } from '../../../engine/schema/index.ts';
import {
  BOOLEAN,
  NUMBER,
  objectOf,
  type OneOfType,
  STRING,
  type Type,
  updateAt,
  variantNames,
} from '../../../engine/types/index.ts';
import { Button, Field, IconButton, Menu, Select, TextField, type SelectOption } from '../../ui/index.ts';
import fields from '../fields.module.css';
import { TypePicker } from '../TypePicker.tsx';
import type { NestingProps } from './editing.ts';
import { Section } from './Section.tsx';

type VariantsProps = NestingProps & { type: OneOfType };

const MATCHING: SelectOption<boolean>[] = [
  { value: true, label: 'Exactly one variant', description: 'A value that fits two is an error (oneOf).' },
  { value: false, label: 'The first variant that fits', description: 'They are tried from the top (anyOf).' },
];

const unusedType = ({ variants }: OneOfType): Type =>
  [STRING, NUMBER, BOOLEAN].find(({ kind }) =>
    variants.every((variant) => variant.kind !== kind && variant.kind !== 'object'),
  ) ?? objectOf([]);

export function Variants(props: VariantsProps): ReactNode {
  const { type, change } = props;
  return (
    <>
      <Section title="Variants">
        <div aria-hidden className={fields.columns}>
          <span>Name</span>
          <span>Type</span>
        </div>
        {type.variants.map((variant, index) => (
          <VariantRow key={index} {...props} variant={variant} index={index} />
        ))}
        <div className={fields.buttons}>
          <Button
            size="sm"
            icon={Plus}
            onClick={() => change('Add variant', (before) => addVariant(before, unusedType(type)))}
          >
            Add variant
          </Button>
        </div>
      </Section>
      <Field label="A value must fit">
        <Select
          value={type.exclusive}
          options={MATCHING}
          onChange={(exclusive) => change('Change matching', () => ({ ...type, exclusive }))}
        />
      </Field>
    </>
  );
}

function VariantRow({
  type,
  change,
  onOpen,
  variant,
  index,
}: VariantsProps & { variant: Type; index: number }): ReactNode {
  const step = { variant: index };
  const noun = `variant ${index + 1}`;
  const changeVariant: VariantsProps['change'] = (label, update, field) =>
    change(label, (outer) => updateAt(outer, [step], update), field);
  const moveTo = (position: number): void =>
    change('Move variant', (outer) => moveChild(outer, step, position));
  return (
    <div className={fields.row}>
      <div>
        <TextField
          size="sm"
          aria-label={`Name of ${noun}`}
          placeholder={variantNames(type)[index]}
          value={variant.title ?? ''}
          onChange={(title) =>
            changeVariant(
              'Rename variant',
              (before) => setTraits(before, { title: title || undefined }),
              noun,
            )
          }
        />
      </div>
      <TypePicker
        size="sm"
        aria-label={`Type of ${noun}`}
        value={variant}
        onChange={(chosen) => changeVariant('Change type', (before) => retype(before, chosen))}
      />
      <Menu
        align="end"
        trigger={<IconButton size="sm" icon={Ellipsis} label={`More for ${noun}`} />}
        items={[
          { label: 'Settings', icon: SlidersHorizontal, onSelect: () => onOpen(step) },
          { label: 'Move up', icon: ArrowUp, disabled: index === 0, onSelect: () => moveTo(index - 1) },
          {
            label: 'Move down',
            icon: ArrowDown,
            disabled: index === type.variants.length - 1,
            onSelect: () => moveTo(index + 1),
          },
          'separator',
          {
            label: 'Remove',
            icon: Trash2,
            danger: true,
            disabled: type.variants.length === 1,
            onSelect: () => change('Remove variant', (outer) => removeChild(outer, step)),
          },
        ]}
      />
    </div>
  );
}
