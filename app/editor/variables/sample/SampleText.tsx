import { useMemo, useRef, type ClipboardEvent, type ReactNode } from 'react';
import { LARGE_SAMPLE } from '../../../authoring/samples/index.ts';
import { formatDefinition, type FormatDefinition } from '../../../engine/formats/index.ts';
import { CodeEditor, type CodeMarker, type MonacoEditor } from '../../monaco/index.ts';
import { ReadingNotes } from './ReadingNotes.tsx';
import styles from './sample.module.css';
import { type Drafts, NO_FILE } from './useDrafts.ts';

const LANGUAGES: Readonly<Record<FormatDefinition['structure'], string>> = {
  json: 'json',
  table: 'plaintext',
  markup: 'xml',
};
/** How much of a large sample is shown. */
const SHOWN_START = 8000;
const OPTIONS = { wordWrap: 'on', quickSuggestions: false } as const;

interface SampleTextProps {
  drafts: Drafts;
  label?: string;
  placeholder?: string;
  autoFocus?: boolean;
  /** Shown in place of the text of a workbook, which has none. */
  workbook?: ReactNode;
}

/** The text of the current sample, with what is wrong with it. A large one never reaches the code editor whole. */
export function SampleText({
  drafts,
  label = 'Sample text',
  placeholder = 'Paste or type JSON, CSV or XML here, or drop a file, such as an Excel workbook.',
  autoFocus = true,
  workbook,
}: SampleTextProps): ReactNode {
  const { draft, reading, isPending } = drafts.current;
  const editor = useRef<MonacoEditor>(undefined);
  const isLarge = draft.text.length > LARGE_SAMPLE;

  const markers = useMemo((): CodeMarker[] => {
    if (!reading || isPending || isLarge) return [];
    const { fault, warnings } = reading;
    const faults = fault?.range ? [{ range: fault.range, message: fault.message }] : [];
    return [...faults, ...warnings.map((warning) => ({ ...warning, severity: 'warning' as const }))];
  }, [reading, isPending, isLarge]);

  function takeLargePaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain');
    if (text.length <= LARGE_SAMPLE && !isLarge) return;
    event.preventDefault();
    event.stopPropagation();
    const model = editor.current?.getModel();
    const replacesAll = model && editor.current?.getSelection()?.equalsRange(model.getFullModelRange());
    if (replacesAll) drafts.change({ ...NO_FILE, text });
    else drafts.add({ text });
  }

  function goTo(offset: number): void {
    const position = editor.current?.getModel()?.getPositionAt(offset);
    if (!position) return;
    editor.current?.setPosition(position);
    editor.current?.revealPositionInCenterIfOutsideViewport(position);
    editor.current?.focus();
  }

  return (
    <>
      <div className={styles.text} onPasteCapture={draft.bytes ? undefined : takeLargePaste}>
        {draft.bytes ? (
          workbook
        ) : (
          <CodeEditor
            key={`${draft.id} ${isLarge}`}
            {...{ autoFocus, label, placeholder }}
            language={LANGUAGES[formatDefinition(draft.format ?? reading?.format ?? 'json').structure]}
            value={isLarge ? `${draft.text.slice(0, SHOWN_START)}…` : draft.text}
            readOnly={isLarge}
            markers={markers}
            options={OPTIONS}
            onChange={(text) => drafts.change({ text })}
            onMount={(created) => {
              editor.current = created;
              return undefined;
            }}
          />
        )}
      </div>
      <ReadingNotes drafts={drafts} onGoTo={isLarge ? undefined : goTo} />
    </>
  );
}
