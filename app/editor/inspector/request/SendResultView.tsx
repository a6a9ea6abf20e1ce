import type { ReactNode } from 'react';
import type { SendResult } from '../../../authoring/trace/index.ts';
import { Alert, Button } from '../../ui/index.ts';
import { keepSampleReply } from './edits.ts';
import { AllowButton } from './HostNotice.tsx';
import { ReplyCard } from './ReplyCard.tsx';
import styles from './request.module.css';

interface SendResultViewProps {
  at: string;
  result: SendResult;
  onDone: () => void;
  onPaste: () => void;
}

/** A reply enters the project only on the user's word, since it may hold private data. */
export function SendResultView({ at, result, onDone, onPaste }: SendResultViewProps): ReactNode {
  if (result.kind === 'fault') {
    const { message, unlistedHost } = result;
    const remedy = unlistedHost ? (
      <AllowButton host={unlistedHost} onAllowed={onDone} />
    ) : (
      <Button size="sm" onClick={onPaste}>
        Paste a reply instead
      </Button>
    );
    return (
      <Alert tone="danger" actions={remedy}>
        {message}
      </Alert>
    );
  }
  const { sampleReply } = result;

  function keep(): void {
    keepSampleReply(at, sampleReply);
    onDone();
  }

  return (
    <ReplyCard title="Received" sampleReply={sampleReply}>
      <div className={styles.buttons}>
        <Button size="sm" variant="primary" onClick={keep}>
          Keep as the sample reply
        </Button>
        <Button size="sm" variant="ghost" onClick={onDone}>
          Discard
        </Button>
      </div>
    </ReplyCard>
  );
}
