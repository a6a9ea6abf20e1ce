import type { ReactNode } from 'react';
import type { TargetNode } from '../../../authoring/mapping/index.ts';
import { isWithin } from '../../../engine/json/index.ts';
import { Badge } from '../../ui/index.ts';
import { RowButton } from '../rows/RowParts.tsx';
import { useMapper } from '../state.ts';
import { NOTE_KINDS, NOTE_LOOKS } from './noteLooks.ts';
import { openNotes, useReview } from './review.ts';
import styles from './suggest.module.css';

/** The search's notes on a row of the field mapper; on a folded row, also those under it. */
export function ReviewMark({ node, isFolded }: { node: TargetNode; isFolded: boolean }): ReactNode {
  const isOnRow = (at: string): boolean =>
    isWithin(at, node.id) && (isFolded || !node.children.some(({ id }) => isWithin(at, id)));
  const notes = useReview(useMapper().model.target.id)?.notes.filter(({ at }) => isOnRow(at)) ?? [];
  const kind = NOTE_KINDS.find((candidate) => notes.some((note) => note.kind === candidate));
  if (!kind) return null;
  const { icon, tone, mark } = NOTE_LOOKS[kind];
  return (
    <RowButton
      aria-label={`Review ${node.name}: ${mark}`}
      className={styles.mark}
      onClick={({ currentTarget }) => openNotes(notes, currentTarget)}
    >
      <Badge tone={tone} icon={icon}>
        {mark}
      </Badge>
    </RowButton>
  );
}
