// What the last search left for the user to look at. It is kept in this browser, and is not part of the project.
import { create } from 'zustand';
import { getAt } from '../../../engine/json/index.ts';
import { type EditorState, useEditor } from '../../store/index.ts';
import { type Review, type ReviewNote, storedReview, storeReview } from './storedReviews.ts';

interface ReviewState {
  review?: Review;
  /** The notes whose choices are open, and the element that they open beside. */
  opened?: { notes: readonly ReviewNote[]; anchor: HTMLElement };
}

export const useReviewState = create<ReviewState>(() => ({
  review: storedReview(useEditor.getState().projectId),
}));

const isInForce = ({ projectId, before }: Review, state: EditorState): boolean =>
  projectId === state.projectId && (!before || state.past.some((step) => step.before.project === before));

/** The last search in the open project, unless it was undone. */
export function currentReview(): Review | undefined {
  const { review } = useReviewState.getState();
  return review && isInForce(review, useEditor.getState()) ? review : undefined;
}

/** The review of the mapping at a pointer, with only the notes that still stand. */
export function useReview(at: string): Review | undefined {
  const review = useReviewState((state) => state.review);
  const isShown = review?.at === at && !review.isDismissed;
  const project = useEditor((state) => (isShown && isInForce(review, state) ? state.project : undefined));
  if (!review || !project) return undefined;
  return { ...review, notes: review.notes.filter((note) => getAt(project, note.at) === note.value) };
}

useReviewState.subscribe(({ review }, previous) => {
  if (review && review !== previous.review) storeReview(review.projectId, currentReview());
});

useEditor.subscribe((state, previous) => {
  const { review } = useReviewState.getState();
  if (state.projectId !== previous.projectId)
    useReviewState.setState({ review: storedReview(state.projectId), opened: undefined });
  else if (review && state.past !== previous.past && isInForce(review, state) !== isInForce(review, previous))
    storeReview(review.projectId, currentReview());
});

function changeReview(change: (review: Review) => Partial<Review>): void {
  useReviewState.setState(({ review }) => ({ review: review && { ...review, ...change(review) } }));
}

export const acceptNote = (note: ReviewNote): void =>
  changeReview(({ notes }) => ({ notes: notes.filter((other) => other !== note) }));

export const dismissReview = (): void => changeReview(() => ({ isDismissed: true }));

export const openNotes = (notes: readonly ReviewNote[], anchor: HTMLElement): void =>
  useReviewState.setState({ opened: { notes, anchor } });

export const closeNotes = (): void => useReviewState.setState({ opened: undefined });

export const keyWords = (key: string): string => (key === '' ? 'the whole output' : key);
