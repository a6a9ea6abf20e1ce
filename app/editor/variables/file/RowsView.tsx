import { useEffect, useState, type ReactNode } from 'react';
import { cellTextOf, firstRowsWritten, type Grid } from '../../../authoring/samples/index.ts';
import type { FileForm } from '../../../engine/formats/index.ts';
import { isNumeric, type Json, messageOf } from '../../../engine/json/index.ts';
import { optionsOf } from '../../../engine/project/index.ts';
import type { Type } from '../../../engine/types/index.ts';
import { useFlow, useProject } from '../../store/index.ts';
import styles from './file.module.css';

function Cells({ header, rows }: Grid): ReactNode {
  return (
    <table className={styles.cells}>
      {header && (
        <thead>
          <tr>
            {header.map((name, column) => (
              <th key={column} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column} className={isNumeric(cell) ? styles.number : undefined}>
                {cellTextOf(cell)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface RowsViewProps {
  title: string;
  /** The text of a file, or its cells. */
  content?: string | Grid;
  /** Why there is no content. */
  lack?: string;
}

/** The start of a file. */
export function RowsView({ title, content, lack }: RowsViewProps): ReactNode {
  return (
    <div className={styles.view}>
      <span aria-hidden className={styles.label}>
        {title}
      </span>
      <div role="region" aria-label={title} tabIndex={0} className={styles.rows}>
        {content === undefined && <p>{lack}</p>}
        {typeof content === 'string' ? <pre>{content}</pre> : content && <Cells {...content} />}
      </div>
    </div>
  );
}

interface WrittenRowsProps {
  title?: string;
  sample: Json | undefined;
  type: Type;
  name: string;
  form: FileForm;
}

/** The start of a sample as a file of that form. */
export function WrittenRows({
  title = 'First rows, as they are written',
  sample,
  type,
  name,
  form,
}: WrittenRowsProps): ReactNode {
  const [project, flow] = [useProject(), useFlow()];
  const [written, setWritten] = useState<Omit<RowsViewProps, 'title'>>({});
  useEffect(() => {
    let isWanted = true;
    const settings = { format: form.format ?? 'json', type, name, form, options: optionsOf(project, flow) };
    if (sample !== undefined) {
      firstRowsWritten(sample, settings).then(
        (content) => isWanted && setWritten({ content }),
        (error: unknown) => isWanted && setWritten({ lack: messageOf(error) }),
      );
    }
    return () => void (isWanted = false);
  }, [sample, type, name, form, project, flow]);
  const shown = sample === undefined ? { lack: 'With a sample, its first rows show here.' } : written;
  return <RowsView title={title} {...shown} />;
}
