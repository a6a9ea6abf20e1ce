// The inputs that are the same for every file: a slot for each further file, and a form for the rest.
import clsx from 'clsx';
import { X } from 'lucide-react';
import { useState, type DragEvent, type ReactNode } from 'react';
import type { ConverterInput } from '../../engine/export/index.ts';
import { CommitField, Field, FieldError, IconButton, Select } from '../ui/index.ts';
import { giveInput, useBatch } from './batch.ts';
import { limitPassedBy } from './conversion.ts';
import styles from './convert.module.css';
import { FileButton } from './FileButton.tsx';

const labelOf = ({ name, isRequired }: ConverterInput): string => (isRequired ? name : `${name} (optional)`);

function FileSlot({ input, file }: { input: ConverterInput; file: File | undefined }): ReactNode {
  const { name, description } = input;
  const [refusal, setRefusal] = useState<string>();
  const [isOver, setIsOver] = useState(false);

  function take([chosen]: File[]): void {
    if (!chosen) return;
    const limit = limitPassedBy(chosen);
    setRefusal(limit && `${chosen.name}: ${limit}`);
    giveInput(name, limit === undefined ? chosen : undefined);
  }

  function hear(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') take([...event.dataTransfer.files]);
  }

  return (
    <div
      role="group"
      aria-label={name}
      className={styles.slot}
      onDragOver={hear}
      onDragLeave={hear}
      onDrop={hear}
    >
      <span className={styles.label}>{labelOf(input)}</span>
      <div className={styles.slotFile} data-drop={isOver ? 'over' : undefined}>
        <FileButton inputName={name} onFiles={take}>
          <span className={clsx('truncate', !file && styles.muted)}>
            {file?.name ?? 'Choose or drop a file'}
          </span>
        </FileButton>
        {file && (
          <IconButton icon={X} label={`Remove ${file.name}`} onClick={() => giveInput(name, undefined)} />
        )}
      </div>
      {refusal ? (
        <FieldError>{refusal}</FieldError>
      ) : (
        description && <p className={styles.note}>{description}</p>
      )}
    </div>
  );
}

function ValueField({ input, text }: { input: ConverterInput; text: string }): ReactNode {
  const { name, description, kind, choices, fallback, isRequired } = input;
  const give = (typed: string): void => giveInput(name, typed === '' ? undefined : typed);
  const unset = { value: '', label: fallback === undefined ? 'Not set' : `As usual (${fallback})` };
  return (
    <Field
      label={labelOf(input)}
      help={description ?? (kind === 'secret' && 'A secret. It is never stored.')}
    >
      {choices ? (
        <Select
          value={text}
          onChange={give}
          options={[...(isRequired ? [] : [unset]), ...choices.map((value) => ({ value, label: value }))]}
        />
      ) : (
        <CommitField
          type={kind === 'secret' ? 'password' : 'text'}
          placeholder={fallback}
          value={text}
          onCommit={give}
        />
      )}
    </Field>
  );
}

export function FurtherInputs({ inputs }: { inputs: readonly ConverterInput[] }): ReactNode {
  const given = useBatch((batch) => batch.given);
  if (inputs.length === 0) return null;
  return (
    <div role="group" aria-label="Further inputs" className={styles.further}>
      {inputs.map((input) => {
        const value = given.get(input.name);
        return input.kind === 'file' ? (
          <FileSlot key={input.name} input={input} file={value instanceof File ? value : undefined} />
        ) : (
          <ValueField key={input.name} input={input} text={typeof value === 'string' ? value : ''} />
        );
      })}
    </div>
  );
}
