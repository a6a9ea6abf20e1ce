import { ClipboardPaste, Pencil, Send, Shapes, X } from 'lucide-react';
import { Suspense, useState, type ReactNode } from 'react';
import { typedBodyOf } from '../../../authoring/edits/index.ts';
import { isError } from '../../../engine/json/index.ts';
import type { RequestAction } from '../../../engine/project/index.ts';
import { definitionPointer } from '../../../engine/schema/index.ts';
import { FormSection } from '../../mapper/index.ts';
import { editAt, reveal, useAnalysis, useFlow } from '../../store/index.ts';
import { Button, IconButton, lazyPart, Spinner } from '../../ui/index.ts';
import { ReplyCard } from './ReplyCard.tsx';
import { ReplyTypeDialog } from './ReplyTypeDialog.tsx';
import styles from './request.module.css';
import { secretsOf, useSecrets } from './secrets.ts';
import { SecretsDialog } from './SecretsDialog.tsx';
import { SendResultView } from './SendResultView.tsx';
import { useSend } from './useSend.ts';

const SampleReplyDialog = lazyPart(async () => (await import('./SampleReplyDialog.tsx')).SampleReplyDialog);

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

/** The sample reply that previews use, the Send button, and the way from a reply to a type. */
export function ReplySection({ at, action }: { at: string; action: RequestAction }): ReactNode {
  const analysis = useAnalysis();
  const secrets = secretsOf(useFlow());
  const known = useSecrets();
  const { isBusy, result, send, clear } = useSend(at, action);
  const [dialog, setDialog] = useState<'sample' | 'type' | 'secrets'>();
  const close = (): void => setDialog(undefined);
  const { sampleReply } = action;
  const typed = typedBodyOf(analysis.project, at);
  const hasErrors = analysis
    .problemsWithin(at)
    .some((problem) => isError(problem) && problem.at !== `${at}/target`);
  const isAnswered = secrets.every((name) => known.has(name));

  const remove = (): void =>
    editAt('Remove the sample reply', `${at}/sampleReply`, undefined, {
      announce: 'Removed the sample reply',
    });

  function pasteInstead(): void {
    clear();
    setDialog('sample');
  }

  const tools = (
    <>
      <IconButton size="sm" icon={Pencil} label="Edit the sample reply" onClick={() => setDialog('sample')} />
      <IconButton size="sm" icon={X} label="Remove the sample reply" onClick={remove} />
    </>
  );
  return (
    <FormSection title="Reply">
      {sampleReply === undefined ? (
        <p className={styles.help}>
          The preview sends nothing: it needs a sample reply. Paste one, or really send the request once.
          {action.target.trim() === '' && ' Either makes a variable for the reply.'}
        </p>
      ) : (
        <ReplyCard title="Sample reply" sampleReply={sampleReply} tools={tools}>
          {typed ? (
            <p className={styles.help}>
              The next action checks the body as{' '}
              <button
                type="button"
                className={styles.link}
                onClick={() => reveal(definitionPointer(typed.typeName))}
              >
                {typed.typeName}
              </button>
              . Map its keys from <code>{typed.target}</code>.
            </p>
          ) : (
            <>
              <p className={styles.help}>To map the body's keys, give it a type first.</p>
              <Button size="sm" icon={Shapes} onClick={() => setDialog('type')}>
                Make a type from the body
              </Button>
            </>
          )}
        </ReplyCard>
      )}
      <div className={styles.buttons}>
        <Button
          size="sm"
          icon={isBusy ? X : Send}
          disabled={!isBusy && (hasErrors || action.disabled)}
          onClick={isBusy ? clear : () => (isAnswered ? send() : setDialog('secrets'))}
        >
          {isBusy ? 'Stop waiting' : 'Send'}
        </Button>
        {isBusy && <Spinner label="Waiting for the reply" />}
        {sampleReply === undefined && (
          <Button size="sm" icon={ClipboardPaste} onClick={() => setDialog('sample')}>
            Paste a reply
          </Button>
        )}
        {secrets.length > 0 && isAnswered && !isBusy && (
          <Button size="sm" variant="ghost" onClick={() => setDialog('secrets')}>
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
      {dialog === 'secrets' && <SecretsDialog names={secrets} onSend={send} onClose={close} />}
      {dialog === 'type' && <ReplyTypeDialog at={at} onClose={close} />}
      <Suspense>
        {dialog === 'sample' && <SampleReplyDialog at={at} action={action} onClose={close} />}
      </Suspense>
    </FormSection>
  );
}
