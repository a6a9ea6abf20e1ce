import { Lightbulb, Plus } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { counted } from '../../../engine/json/index.ts';
import { openDialog, reveal } from '../../store/index.ts';
import { Button, Popover } from '../../ui/index.ts';
import { useMapper } from '../state.ts';
import { NoteChoices } from './NoteChoices.tsx';
import { NOTE_KINDS, NOTE_LOOKS } from './noteLooks.ts';
import { closeNotes, dismissReview, keyWords, openNotes, useReview, useReviewState } from './review.ts';
import type { ReviewNote } from './storedReviews.ts';
import styles from './suggest.module.css';

function verdictOn(notes: readonly ReviewNote[]): string {
  if (notes.some(({ doubt }) => doubt === 'hurried'))
    return 'The search stopped early. Check the marked keys.';
  const unexplained = notes.filter(({ kind }) => kind === 'unexplained').map(({ key }) => keyWords(key));
  if (unexplained.length > 0) return `Nothing in the input explains ${unexplained.join(', ')}.`;
  return notes.length > 0 ? 'Check the marked keys.' : 'Nothing is left to check.';
}

/** Stands over the field mapper after a search, and leads to what the search was not sure of. */
export function ReviewBar(): ReactNode {
  const { model, targets } = useMapper();
  const review = useReview(model.target.id);
  const opened = useReviewState((state) => state.opened);
  useEffect(() => closeNotes, []);
  if (!review) return null;
  const { notes, exampleCount } = review;
  const shown = notes.filter((note) => opened?.notes.includes(note));
  const barButton = opened?.anchor.closest('[role=tree]') ? undefined : opened?.anchor;

  /** What had the focus is about to go. */
  function backToRows(): void {
    closeNotes();
    targets.scroller.current?.focus();
  }

  function show({ at }: ReviewNote): void {
    reveal(at);
    backToRows();
  }

  function finish(): void {
    dismissReview();
    backToRows();
  }

  function closeChoices(): void {
    (barButton ?? targets.scroller.current)?.focus();
    closeNotes();
  }

  return (
    <div role="group" aria-label="Review of the found mapping" className={styles.review}>
      <Lightbulb aria-hidden />
      <p role="status" className="truncate" title={verdictOn(notes)}>
        <strong>Mapped from {counted(exampleCount, 'example')}.</strong> {verdictOn(notes)}
      </p>
      {NOTE_KINDS.map((kind) => {
        const { icon, noun } = NOTE_LOOKS[kind];
        const ofKind = notes.filter((note) => note.kind === kind);
        return (
          ofKind.length > 0 && (
            <Button
              key={kind}
              size="sm"
              variant="ghost"
              icon={icon}
              aria-haspopup="dialog"
              onClick={({ currentTarget }) => openNotes(ofKind, currentTarget)}
            >
              {counted(ofKind.length, noun)}
            </Button>
          )
        );
      })}
      <Button size="sm" icon={Plus} onClick={() => openDialog('example')}>
        Add another example
      </Button>
      <Button size="sm" variant="ghost" onClick={finish}>
        Done
      </Button>
      {opened && shown.length > 0 && (
        <Popover
          open
          flush
          label="Choices"
          anchor={opened.anchor}
          className={styles.notes}
          onOpenChange={closeChoices}
        >
          {shown.map((note, index) => (
            <NoteChoices
              key={index}
              note={note}
              onShow={barButton && (() => show(note))}
              onSettled={() => shown.length === 1 && backToRows()}
            />
          ))}
        </Popover>
      )}
    </div>
  );
}
