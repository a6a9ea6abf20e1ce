import { ListPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  type Chain,
  type LookupEntries,
  lookupSteps,
  type Step,
  withTable,
} from '../../../authoring/builder/index.ts';
import { bindingNameFault, starterValue } from '../../../authoring/edits/index.ts';
import { freeName, type Json, type JsonObject, pointerTo } from '../../../engine/json/index.ts';
import type { Project } from '../../../engine/project/index.ts';
import { misfitOf } from '../../../engine/schema/index.ts';
import {
  BOOLEAN,
  describeType,
  INTEGER,
  NUMBER,
  resolve,
  STRING,
  type Type,
} from '../../../engine/types/index.ts';
import { useAnalysis, useFlow, useFlowPointer } from '../../store/index.ts';
import { LookupTable, ValueField } from '../../types/index.ts';
import { Button, Dialog, Field, Select, TextField, TypeIcon } from '../../ui/index.ts';
import styles from './builder.module.css';
import { useLookedUpTexts } from './useLookedUpTexts.ts';

interface TableDialogProps {
  /** The value that is looked up, whose samples are offered as rows. */
  lookedUp: Chain;
  /** The table to edit; absent for a new one. */
  table?: LookupEntries;
  /** The type that the looked-up value should have. */
  expected?: Type;
  /** Hears the steps that use the table, and the change that stores it. */
  onSave: (steps: Step[], change: (project: Project) => Project) => void;
  onClose: () => void;
}

const VALUE_TYPES: readonly Type[] = [STRING, NUMBER, INTEGER, BOOLEAN];

const lastWordOf = ({ start }: Chain): string =>
  (start.kind === 'key' && /[\p{L}\p{Nd}_]+(?=\W*$)/u.exec(start.text)?.[0]) || 'lookup';

export function TableDialog({ lookedUp, table, expected, onSave, onClose }: TableDialogProps): ReactNode {
  const analysis = useAnalysis();
  const flowAt = useFlowPointer();
  const declaredAt = pointerTo(flowAt, 'variables', useFlow().variables.length, 'name');
  const faultOf = (wish: string): string | undefined => bindingNameFault(analysis, declaredAt, wish);
  const [name, setName] = useState(
    () => table?.name ?? freeName(`${lastWordOf(lookedUp)}Table`, (wish) => faultOf(wish) !== undefined),
  );
  const [valueType, setValueType] = useState(
    table?.valueType ?? VALUE_TYPES.find(({ kind }) => expected && kind === resolve(expected).kind) ?? STRING,
  );
  // A new table follows the sample's values until the user touches its rows.
  const [edited, setEdited] = useState<JsonObject | undefined>(table?.entries);
  const [fallback, setFallback] = useState<Json>();
  const sampleKeys = useLookedUpTexts(lookedUp);
  const rowsFor = (keys: string[]): JsonObject => new Map(keys.map((key) => [key, starterValue(valueType)]));
  const entries = edited ?? rowsFor(sampleKeys);
  const missing = sampleKeys.filter((key) => !entries.has(key));
  const nameFault = table ? undefined : faultOf(name);
  const canSave =
    !nameFault &&
    [...entries.values(), fallback].every((value) => value === undefined || !misfitOf(valueType, value));

  function save(): void {
    if (!canSave) return;
    onSave(lookupSteps(name, fallback), (project) =>
      withTable(project, flowAt, { name, valueType, entries }),
    );
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!canSave}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      title={table ? `Lookup table ${table.name}` : 'New lookup table'}
      description="Each key is swapped for the value beside it."
      footer={footer}
      onSubmit={save}
      onClose={onClose}
    >
      {!table && (
        <div className={styles.pair}>
          <Field label="Name" error={nameFault}>
            <TextField code value={name} onChange={setName} />
          </Field>
          <Field label="Type of the values">
            <Select
              value={valueType}
              options={VALUE_TYPES.map((type) => ({
                value: type,
                label: describeType(type),
                icon: <TypeIcon type={type} />,
              }))}
              onChange={setValueType}
            />
          </Field>
        </div>
      )}
      <LookupTable valueType={valueType} entries={entries} onChange={setEdited} />
      {missing.length > 0 && (
        <Button
          size="sm"
          icon={ListPlus}
          className={styles.add}
          onClick={() => setEdited(new Map([...entries, ...rowsFor(missing)]))}
        >
          Add {missing.length} more from the samples
        </Button>
      )}
      {!table && (
        <Field label="For any other key">
          <ValueField
            type={valueType}
            value={fallback}
            placeholder="No value"
            onChange={setFallback}
            onClear={() => setFallback(undefined)}
          />
        </Field>
      )}
    </Dialog>
  );
}
