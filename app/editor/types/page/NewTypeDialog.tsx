import { useDeferredValue, useEffect, useState, type ReactNode } from 'react';
import type { Entered } from '../../../authoring/edits/index.ts';
import { messageOf, parseJson } from '../../../engine/json/index.ts';
import { addNamedType, typeNameFault } from '../../../engine/project/index.ts';
import { describeType, inferType, objectOf, type Type } from '../../../engine/types/index.ts';
import { CodeEditor } from '../../monaco/index.ts';
import { edit, useProject } from '../../store/index.ts';
import { Button, Dialog, Field, FieldError, SegmentedControl, TextField } from '../../ui/index.ts';
import { TypePicker } from '../TypePicker.tsx';
import styles from './page.module.css';

const STARTS = [
  { value: 'empty', label: 'Empty' },
  { value: 'sample', label: 'From a sample' },
] as const;

async function typeOfSample(text: string): Promise<Entered<Type>> {
  if (text.trim() === '') return { fault: 'Paste a sample first.' };
  try {
    const { readSampleText } = await import('../../../authoring/samples/index.ts');
    const { json, fault, markupType } = await readSampleText(text, { keepsWhole: true });
    if (json === undefined) return { fault: fault?.message ?? '' };
    return { value: markupType ?? inferType([parseJson(json)]) };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

export function NewTypeDialog({
  onCreated,
  onClose,
}: {
  onCreated: (name: string) => void;
  onClose: () => void;
}): ReactNode {
  const project = useProject();
  const [name, setName] = useState('');
  const [start, setStart] = useState<'empty' | 'sample'>('empty');
  const [chosen, setChosen] = useState<Type>(() => objectOf([]));
  const [sample, setSample] = useState('');
  const [wasTried, setWasTried] = useState(false);
  const settled = useDeferredValue(sample);
  const [inferred, setInferred] = useState<Entered<Type>>();
  const nameFault = typeNameFault(project, name);

  useEffect(() => {
    let isWanted = true;
    void typeOfSample(settled).then((type) => isWanted && setInferred(type));
    return () => void (isWanted = false);
  }, [settled]);

  async function submit(): Promise<void> {
    setWasTried(true);
    const type = start === 'empty' ? { value: chosen } : await typeOfSample(sample);
    if (nameFault || 'fault' in type) return;
    edit('Create named type', (current) => addNamedType(current, name, type.value));
    onCreated(name);
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary">
        Create
      </Button>
    </>
  );
  return (
    <Dialog title="New named type" footer={footer} onSubmit={submit} onClose={onClose}>
      <Field label="Name" error={name !== '' || wasTried ? nameFault : undefined}>
        <TextField code placeholder="Customer" value={name} onChange={setName} />
      </Field>
      <SegmentedControl
        label="Start with"
        className={styles.starts}
        value={start}
        options={STARTS}
        onChange={setStart}
      />
      {start === 'empty' ? (
        <Field label="Type" help="You add its keys and rules next.">
          <TypePicker value={chosen} onChange={setChosen} />
        </Field>
      ) : (
        <>
          <div className={styles.sample}>
            <CodeEditor
              label="Sample"
              language={/^\s*[[{]/.test(sample) ? 'json' : 'plaintext'}
              placeholder="Paste JSON, CSV or XML"
              value={sample}
              onChange={setSample}
            />
          </div>
          {inferred && 'value' in inferred && <p role="status">It becomes: {describeType(inferred.value)}</p>}
          {inferred && 'fault' in inferred && (sample !== '' || wasTried) && (
            <FieldError>{inferred.fault}</FieldError>
          )}
        </>
      )}
    </Dialog>
  );
}
