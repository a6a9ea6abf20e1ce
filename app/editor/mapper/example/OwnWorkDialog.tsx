import type { ReactNode } from 'react';
import { counted, getAt } from '../../../engine/json/index.ts';
import type { Action } from '../../../engine/project/index.ts';
import type { Suggestion } from '../../../engine/suggest/index.ts';
import { sentenceOf } from '../../actions/index.ts';
import { Button, Dialog } from '../../ui/index.ts';
import { keyWords } from './review.ts';
import styles from './suggest.module.css';
import type { SearchResult } from './useSearch.ts';

interface OwnWorkDialogProps {
  finding: SearchResult;
  onTake: (chosen: Suggestion) => void;
  onClose: () => void;
}

/** Asks before a found mapping takes the place of something that the user made. */
export function OwnWorkDialog({ finding, onTake, onClose }: OwnWorkDialogProps): ReactNode {
  const { clashes, overwritten, found, keepingMine, replacingMine } = finding;
  const hasClashes = clashes.length > 0;
  const footer = (
    <>
      <Button onClick={onClose}>Back to the examples</Button>
      {hasClashes && <Button onClick={() => onTake(replacingMine)}>Replace my lines</Button>}
      <Button variant="primary" onClick={() => onTake(keepingMine)}>
        {hasClashes ? 'Keep my lines' : 'Add the mapping'}
      </Button>
    </>
  );
  return (
    <Dialog
      size={hasClashes ? 'lg' : 'md'}
      title="This changes what you made"
      footer={footer}
      onClose={onClose}
    >
      {hasClashes && (
        <>
          <p>
            The examples suggest something else for {counted(clashes.length, 'line')} of yours. The other keys
            are mapped either way.
          </p>
          <table className={styles.clashes}>
            <thead>
              <tr>
                <th>Key</th>
                <th>Yours</th>
                <th>From the examples</th>
              </tr>
            </thead>
            <tbody>
              {clashes.map(({ key, mine, found: theirs }) => (
                <tr key={key}>
                  <th scope="row">{keyWords(key)}</th>
                  <td>
                    <code>{mine}</code>
                  </td>
                  <td>
                    <code>{theirs}</code>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </>
      )}
      {overwritten.length > 0 && (
        <>
          <p>
            The mapping goes at the end of the flow and sets the whole output. These actions stay, but it
            overwrites what they put there:
          </p>
          <ul className={styles.overwritten}>
            {overwritten.map((at) => (
              <li key={at}>{sentenceOf(getAt(found.project, at) as Action)}</li>
            ))}
          </ul>
        </>
      )}
    </Dialog>
  );
}
