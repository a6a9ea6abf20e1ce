import { useState, type ReactNode } from 'react';
import { useEditor, useFlow } from '../../store/index.ts';
import { Alert, Button, Dialog, DiscardPrompt, Spinner } from '../../ui/index.ts';
import { OwnWorkDialog } from './OwnWorkDialog.tsx';
import { PairEditor } from './PairEditor.tsx';
import styles from './suggest.module.css';
import { usePairs } from './usePairs.ts';
import { useSearch } from './useSearch.ts';

const READY =
  'Each example is kept as a saved test. One with other values settles what the first leaves open.';

/** Makes a project from pairs of input and output, or maps the open flow by them. */
export function ExampleDialog({ onClose }: { onClose: () => void }): ReactNode {
  const isInProject = useEditor((state) => state.projectId !== undefined);
  const flow = useFlow();
  const pairs = usePairs();
  const { stage, start, cancel, take } = useSearch();
  const [isLeaving, setIsLeaving] = useState(false);
  const isSearching = stage.kind === 'searching';

  /** Stops a search first, and asks before dropping text, so no run of Escapes discards any. */
  function leave(): void {
    if (isSearching) cancel();
    else if (pairs.isEdited) setIsLeaving(!isLeaving);
    else onClose();
  }

  const footer = isLeaving ? (
    <DiscardPrompt onDiscard={onClose} onKeep={() => setIsLeaving(false)} />
  ) : (
    <>
      <span role="status" className={styles.footnote}>
        {isSearching && <Spinner />}
        {isSearching ? 'Searching for the mapping…' : (pairs.lack ?? READY)}
      </span>
      <Button onClick={leave}>Cancel</Button>
      <Button
        variant="primary"
        disabled={isSearching || pairs.lack !== undefined}
        onClick={() => start(pairs.read)}
      >
        Find the mapping
      </Button>
    </>
  );
  const description = isInProject
    ? `Typeloom maps the first input of the flow ${flow.name} to its whole output. It asks before changing a line of yours.`
    : 'Show one input and the output that you want for it. The search runs in this browser.';
  return (
    <Dialog flush size="xl" title="Map by example" description={description} footer={footer} onClose={leave}>
      <div inert={isSearching} className={styles.editor}>
        <PairEditor pairs={pairs} />
      </div>
      {stage.kind === 'writing' && stage.fault && (
        <Alert tone="danger" title="The search could not finish" className={styles.fault}>
          {stage.fault}
        </Alert>
      )}
      {stage.kind === 'asking' && (
        <OwnWorkDialog
          finding={stage.finding}
          onTake={(chosen) => take(stage.finding, chosen)}
          onClose={cancel}
        />
      )}
    </Dialog>
  );
}
