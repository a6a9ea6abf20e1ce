import { CircleAlert, FolderOpen, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../engine/json/index.ts';
import { optionsOf } from '../../../engine/project/index.ts';
import { useFlow, useProject } from '../../store/index.ts';
import { Alert, Button, chooseFiles, IconButton } from '../../ui/index.ts';
import { askWorker, isBlankDraft, SampleDrop, SampleText, WorkbookRows } from '../../variables/index.ts';
import sample from '../../variables/sample/sample.module.css';
import styles from './suggest.module.css';
import { TRIAL_PAIR } from './trialPair.ts';
import { isEmptyPair, type Pairs, type PairSide, SIDE_NAMES, SIDES } from './usePairs.ts';

const PLACEHOLDERS: Readonly<Record<PairSide, string>> = {
  input: 'Paste the data that you have (JSON, CSV or XML), or drop a file, such as an Excel workbook.',
  output: 'Paste what exactly that data should become, with the same values.',
};

function PairBar({ pairs }: { pairs: Pairs }): ReactNode {
  const isEmpty = pairs.all.every(isEmptyPair);
  const fillIn = (): void => SIDES.forEach((side) => pairs[side].add({ text: TRIAL_PAIR[side] }));
  return (
    <div className={sample.bar}>
      <div role="group" aria-label="Examples" className={sample.tabs}>
        {pairs.all.map((pair, index) => (
          <button
            key={pair.input.draft.id}
            type="button"
            aria-pressed={index === pairs.position}
            className={sample.tab}
            onClick={() => pairs.select(index)}
          >
            Example {index + 1}
            {SIDES.some((side) => pair[side].reading?.fault) && (
              <CircleAlert role="img" aria-hidden={false} aria-label="cannot be read" />
            )}
          </button>
        ))}
      </div>
      <Button
        size="sm"
        variant="ghost"
        icon={Plus}
        className={sample.add}
        disabled={isEmpty}
        onClick={pairs.add}
      >
        Add an example
      </Button>
      {isEmpty && (
        <Button size="sm" onClick={fillIn}>
          Try it with an order
        </Button>
      )}
      <IconButton
        size="sm"
        icon={Trash2}
        label="Remove this example"
        disabled={isEmpty && pairs.all.length === 1}
        onClick={pairs.removeCurrent}
      />
    </div>
  );
}

/** The list of pairs, and the shown pair's input and output side by side. */
export function PairEditor({ pairs }: { pairs: Pairs }): ReactNode {
  const { encoding } = optionsOf(useProject(), useFlow());
  const [fault, setFault] = useState<string>();
  const [startsWithInput] = useState(() => !isBlankDraft(pairs.input.current.draft));
  const focused: PairSide = startsWithInput && pairs.all.length === 1 ? 'output' : 'input';

  async function takeFile(side: PairSide, file: File | undefined): Promise<void> {
    if (!file) return;
    setFault(undefined);
    try {
      pairs[side].add({ ...(await askWorker('decode', { file, encoding })), fileName: file.name });
    } catch (error) {
      setFault(`${file.name} cannot be read. ${messageOf(error)}`);
    }
  }

  /** The first file goes to the side that it is dropped on, and a second to the other. */
  function takeDrop(files: File[], { clientX }: DragEvent): void {
    const sides = clientX < window.innerWidth / 2 ? SIDES : SIDES.toReversed();
    sides.forEach((side, index) => void takeFile(side, files[index]));
  }

  return (
    <>
      <PairBar pairs={pairs} />
      <div className={styles.sides}>
        {SIDES.map((side) => (
          <div key={side} role="group" aria-label={SIDE_NAMES[side]} className={sample.column}>
            <div className={styles.sideTitle}>
              <h3>{SIDE_NAMES[side]}</h3>
              <span className="truncate">{pairs[side].current.draft.fileName}</span>
              <Button
                size="sm"
                variant="ghost"
                icon={FolderOpen}
                onClick={async () => takeFile(side, (await chooseFiles())[0])}
              >
                Choose a file
              </Button>
            </div>
            <SampleText
              drafts={pairs[side]}
              label={SIDE_NAMES[side]}
              placeholder={PLACEHOLDERS[side]}
              autoFocus={side === focused}
              workbook={<WorkbookRows drafts={pairs[side]} />}
            />
          </div>
        ))}
        <SampleDrop hint="Drop the input on the left, or the wanted output on the right" onFiles={takeDrop} />
      </div>
      <div className={sample.notes}>{fault && <Alert tone="danger">{fault}</Alert>}</div>
    </>
  );
}
