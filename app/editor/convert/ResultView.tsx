import { useState, type ReactNode } from 'react';
import { counted } from '../../engine/json/index.ts';
import { Select } from '../ui/index.ts';
import { type Conversion, outcomeOf, resultOf } from './conversion.ts';
import styles from './convert.module.css';
import type { ResultTable } from './worker/protocol.ts';

function Table({ label, table: { columns, rows } }: { label: string; table: ResultTable }): ReactNode {
  return (
    <div tabIndex={0} role="group" aria-label="Rows of the result" className={styles.scroller}>
      <table aria-label={label} className={styles.table}>
        <thead>
          <tr>
            <th scope="col">#</th>
            {columns.map((name, column) => (
              <th key={column} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              <th scope="row">{row + 1}</th>
              {cells.map((text, column) => (
                <td key={column}>{text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The start of a conversion's result, for as long as that can be downloaded. */
export function ResultView({ conversion }: { conversion: Conversion }): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const result = resultOf(conversion);
  const { tables = [], badRows } = outcomeOf(conversion) ?? {};
  const table = tables.find(({ name }) => name === chosen) ?? tables[0];
  if (!result || !table) return null;
  const { rows, rowCount } = table;
  return (
    <section aria-label="Result" className={styles.result}>
      <header>
        <h2 className="truncate">{result.name}</h2>
        {tables.length > 1 && (
          <Select
            size="sm"
            aria-label="Part of the result"
            value={table.name}
            onChange={setChosen}
            options={tables.map(({ name }) => ({ value: name, label: name || 'Its other keys' }))}
          />
        )}
        <span className={styles.note}>
          {rows.length < rowCount && `The first ${rows.length} of `}
          {counted(rowCount, table.noun)}
        </span>
        {badRows && (
          <span className={styles.gaps}>Made without {counted(badRows.count, 'row')} of the file</span>
        )}
      </header>
      <Table label={result.name} table={table} />
    </section>
  );
}
