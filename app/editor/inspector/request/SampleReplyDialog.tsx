import { useState, type ReactNode } from 'react';
import {
  headerLines,
  parseHeaderLines,
  readSampleReply,
  sampleReplyText,
} from '../../../authoring/edits/index.ts';
import { jsonText, messageOf, parseJson } from '../../../engine/json/index.ts';
import { JSON_TYPE } from '../../../engine/types/index.ts';
import {
  Alert,
  Button,
  Checkbox,
  Dialog,
  DiscardPrompt,
  Field,
  TextArea,
  TextField,
} from '../../ui/index.ts';
import {
  askWorker,
  isBlankDraft,
  replacingCurrent,
  SampleDrop,
  SampleText,
  useDrafts,
} from '../../variables/index.ts';
import { keepSampleReply } from './edits.ts';
import styles from './request.module.css';

interface SampleReplyDialogProps {
  at: string;
  position: number;
  /** Absent for a new one. */
  sampleReply: string | undefined;
  onClose: () => void;
}

function textsOf(
  sampleReply: string | undefined,
): Record<'status' | 'headers' | 'body', string> & { isText: boolean } {
  const reply = readSampleReply(sampleReply);
  if (!reply) return { status: '200', headers: '', body: '', isText: false };
  const { status, headers, body } = reply;
  const isText = typeof body === 'string';
  return {
    status: String(status),
    headers: headerLines(headers),
    body: isText ? body : jsonText(body, { indent: 2 }),
    isText,
  };
}

export function SampleReplyDialog({ at, position, sampleReply, onClose }: SampleReplyDialogProps): ReactNode {
  const [stored] = useState(() => textsOf(sampleReply));
  const [status, setStatus] = useState(stored.status);
  const [lines, setLines] = useState(stored.headers);
  const [isText, setIsText] = useState(stored.isText);
  const [isLeaving, setIsLeaving] = useState(false);
  const [fault, setFault] = useState<string>();
  const drafts = replacingCurrent(useDrafts([stored.body], JSON_TYPE));
  const { draft } = drafts.current;
  const { headers, fault: headersFault } = parseHeaderLines(lines);
  const statusFault = /^[1-5]\d\d$/.test(status.trim()) ? undefined : 'A number from 100 to 599 is needed.';
  const isEdited = status !== stored.status || lines !== stored.headers || draft.text !== stored.body;

  function save(): void {
    try {
      const json = isText || isBlankDraft(draft) ? null : parseJson(draft.text);
      keepSampleReply(
        at,
        sampleReplyText({ status: Number(status), headers, body: isText ? draft.text : json }),
        position,
      );
      onClose();
    } catch (error) {
      setFault(`The body is not JSON. Mend it, or mark it as plain text. ${messageOf(error)}`);
    }
  }

  async function takeFile([file]: File[]): Promise<void> {
    try {
      if (file) drafts.add(await askWorker('decode', { file }));
    } catch (error) {
      setFault(`The file cannot be read. ${messageOf(error)}`);
    }
  }

  /** With changes it only asks, and asked again it goes back to editing. */
  const leave = (): void => (isEdited ? setIsLeaving(!isLeaving) : onClose());
  const footer = isLeaving ? (
    <DiscardPrompt onDiscard={onClose} onKeep={() => setIsLeaving(false)} />
  ) : (
    <>
      <Button onClick={leave}>Cancel</Button>
      <Button variant="primary" disabled={Boolean(statusFault ?? headersFault)} onClick={save}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      flush
      size="lg"
      title="Sample reply"
      description="Previews and tests use it in place of sending the request."
      footer={footer}
      onClose={leave}
    >
      <div className={styles.columns}>
        <div className={styles.body}>
          {isText ? (
            <TextArea
              code
              aria-label="Body"
              value={draft.text}
              onChange={(text) => drafts.change({ text })}
            />
          ) : (
            <SampleText
              drafts={drafts}
              label="Body"
              placeholder="Paste the reply's body as JSON, or drop a file."
            />
          )}
        </div>
        <div className={styles.settings}>
          <Field label="Status" error={statusFault}>
            <TextField inputMode="numeric" value={status} onChange={setStatus} />
          </Field>
          <Field label="Headers" help="Optional. One a line, as name: value." error={headersFault}>
            <TextArea code rows={6} value={lines} onChange={setLines} />
          </Field>
          <Checkbox label="The body is plain text" checked={isText} onChange={setIsText} />
          {fault && <Alert tone="danger">{fault}</Alert>}
        </div>
        <SampleDrop hint="Drop the file to use it as the body" onFiles={takeFile} />
      </div>
    </Dialog>
  );
}
