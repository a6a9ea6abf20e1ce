import { ClipboardPaste, Send, X } from 'lucide-react';
import { Suspense, useState, type ReactNode } from 'react';
import { sampleRepliesOf } from '../../../authoring/edits/index.ts';
import { isError } from '../../../engine/json/index.ts';
import type { RequestAction } from '../../../engine/project/index.ts';
import { FormSection } from '../../mapper/index.ts';
import { useAnalysis, useFlow } from '../../store/index.ts';
import { Button, lazyPart, Spinner } from '../../ui/index.ts';
import styles from './request.module.css';
import { SampleReplies } from './SampleReplies.tsx';
import { secretsOf, useSecrets } from './secrets.ts';
import { SecretsDialog } from './SecretsDialog.tsx';
import { SendResultView } from './SendResultView.tsx';
import { useSend } from './useSend.ts';

const SampleReplyDialog = lazyPart(async () => (await import('./SampleReplyDialog.tsx')).SampleReplyDialog);

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

/** The sample replies that previews use, and the two ways to get one: Send, and pasting. */
export function ReplySection({ at, action }: { at: string; action: RequestAction }): ReactNode {
  const analysis = useAnalysis();
  const secrets = secretsOf(useFlow());
  const known = useSecrets();
  const { isBusy, result, send, clear } = useSend(at, action);
  const [isAskingSecrets, setIsAskingSecrets] = useState(false);
  /** The position of the sample reply that is being pasted or edited. */
  const [edited, setEdited] = useState<number>();
  const replies = sampleRepliesOf(action);
  const hasErrors = analysis
    .problemsWithin(at)
    .some((problem) => isError(problem) && problem.at !== `${at}/target`);
  const isAnswered = secrets.every((name) => known.has(name));

  function pasteInstead(): void {
    clear();
    setEdited(0);
  }

  return (
    <FormSection title="Reply">
      {replies.length === 0 ? (
        <p className={styles.help}>
          The preview sends nothing: it needs a sample reply. Paste one, or really send the request once.
          {action.target.trim() === '' && ' Either makes a variable for the reply.'}
        </p>
      ) : (
        <SampleReplies at={at} action={action} onEdit={setEdited} />
      )}
      <div className={styles.buttons}>
        <Button
          size="sm"
          icon={isBusy ? X : Send}
          disabled={!isBusy && (hasErrors || action.disabled)}
          onClick={isBusy ? clear : () => (isAnswered ? send() : setIsAskingSecrets(true))}
        >
          {isBusy ? 'Stop waiting' : 'Send'}
        </Button>
        {isBusy && <Spinner label="Waiting for the reply" />}
        {replies.length === 0 && (
          <Button size="sm" icon={ClipboardPaste} onClick={() => setEdited(0)}>
            Paste a reply
          </Button>
        )}
        {secrets.length > 0 && isAnswered && !isBusy && (
          <Button size="sm" variant="ghost" onClick={() => setIsAskingSecrets(true)}>
            Send with other secrets
          </Button>
        )}
      </div>
      {hasErrors && <p className={styles.help}>Send works once the fields above are complete.</p>}
      <div aria-live="polite" className={styles.result}>
        {result && (
          <div ref={bringIntoView}>
            <SendResultView at={at} result={result} onDone={clear} onPaste={pasteInstead} />
          </div>
        )}
      </div>
      {isAskingSecrets && (
        <SecretsDialog names={secrets} onSend={send} onClose={() => setIsAskingSecrets(false)} />
      )}
      <Suspense>
        {edited !== undefined && (
          <SampleReplyDialog
            at={at}
            position={edited}
            sampleReply={replies[edited]}
            onClose={() => setEdited(undefined)}
          />
        )}
      </Suspense>
    </FormSection>
  );
}
