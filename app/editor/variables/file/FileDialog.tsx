import { useState, type ReactNode } from 'react';
import { type FileForm, tidyForm } from '../../../engine/formats/index.ts';
import { getAt, pointerTo, setAt } from '../../../engine/json/index.ts';
import { exampleValueOf } from '../../../engine/openapi/index.ts';
import { typeOfVariable, type Variable } from '../../../engine/project/index.ts';
import { edit, useProject } from '../../store/index.ts';
import { Button, Dialog } from '../../ui/index.ts';
import styles from './file.module.css';
import { FormatField, isTable, ReadingFields, WritingFields } from './FormFields.tsx';
import { WrittenRows } from './RowsView.tsx';

const DESCRIPTIONS = {
  input:
    'These settle what a file leaves open. One that plainly has another form is still read, with a notice.',
  output: 'Results are written this way, unless another format is chosen when they are saved.',
};

/** Edits how the files of the input or output at a pointer look. */
export function FileDialog({ at, onClose }: { at: string; onClose: () => void }): ReactNode {
  const project = useProject();
  const variable = getAt(project, at) as Variable;
  const { name, role = 'input' } = variable;
  const [form, setForm] = useState(variable.file ?? {});
  const type = typeOfVariable(project, variable);
  const [sample] = useState(() =>
    exampleValueOf({ variable, type, isRequired: true, source: 'body', key: name }),
  );
  const fields = { form, onChange: (changes: FileForm) => setForm({ ...form, ...changes }) };

  function save(): void {
    edit('Change file settings', (before) => setAt(before, pointerTo(at, 'file'), tidyForm(form)));
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" onClick={save}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      size="lg"
      title={`Files of ${name}`}
      description={DESCRIPTIONS[role]}
      footer={footer}
      onClose={onClose}
    >
      <div className={styles.inDialog}>
        <div className={styles.fields}>
          <FormatField {...fields} />
          {isTable(form) &&
            (role === 'input' ? <ReadingFields {...fields} /> : <WritingFields {...fields} />)}
        </div>
        <WrittenRows
          title={role === 'input' ? 'Such a file looks like this' : undefined}
          {...{ sample, type, name, form }}
        />
      </div>
    </Dialog>
  );
}
