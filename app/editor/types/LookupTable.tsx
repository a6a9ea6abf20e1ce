import { Plus, X } from 'lucide-react';
import { useState, type ClipboardEvent, type ReactNode } from 'react';
import { type Entered, readLiteral, starterValue } from '../../authoring/edits/index.ts';
import type { Json, JsonObject } from '../../engine/json/index.ts';
import type { Type } from '../../engine/types/index.ts';
import { Button, FieldError, IconButton } from '../ui/index.ts';
import styles from './fields.module.css';
import { LiveField } from './LiveField.tsx';
import { ValueField } from './ValueField.tsx';

interface LookupTableProps {
  valueType: Type;
  entries: JsonObject;
  onChange: (entries: JsonObject) => void;
}

const ROWS_AT_FIRST = 50;

/** Two columns as a spreadsheet copies them. */
function readPastedRows(text: string, valueType: Type): Entered<[string, Json][]> {
  const rows: [string, Json][] = [];
  for (const line of text.split(/\r\n?|\n/).filter((row) => row.trim() !== '')) {
    const [key = '', cell = ''] = line.split('\t');
    const typed = readLiteral(valueType, cell);
    if ('fault' in typed) return { fault: `Nothing was pasted, because of the row "${key}". ${typed.fault}` };
    rows.push([key, typed.value]);
  }
  return { value: rows };
}

/** A Dictionary as rows of key and value. Two columns copied from a spreadsheet can be pasted into any cell. */
export function LookupTable({ valueType, entries, onChange }: LookupTableProps): ReactNode {
  const [addedRow, setAddedRow] = useState<number>();
  const [showsAll, setShowsAll] = useState(false);
  const [pasteFault, setPasteFault] = useState<string>();
  const rows = [...entries];
  const shown = showsAll ? rows : rows.slice(0, ROWS_AT_FIRST);

  function addRow(): void {
    setAddedRow(rows.length);
    setShowsAll(true);
    onChange(new Map(entries).set('', starterValue(valueType)));
  }

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain');
    if (!text.includes('\t')) return;
    event.preventDefault();
    const pasted = readPastedRows(text, valueType);
    setPasteFault('fault' in pasted ? pasted.fault : undefined);
    if ('value' in pasted) onChange(new Map([...rows.filter(([key]) => key !== ''), ...pasted.value]));
  }

  const readKey = (own: string, key: string): Entered<string> =>
    key !== own && entries.has(key) ? { fault: 'Another row has this key.' } : { value: key };

  return (
    <div role="group" aria-label="Lookup table" className={styles.rows} onPaste={paste}>
      {rows.length > 0 && (
        <div aria-hidden className={styles.columns}>
          <span>Key</span>
          <span>Value</span>
        </div>
      )}
      {shown.map(([key, value], index) => (
        <div key={index} className={styles.row}>
          <LiveField
            size="sm"
            aria-label={`Key of row ${index + 1}`}
            autoFocus={index === addedRow}
            text={key}
            read={(text) => readKey(key, text)}
            onChange={(next) => onChange(new Map(rows.with(index, [next, value])))}
          />
          <ValueField
            size="sm"
            aria-label={`Value of row ${index + 1}`}
            type={valueType}
            value={value}
            onChange={(next) => onChange(new Map(entries).set(key, next))}
          />
          <IconButton
            size="sm"
            icon={X}
            label={`Remove row ${index + 1}`}
            onClick={() => onChange(new Map(rows.toSpliced(index, 1)))}
          />
        </div>
      ))}
      {pasteFault && <FieldError>{pasteFault}</FieldError>}
      <div className={styles.buttons}>
        <Button size="sm" icon={Plus} disabled={entries.has('')} onClick={addRow}>
          Add row
        </Button>
        {shown.length < rows.length && (
          <Button size="sm" variant="ghost" onClick={() => setShowsAll(true)}>
            Show all {rows.length} rows
          </Button>
        )}
        {entries.has('') && <span className={styles.note}>Type a key, or paste two columns.</span>}
      </div>
    </div>
  );
}
