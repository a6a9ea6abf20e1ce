import { useMemo, type ReactNode } from 'react';
import { readSampleReply } from '../../../authoring/edits/index.ts';
import { jsonText } from '../../../engine/json/index.ts';
import { Alert, Badge } from '../../ui/index.ts';
import styles from './request.module.css';

const SHOWN_LENGTH = 160;

interface ReplyCardProps {
  title: string;
  sampleReply: string;
  /** Small controls at the end of the title's line. */
  tools?: ReactNode;
  children?: ReactNode;
}

/** A reply's status and the start of its body. */
export function ReplyCard({ title, sampleReply, tools, children }: ReplyCardProps): ReactNode {
  const shown = useMemo(() => {
    const reply = readSampleReply(sampleReply);
    return reply && { status: reply.status, body: jsonText(reply.body) };
  }, [sampleReply]);
  return (
    <div role="group" aria-label={title} className={styles.card}>
      <div className={styles.cardTitle}>
        {shown && <Badge tone={shown.status < 400 ? 'success' : 'warning'}>{shown.status}</Badge>}
        <strong>{title}</strong>
        {tools}
      </div>
      {shown ? (
        <code>{shown.body.length > SHOWN_LENGTH ? `${shown.body.slice(0, SHOWN_LENGTH)}…` : shown.body}</code>
      ) : (
        <Alert tone="danger">It cannot be read. Paste a new one.</Alert>
      )}
      {children}
    </div>
  );
}
