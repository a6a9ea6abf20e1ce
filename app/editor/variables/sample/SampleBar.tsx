import { CircleAlert, FolderOpen, Plus, Trash2, WrapText } from 'lucide-react';
import type { ReactNode } from 'react';
import { LARGE_SAMPLE } from '../../../authoring/samples/index.ts';
import { formatDefinition } from '../../../engine/formats/index.ts';
import { jsonText } from '../../../engine/json/index.ts';
import { samplesOf } from '../../../engine/project/index.ts';
import { Button, chooseFiles, IconButton, Select } from '../../ui/index.ts';
import { FORMAT_OPTIONS } from '../file/FormFields.tsx';
import styles from './sample.module.css';
import { isBlankDraft, type Drafts } from './useDrafts.ts';

/** The list of samples, and what can be done with the one that is shown. */
export function SampleBar({
  drafts,
  onFiles,
}: {
  drafts: Drafts;
  onFiles: (files: File[]) => void;
}): ReactNode {
  const { draft, reading, isPending } = drafts.current;
  const format = draft.format ?? reading?.format ?? 'json';
  const canTidy =
    format === 'json' && !isPending && reading?.json !== undefined && draft.text.length <= LARGE_SAMPLE;

  function tidy(): void {
    const [value] = samplesOf({ samples: [draft.text] });
    if (value !== undefined) drafts.change({ text: jsonText(value, { indent: 2 }) });
  }

  return (
    <div className={styles.bar}>
      <div role="group" aria-label="Samples" className={styles.tabs}>
        {drafts.states.map((state, index) => (
          <button
            key={state.draft.id}
            type="button"
            aria-pressed={state.draft === draft}
            className={styles.tab}
            onClick={() => drafts.select(state.draft.id)}
          >
            <span className="truncate">{state.draft.fileName ?? `Sample ${index + 1}`}</span>
            {state.reading?.fault && (
              <CircleAlert role="img" aria-hidden={false} aria-label="cannot be read" />
            )}
          </button>
        ))}
      </div>
      <IconButton
        size="sm"
        icon={Plus}
        label="Add a sample"
        className={styles.add}
        disabled={isBlankDraft(draft)}
        onClick={() => drafts.add({ text: '' })}
      />
      <Select
        size="sm"
        aria-label="Format"
        className={styles.format}
        value={format}
        options={FORMAT_OPTIONS.filter(({ value }) => !formatDefinition(value).binary === !draft.bytes)}
        onChange={(chosen) => drafts.change({ format: chosen })}
      />
      <Button
        size="sm"
        icon={FolderOpen}
        onClick={async () => onFiles(await chooseFiles({ multiple: true }))}
      >
        Choose a file
      </Button>
      <IconButton size="sm" icon={WrapText} label="Tidy the layout" disabled={!canTidy} onClick={tidy} />
      <IconButton
        size="sm"
        icon={Trash2}
        label="Remove this sample"
        disabled={drafts.states.length === 1 && isBlankDraft(draft)}
        onClick={drafts.removeCurrent}
      />
    </div>
  );
}
