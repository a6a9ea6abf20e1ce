import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { isHeaderName } from '../../../engine/http/index.ts';
import { freeName, pointerTo, type Table } from '../../../engine/json/index.ts';
import { FormSection } from '../../mapper/index.ts';
import { editAt } from '../../store/index.ts';
import { Button, CommitField, IconButton } from '../../ui/index.ts';
import { ExpressionField } from '../../values/index.ts';
import styles from './NamedValues.module.css';

export const headerNameFault = (name: string): string | undefined =>
  isHeaderName(name) ? undefined : 'A header name has letters, digits and dashes, and no spaces.';

interface NamedValuesProps {
  at: string;
  title: string;
  /** What one entry is called, such as "header". */
  noun: string;
  values: Table<string> | undefined;
  nameFault?: (name: string) => string | undefined;
}

/** Edits a table of expressions by name. A table that loses its last entry is removed. */
export function NamedValues({ at, title, noun, values = new Map(), nameFault }: NamedValuesProps): ReactNode {
  const [added, setAdded] = useState<string>();
  const entries = [...values];
  const write = (label: string, next: [string, string][]): void =>
    editAt(`${label} ${noun}`, at, next.length > 0 ? new Map(next) : undefined);

  function add(): void {
    const name = freeName('name', (wish) => values.has(wish));
    setAdded(name);
    write('Add', [...entries, [name, '']]);
  }

  function validate(name: string): string | undefined {
    if (name === '') return 'A name is needed.';
    return values.has(name) ? `There is already a ${noun} called "${name}".` : nameFault?.(name);
  }

  const addButton = (
    <Button size="sm" variant="ghost" icon={Plus} onClick={add}>
      Add {noun}
    </Button>
  );
  return (
    <FormSection title={title} actions={addButton}>
      {entries.map(([name, value], index) => (
        <div key={index} className={styles.entry}>
          <CommitField
            code
            aria-label={`Name of ${noun} ${index + 1}`}
            autoFocus={name === added}
            value={name}
            validate={validate}
            onFocus={({ target }) => target.select()}
            onCommit={(next) => write('Rename', entries.with(index, [next, value]))}
          />
          <IconButton
            icon={X}
            label={`Remove ${name}`}
            onClick={() => write('Remove', entries.toSpliced(index, 1))}
          />
          <div className={styles.value}>
            <ExpressionField at={pointerTo(at, name)} label={`Value of ${name}`} compact />
          </div>
        </div>
      ))}
    </FormSection>
  );
}
