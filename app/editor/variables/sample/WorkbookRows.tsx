import { useMemo, type ReactNode } from 'react';
import { gridOf } from '../../../authoring/samples/index.ts';
import { parseJson } from '../../../engine/json/index.ts';
import { Field, Select } from '../../ui/index.ts';
import styles from '../file/file.module.css';
import { RowsView } from '../file/RowsView.tsx';
import type { Drafts } from './useDrafts.ts';

/** The first rows of the current sample's workbook, and the choice of its sheet. */
export function WorkbookRows({ drafts }: { drafts: Drafts }): ReactNode {
  const { draft, reading } = drafts.current;
  const { json, sheets = [] } = reading ?? {};
  const grid = useMemo(() => (json === undefined ? undefined : gridOf(parseJson(json))), [json]);
  return (
    <div className={styles.workbook}>
      {sheets.length > 1 && (
        <Field label="Sheet">
          <Select
            size="sm"
            value={draft.sheet ?? sheets[0]}
            options={sheets.map((value) => ({ value, label: value }))}
            onChange={(sheet) => drafts.change({ sheet })}
          />
        </Field>
      )}
      <RowsView title={`First rows of ${draft.fileName}`} content={grid} lack={reading ? '' : 'Reading…'} />
    </div>
  );
}
