import { type PlaceStep, startsWith } from '../../../authoring/trace/index.ts';
import type { DataKey } from '../../../engine/runtime/index.ts';
import type { Tone } from '../../ui/index.ts';

/** A note on the values at a place. */
export interface Mark {
  steps: readonly PlaceStep[];
  tone: Tone;
  /** A word or two, shown beside the value. */
  label: string;
  /** Shown after the label where there is room, and as a tooltip. */
  detail?: string;
}

export const markAt = (marks: readonly Mark[], steps: readonly PlaceStep[]): Mark | undefined =>
  marks.find((mark) => mark.steps.length === steps.length && startsWith(steps, mark.steps));

/** The first of the places that a mark is on. */
export const firstPlaceOf = ({ steps }: Mark): DataKey[] => steps.map((step) => step ?? 0);
