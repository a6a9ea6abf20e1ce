import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { choiceSummaries, type SummaryPiece } from '../../../authoring/mapping/index.ts';
import { DOUBTS } from '../../../engine/suggest/index.ts';
import { editAt } from '../../store/index.ts';
import { Button } from '../../ui/index.ts';
import { NOTE_LOOKS } from './noteLooks.ts';
import { acceptNote, keyWords } from './review.ts';
import type { ReviewNote } from './storedReviews.ts';
import styles from './suggest.module.css';

interface NoteChoicesProps {
  note: ReviewNote;
  /** Absent where the choices stand beside their row. */
  onShow?: () => void;
  onSettled: () => void;
}

/** What a choice does not share with every other stands out. */
function ChoiceWords({ pieces, all }: { pieces: SummaryPiece[]; all: SummaryPiece[][] }): ReactNode {
  const isShared = (text: string): boolean =>
    all.every((other) => other.some((piece) => piece.text === text));
  return (
    <span className={styles.choiceWords}>
      {pieces.map(({ text }, index) => (isShared(text) ? text : <strong key={index}>{text}</strong>))}
    </span>
  );
}

/** One note, with the expression in use and the others that fit as well. */
export function NoteChoices({ note, onShow, onSettled }: NoteChoicesProps): ReactNode {
  const { key, kind, at, value, alternatives, doubt } = note;
  const choices = kind !== 'unexplained' && typeof value === 'string' ? [value, ...alternatives] : [];
  const summaries = choiceSummaries(choices);

  function pick(text: string): void {
    if (text === value) acceptNote(note);
    else editAt(`Choose the source of ${keyWords(key)}`, at, text);
    onSettled();
  }

  return (
    <div role="group" aria-label={keyWords(key)} className={styles.note}>
      <div className={styles.noteTitle}>
        <strong className="truncate">{keyWords(key)}</strong>
        {onShow && (
          <Button size="sm" variant="ghost" onClick={onShow}>
            Show its row
          </Button>
        )}
      </div>
      <p>{doubt ? `${DOUBTS[doubt]} ${NOTE_LOOKS[kind].advice}` : NOTE_LOOKS[kind].help}</p>
      {choices.map((text, index) => (
        <button key={text} type="button" title={text} className={styles.choice} onClick={() => pick(text)}>
          <ChoiceWords pieces={summaries[index] ?? []} all={summaries} />
          <span className={styles.verb}>
            {text === value && <Check aria-hidden />}
            {text === value ? 'Keep' : 'Use'}
          </span>
        </button>
      ))}
    </div>
  );
}
