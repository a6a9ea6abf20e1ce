import { Files, Pencil, Plus, Shapes, X } from 'lucide-react';
import { Suspense, useState, type ReactNode } from 'react';
import {
  actionAt,
  containersOf,
  readSampleReply,
  sampleRepliesOf,
  typedBodyOf,
  withoutSampleReply,
} from '../../../authoring/edits/index.ts';
import { isLoop, listIteratedBy } from '../../../engine/flow/index.ts';
import type { RequestAction } from '../../../engine/project/index.ts';
import { definitionPointer } from '../../../engine/schema/index.ts';
import { edit, reveal, useProject } from '../../store/index.ts';
import { Button, IconButton, lazyPart } from '../../ui/index.ts';
import { ReplyCard } from './ReplyCard.tsx';
import { ReplyTypeDialog } from './ReplyTypeDialog.tsx';
import styles from './request.module.css';

const PagingDialog = lazyPart(async () => (await import('./PagingDialog.tsx')).PagingDialog);

interface SampleRepliesProps {
  at: string;
  action: RequestAction;
  /** Opens the reply at a position, or a new one past the last. */
  onEdit: (position: number) => void;
}

/** The replies that previews use, and the ways on from them: a type for the body, or all pages. */
export function SampleReplies({ at, action, onEdit }: SampleRepliesProps): ReactNode {
  const project = useProject();
  const [dialog, setDialog] = useState<'type' | 'paging'>();
  const close = (): void => setDialog(undefined);
  const replies = sampleRepliesOf(action);
  const first = readSampleReply(replies[0]);
  const typed = typedBodyOf(project, at);
  const loops = containersOf(at)
    .flatMap((pointer) => actionAt(project, pointer) ?? [])
    .filter(isLoop);
  const isPaged = loops.some((loop) => !listIteratedBy(loop));

  const remove = (position: number): void =>
    edit('Remove the sample reply', (current) => withoutSampleReply(current, at, position), {
      announce: 'Removed the sample reply',
    });

  const card = (sampleReply: string, position: number): ReactNode => {
    const name = replies.length > 1 ? `sample reply ${position + 1}` : 'the sample reply';
    const tools = (
      <>
        <IconButton size="sm" icon={Pencil} label={`Edit ${name}`} onClick={() => onEdit(position)} />
        <IconButton size="sm" icon={X} label={`Remove ${name}`} onClick={() => remove(position)} />
      </>
    );
    const title = replies.length > 1 ? `Sample reply ${position + 1}` : 'Sample reply';
    return <ReplyCard key={position} title={title} sampleReply={sampleReply} tools={tools} />;
  };

  return (
    <>
      {replies.map(card)}
      {typed && (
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
      )}
      {!typed && !isPaged && (
        <p className={styles.help}>
          To map the body's keys, give it a type first. If it is one page of a longer list, get them all.
        </p>
      )}
      <div className={styles.buttons}>
        {!typed && (
          <Button size="sm" icon={Shapes} onClick={() => setDialog('type')}>
            Make a type from the body
          </Button>
        )}
        {first && !isPaged && (
          <Button size="sm" icon={Files} onClick={() => setDialog('paging')}>
            Get all pages
          </Button>
        )}
        {loops.length > 0 && (
          <Button size="sm" icon={Plus} onClick={() => onEdit(replies.length)}>
            Add a reply for the next pass
          </Button>
        )}
      </div>
      {dialog === 'type' && <ReplyTypeDialog at={at} onClose={close} />}
      <Suspense>
        {dialog === 'paging' && first && (
          <PagingDialog at={at} action={action} reply={first} onClose={close} />
        )}
      </Suspense>
    </>
  );
}
