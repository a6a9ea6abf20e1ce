// The ways in for the main input: choosing and pasting. The page around the screen takes drops.
import clsx from 'clsx';
import { ClipboardPaste, FileUp, Play } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Converter } from '../../engine/export/index.ts';
import { FORMATS, formatsInWords } from '../../engine/formats/index.ts';
import { Button, Dialog, isTextEntry, TextArea } from '../ui/index.ts';
import { addConversions, useBatch } from './batch.ts';
import styles from './convert.module.css';
import { FileButton } from './FileButton.tsx';

/** The byte-order mark says that it is UTF-8, whatever encoding the flow expects of files. */
function convertText(text: string): void {
  if (text.trim() !== '') addConversions([new File(['\ufeff', text], 'Pasted')]);
}

function convertPasted({ clipboardData, target }: ClipboardEvent): void {
  if (!clipboardData || isTextEntry(target) || document.querySelector('[data-modal]')) return;
  // A spreadsheet puts a picture of its cells beside their text.
  const text = clipboardData.getData('text/plain');
  const files = [...clipboardData.files].filter(({ type }) => !type.startsWith('image/'));
  if (files.length > 0) addConversions(files);
  else convertText(text);
}

function PasteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState('');
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={text.trim() === ''}>
        Convert
      </Button>
    </>
  );
  return (
    <Dialog
      title="Paste text or cells"
      description="From a spreadsheet, copy the cells together with their header row."
      footer={footer}
      onSubmit={() => (onClose(), convertText(text))}
      onClose={onClose}
    >
      <TextArea code rows={12} wrap="off" aria-label="Text to convert" value={text} onChange={setText} />
    </Dialog>
  );
}

function FileIntake({
  name,
  description,
  isEmpty,
}: {
  name: string;
  description?: string;
  isEmpty: boolean;
}): ReactNode {
  const [isPasting, setIsPasting] = useState(false);
  useEffect(() => {
    window.addEventListener('paste', convertPasted);
    return () => window.removeEventListener('paste', convertPasted);
  }, []);
  return (
    <>
      <FileUp aria-hidden />
      <p>
        <strong>
          Drop files for <span className={styles.inputName}>{name}</span> here
        </strong>
        <span className={styles.muted}>{description ?? formatsInWords(FORMATS)}</span>
      </p>
      <div className={styles.buttons}>
        <FileButton
          multiple
          inputName={name}
          variant={isEmpty ? 'primary' : 'secondary'}
          onFiles={addConversions}
        >
          Choose files
        </FileButton>
        <Button icon={ClipboardPaste} onClick={() => setIsPasting(true)}>
          Paste
        </Button>
      </div>
      {isPasting && <PasteDialog onClose={() => setIsPasting(false)} />}
    </>
  );
}

export function Intake({ converter: { main, title } }: { converter: Converter }): ReactNode {
  const isEmpty = useBatch(({ conversions }) => conversions.length === 0);
  return (
    <div className={clsx(styles.intake, isEmpty && styles.inviting)}>
      {main ? (
        <FileIntake name={main.name} description={main.description} isEmpty={isEmpty} />
      ) : (
        <>
          <p>
            <strong>This flow needs no file</strong>
          </p>
          <Button
            icon={Play}
            variant={isEmpty ? 'primary' : 'secondary'}
            onClick={() => addConversions([title])}
          >
            Run it now
          </Button>
        </>
      )}
    </div>
  );
}
