import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { starterValue } from '../../../authoring/edits/index.ts';
import { identityOf, type Json } from '../../../engine/json/index.ts';
import { fits, structureOf } from '../../../engine/schema/index.ts';
import type { Type } from '../../../engine/types/index.ts';
import { Button, IconButton } from '../../ui/index.ts';
import fields from '../fields.module.css';
import { ValueField } from '../ValueField.tsx';

interface AllowedValuesProps {
  type: Type;
  samples: readonly Json[];
  onChange: (values: Json[] | undefined) => void;
}

/** More different sample values than this are data, not a set of choices. */
const MOST_CHOICES = 30;

export function AllowedValues({ type, samples, onChange }: AllowedValuesProps): ReactNode {
  const [addedRow, setAddedRow] = useState<number>();
  const bare = structureOf(type);
  // The Nullable box stands for null.
  const values = (type.constraints?.enum ?? []).filter((value) => value !== null || !type.nullable);
  const listed = new Set(values.map(identityOf));
  const distinct = new Map(samples.map((value) => [identityOf(value), value]));
  const unlisted =
    distinct.size > MOST_CHOICES
      ? []
      : [...distinct.values()].filter((value) => !listed.has(identityOf(value)) && fits(bare, value));
  const store = (next: Json[]): void => onChange(next.length > 0 ? next : undefined);

  function add(): void {
    setAddedRow(values.length);
    store([...values, starterValue(bare)]);
  }

  return (
    <div className={fields.rows}>
      {values.map((value, index) => (
        <div key={index} className={fields.row}>
          <ValueField
            size="sm"
            aria-label={`Allowed value ${index + 1}`}
            autoFocus={index === addedRow}
            type={bare}
            value={value}
            onChange={(next) => store(values.with(index, next))}
          />
          <IconButton
            size="sm"
            icon={X}
            label={`Remove allowed value ${index + 1}`}
            onClick={() => store(values.toSpliced(index, 1))}
          />
        </div>
      ))}
      <div className={fields.buttons}>
        <Button size="sm" icon={Plus} onClick={add}>
          Add value
        </Button>
        {unlisted.length > 0 && (
          <Button size="sm" onClick={() => store([...values, ...unlisted])}>
            Add {unlisted.length} from the samples
          </Button>
        )}
      </div>
    </div>
  );
}
