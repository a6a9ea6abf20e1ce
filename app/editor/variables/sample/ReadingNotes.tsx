import { ArrowRight, Undo2, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Repair, RepairChange } from '../../../authoring/samples/index.ts';
import { counted } from '../../../engine/json/index.ts';
import { Alert, Button } from '../../ui/index.ts';
import styles from './sample.module.css';
import type { Drafts } from './useDrafts.ts';

const SHOWN_WARNINGS = 3;

function ChangeLine({ removed, added, line, count }: RepairChange): ReactNode {
  return (
    <li className={styles.repairLine}>
      {!(removed && added) && <span>{added ? 'Added' : 'Removed'}</span>}
      {removed && <del className="truncate">{removed}</del>}
      {removed && added && <ArrowRight role="img" aria-hidden={false} aria-label="became" />}
      {added && <ins className="truncate">{added}</ins>}
      <span>{count > 1 ? `${counted(count, 'time')}, from line ${line}` : `on line ${line}`}</span>
    </li>
  );
}

function RepairChanges({ changes, isListComplete }: Repair): ReactNode {
  return (
    <ul aria-label="What the repair changed" className={styles.repairs}>
      {changes.map((change, index) => (
        <ChangeLine key={index} {...change} />
      ))}
      {!isListComplete && <li>There are more changes further on.</li>}
    </ul>
  );
}

interface ReadingNotesProps {
  drafts: Drafts;
  /** Puts the cursor at an offset of the text; absent where the text is not all shown. */
  onGoTo?: (offset: number) => void;
}

/** What reading the current sample found: a fault with its repair, repeated keys, and what had to be assumed. */
export function ReadingNotes({ drafts, onGoTo }: ReadingNotesProps): ReactNode {
  const { draft, reading, isPending } = drafts.current;
  const { fault, repair, warnings = [] } = reading ?? {};
  const { repaired } = draft;
  const notices = [...(draft.notices ?? []), ...(reading?.notices ?? [])];
  const showPlace = (offset: number | undefined): ReactNode =>
    onGoTo &&
    offset !== undefined && (
      <Button size="sm" onClick={() => onGoTo(offset)}>
        Show the place
      </Button>
    );

  const repairButton = repair && (
    <Button
      size="sm"
      icon={Wrench}
      disabled={isPending}
      onClick={() => drafts.change({ text: repair.text, repaired: { repair, before: draft.text } })}
    >
      Repair
    </Button>
  );
  const undoButton = repaired && (
    <Button size="sm" icon={Undo2} onClick={() => drafts.change({ text: repaired.before })}>
      Undo the repair
    </Button>
  );
  return (
    <div className={styles.notes}>
      {fault && !repaired && (
        <Alert
          tone="danger"
          actions={
            <>
              {repairButton}
              {showPlace(fault.range?.[0])}
            </>
          }
        >
          {fault.message}
        </Alert>
      )}
      {repaired && (
        <Alert tone="success" title="Repaired" actions={undoButton}>
          <RepairChanges {...repaired.repair} />
        </Alert>
      )}
      {warnings.length > 0 && (
        <Alert tone="warning" actions={showPlace(warnings[0]?.range[0])}>
          {warnings.slice(0, SHOWN_WARNINGS).map(({ message }, index) => (
            <p key={index}>{message}</p>
          ))}
          {warnings.length > SHOWN_WARNINGS && <p>More keys are repeated further on.</p>}
        </Alert>
      )}
      {notices.length > 0 && <Alert>{notices.join(' ')}</Alert>}
    </div>
  );
}
