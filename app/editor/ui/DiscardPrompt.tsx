import type { ReactNode } from 'react';
import { Button } from './Button.tsx';
import styles from './Dialog.module.css';

/** Takes the place of a dialog's footer when the user leaves it with unsaved changes. */
export function DiscardPrompt({
  onDiscard,
  onKeep,
}: {
  onDiscard: () => void;
  onKeep: () => void;
}): ReactNode {
  return (
    <>
      <strong role="alert" className={styles.prompt}>
        Your changes are not saved. Discard them?
      </strong>
      <Button variant="danger" onClick={onDiscard}>
        Discard
      </Button>
      <Button autoFocus variant="primary" onClick={onKeep}>
        Keep editing
      </Button>
    </>
  );
}
