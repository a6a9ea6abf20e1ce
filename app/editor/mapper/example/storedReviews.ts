// The reviews of the latest searches, one for each project, so that their marks outlast a reload.
import type { Mapping, Project } from '../../../engine/project/index.ts';
import type { Note } from '../../../engine/suggest/index.ts';
import { readPreference, writePreference } from '../../ui/index.ts';

export interface ReviewNote extends Note {
  /** What the search put at the note's place. The note stands for as long as that does. */
  value: unknown;
}

export interface Review {
  projectId: string | undefined;
  /** The pointer of the mapping. */
  at: string;
  /** The mapping as the search gave it, which tells the user's later changes from it. */
  found: Mapping;
  exampleCount: number;
  /** The project before the search; undefined where the search made it, or cannot be undone. */
  before: Project | undefined;
  notes: readonly ReviewNote[];
  isDismissed?: boolean;
}

const PREFERENCE = 'reviews.1';
const MOST_KEPT = 20;

/** A mapping's tables are Maps, which JSON does not have. */
const mapToJson = (_: string, value: unknown): unknown =>
  value instanceof Map ? { entries: [...value] } : value;

const mapFromJson = (_: string, value: { entries?: unknown } | null): unknown =>
  !Array.isArray(value) && Array.isArray(value?.entries) ? new Map(value.entries) : value;

function storedReviews(): Review[] {
  try {
    const stored: Review[] = JSON.parse(readPreference(PREFERENCE) ?? '[]', mapFromJson);
    return stored.filter(({ notes }) => Array.isArray(notes));
  } catch {
    return [];
  }
}

export const storedReview = (projectId: string | undefined): Review | undefined =>
  storedReviews().find((review) => review.projectId === projectId);

/** Without a review, it forgets the project's. */
export function storeReview(projectId: string | undefined, review: Review | undefined): void {
  const others = storedReviews().filter((other) => other.projectId !== projectId);
  const kept = review ? [{ ...review, before: undefined }, ...others] : others;
  writePreference(PREFERENCE, JSON.stringify(kept.slice(0, MOST_KEPT), mapToJson));
}
