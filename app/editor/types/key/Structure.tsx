import { ArrowRight, SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { definitionPointer, retype } from '../../../engine/schema/index.ts';
import {
  type BinaryType,
  JSON_TYPE,
  keptExtras,
  type ObjectType,
  type Type,
  updateAt,
} from '../../../engine/types/index.ts';
import { reveal } from '../../store/index.ts';
import { Button, Field, IconButton, Select, type SelectOption } from '../../ui/index.ts';
import fields from '../fields.module.css';
import { TypePicker } from '../TypePicker.tsx';
import type { NestingProps } from './editing.ts';
import { Variants } from './Variants.tsx';

const ENCODINGS: SelectOption<BinaryType['encoding']>[] = [
  { value: 'base64', label: 'Base64' },
  { value: 'base16', label: 'Hexadecimal' },
];

/** The settings that only one kind of type has. */
export function Structure(props: NestingProps): ReactNode {
  const { type, change } = props;
  switch (type.kind) {
    case 'list':
      return <InnerType {...props} label="Each item" step="items" inner={type.items} />;
    case 'dictionary':
      return <InnerType {...props} label="Each value" step="values" inner={type.values} />;
    case 'object':
      return type.isResponse ? null : <ExtraKeys {...props} type={type} />;
    case 'oneOf':
      return <Variants {...props} type={type} />;
    case 'binary':
      return (
        <Field label="Written as">
          <Select
            value={type.encoding}
            options={ENCODINGS}
            onChange={(encoding) => change('Change encoding', () => ({ ...type, encoding }))}
          />
        </Field>
      );
    case 'named':
      return (
        type.definitions.has(type.name) && (
          <div className={fields.buttons}>
            <Button size="sm" icon={ArrowRight} onClick={() => reveal(definitionPointer(type.name))}>
              Go to {type.name}
            </Button>
          </div>
        )
      );
    default:
      return null;
  }
}

interface InnerTypeProps extends NestingProps {
  label: string;
  step: 'items' | 'values' | 'extras';
  inner: Type;
}

function InnerType({ label, step, inner, change, onOpen }: InnerTypeProps): ReactNode {
  const choose = (chosen: Type): void =>
    change('Change type', (outer) => updateAt(outer, [step], (before) => retype(before, chosen)));
  return (
    <Field label={label}>
      <div className={fields.row}>
        <TypePicker value={inner} onChange={choose} />
        <IconButton
          variant="secondary"
          icon={SlidersHorizontal}
          label={`Settings of ${label.toLowerCase()}`}
          onClick={() => onOpen(step)}
        />
      </div>
    </Field>
  );
}

type ExtraKeyRule = 'ignore' | 'refuse' | 'keep';

const EXTRA_KEY_RULES: SelectOption<ExtraKeyRule>[] = [
  { value: 'ignore', label: 'Leave them behind', description: 'They are accepted, and not passed on.' },
  { value: 'refuse', label: 'Refuse them', description: 'Data that has one is an error.' },
  { value: 'keep', label: 'Keep them', description: 'They are checked, and written after the listed keys.' },
];

function ExtraKeys(props: NestingProps & { type: ObjectType }): ReactNode {
  const { type, change } = props;
  const kept = keptExtras(type);
  return (
    <>
      <Field label="Keys that are not listed">
        <Select<ExtraKeyRule>
          value={typeof type.extras === 'string' ? type.extras : 'keep'}
          options={EXTRA_KEY_RULES}
          onChange={(rule) =>
            change('Change extra keys', () => ({
              ...type,
              extras: rule === 'keep' ? (kept ?? JSON_TYPE) : rule,
            }))
          }
        />
      </Field>
      {kept && <InnerType {...props} label="Each extra key" step="extras" inner={kept} />}
    </>
  );
}
