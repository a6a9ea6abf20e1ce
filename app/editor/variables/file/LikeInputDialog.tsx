import { useMemo, useState, type ReactNode } from 'react';
import { rowSourcesOf, withOutputLikeInput } from '../../../authoring/samples/index.ts';
import type { FileForm } from '../../../engine/formats/index.ts';
import { getAt, type Json, pointerTo } from '../../../engine/json/index.ts';
import {
  mainInputOf,
  outputOf,
  samplesOf,
  typeOfVariable,
  type Variable,
} from '../../../engine/project/index.ts';
import { typeAt } from '../../../engine/types/index.ts';
import { edit, openMapper, showBottomTab, useFlow, useFlowPointer, useProject } from '../../store/index.ts';
import { Alert, Button, Dialog, Field, SegmentedControl, Select } from '../../ui/index.ts';
import styles from './file.module.css';
import { FormatField, isTable, WritingFields } from './FormFields.tsx';
import { WrittenRows } from './RowsView.tsx';

const SHAPES = [
  { value: 'table', label: 'A flat table' },
  { value: 'copy', label: 'A copy' },
] as const;

/** A table is mostly wanted as another table of the same look, and anything else as CSV. */
function startingForm({ file = {} }: Variable): FileForm {
  const { format, separator, decimal, dates } = file;
  return isTable(file) ? { format, separator, decimal, dates } : { format: 'csv' };
}

function LikeInput({ input, onClose }: { input: Variable; onClose: () => void }): ReactNode {
  const [project, flow, flowAt] = [useProject(), useFlow(), useFlowPointer()];
  const type = typeOfVariable(project, input);
  const sources = useMemo(() => rowSourcesOf(type), [type]);
  const [rowsFrom, setRowsFrom] = useState(sources[0]);
  const [forms, setForms] = useState({
    table: startingForm(input),
    copy: { format: input.file?.format, ...(isTable(input.file ?? {}) && startingForm(input)) },
  });
  const shape = rowsFrom ? 'table' : 'copy';
  const form: FileForm = forms[shape];
  const fields = {
    form,
    onChange: (changes: FileForm) => setForms({ ...forms, [shape]: { ...form, ...changes } }),
  };
  const output = outputOf(flow);
  const isReplacing = output !== undefined && typeOfVariable(project, output).kind !== 'json';

  // Flattening the input's own sample gives the columns that the new output will have.
  const shown = useMemo(
    () => ({
      sample: getAt(samplesOf(input)[0], pointerTo('', ...(rowsFrom ?? []))) as Json | undefined,
      type: typeAt(type, rowsFrom?.map((key) => ({ key })) ?? []) ?? type,
      form: rowsFrom ? { ...form, flatten: true } : form,
    }),
    [input, type, rowsFrom, form],
  );

  function make(): void {
    const made = withOutputLikeInput(project, flowAt, { rowsFrom, file: form });
    onClose();
    if (!made) return;
    edit('Make the output like the input', () => made.project, { select: made.action });
    openMapper(made.action);
    showBottomTab('preview');
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" onClick={make}>
        {isReplacing ? 'Replace the output' : 'Make the output'}
      </Button>
    </>
  );
  return (
    <Dialog
      size="lg"
      title="Make the output like the input"
      description={`Every key of ${input.name} is mapped for you. Afterwards you can drop, rename or change any of them.`}
      footer={footer}
      onClose={onClose}
    >
      {isReplacing && (
        <Alert tone="warning">
          This replaces the keys, the samples and the mapping of {output.name}. Undo brings them back.
        </Alert>
      )}
      <div className={styles.inDialog}>
        <div className={styles.fields}>
          {sources.length > 0 && (
            <SegmentedControl
              label="Start from"
              className={styles.shapes}
              value={shape}
              options={SHAPES}
              onChange={(chosen) => setRowsFrom(chosen === 'table' ? sources[0] : undefined)}
            />
          )}
          {rowsFrom && sources.length > 1 && (
            <Field label="Make the table of" className={styles.wide}>
              <Select
                size="sm"
                value={rowsFrom}
                options={sources.map((value) => ({
                  value,
                  label: value.length === 0 ? `All of ${input.name}` : `Only ${value.join(' › ')}`,
                }))}
                onChange={setRowsFrom}
              />
            </Field>
          )}
          <FormatField {...fields} />
          {isTable(form) && <WritingFields {...fields} isFlat={shape === 'table'} />}
        </div>
        <WrittenRows name={output?.name ?? 'result'} {...shown} />
      </div>
    </Dialog>
  );
}

/** Starts the output from a copy of the flow's first input, or from a flat table of it. */
export function LikeInputDialog({ onClose }: { onClose: () => void }): ReactNode {
  const input = mainInputOf(useFlow());
  return input && <LikeInput input={input} onClose={onClose} />;
}
