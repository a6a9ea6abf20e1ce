import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RefusedFile } from '../../runs/index.ts';
import { convertFiles } from '../../store/index.ts';
import { Button } from '../../ui/index.ts';
import { Pane } from '../Pane.tsx';
import styles from '../preview.module.css';

/** Takes the output's place after a tried file was refused, so that no earlier result can pass for that file's. */
export function RefusedPane({ refused: { file, causes } }: { refused: RefusedFile }): ReactNode {
  const bar = (
    <>
      <CircleAlert aria-hidden className={styles.danger} />
      <h3 role="alert" className="truncate">
        {file.name} cannot be read
      </h3>
      <span className={styles.spacer} />
      <Button size="sm" onClick={() => convertFiles([file])}>
        Open it in Convert
      </Button>
    </>
  );
  return (
    <Pane label="Faults of the input" bar={bar} className={styles.output}>
      <ul tabIndex={0} className={styles.details}>
        {causes.map((cause, index) => (
          <li key={index}>{cause}</li>
        ))}
      </ul>
    </Pane>
  );
}
