import { useMemo, type ReactNode } from 'react';
import { gridOf } from '../../../authoring/samples/index.ts';
import type { FileForm } from '../../../engine/formats/index.ts';
import { samplesOf, typeOfVariable, type Variable } from '../../../engine/project/index.ts';
import { useProject } from '../../store/index.ts';
import { Field, Select } from '../../ui/index.ts';
import styles from '../file/file.module.css';
import { isTable, ReadingFields, WritingFields } from '../file/FormFields.tsx';
import { RowsView, WrittenRows } from '../file/RowsView.tsx';
import type { Drafts } from './useDrafts.ts';
import type { FormChoices } from './useSampleForm.ts';

const STORED_NOTE = 'First rows, as they were read. Choose the file again to read it another way.';

function SheetChoice({
  sheets,
  form,
  choices,
}: {
  sheets: string[];
  form: FileForm;
  choices: FormChoices;
}): ReactNode {
  const options = [
    ...sheets.map((value) => ({ value, label: value })),
    { value: undefined, label: 'Every sheet', description: 'Each becomes a key.' },
  ];
  return (
    <Field label="Sheet" className={styles.wide}>
      <Select
        size="sm"
        value={choices.reading.readsEverySheet ? undefined : (form.sheet ?? sheets[0])}
        options={options}
        onChange={choices.chooseSheet}
      />
    </Field>
  );
}

interface SampleFormProps {
  /** As it would be saved. */
  variable: Variable;
  drafts: Drafts;
  choices: FormChoices;
}

/** The form of a table's files, beside the first rows of the current sample. */
export function SampleForm({ variable, drafts, choices }: SampleFormProps): ReactNode {
  const project = useProject();
  const { file: form, name, role } = variable;
  const { reading, lastGood } = drafts.current;
  const position = drafts.states.filter((state) => state.lastGood).indexOf(drafts.current);
  const sample = lastGood && !reading?.fault ? samplesOf(variable)[position] : undefined;
  const grid = useMemo(() => (sample === undefined ? undefined : gridOf(sample)), [sample]);
  if (!form || !isTable(form)) return null;

  const fields = { form, onChange: choices.change };
  const sheetField = reading?.sheets?.length ? (
    <SheetChoice sheets={reading.sheets} {...{ form, choices }} />
  ) : undefined;
  return (
    <section aria-label="File settings" className={styles.strip}>
      <div className={styles.fields}>
        {role === 'input' ? (
          <ReadingFields {...fields} sheetField={sheetField} />
        ) : (
          <WritingFields {...fields} sheetField={sheetField} />
        )}
      </div>
      {role === 'input' ? (
        <RowsView
          title={reading?.format === 'json' ? STORED_NOTE : 'First rows, as they are read'}
          content={grid}
          lack="They show here as soon as the sample can be read."
        />
      ) : (
        <WrittenRows type={typeOfVariable(project, variable)} {...{ sample, name, form }} />
      )}
    </section>
  );
}
