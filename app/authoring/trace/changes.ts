import { excerpt, type Json, stepsOf } from '../../engine/json/index.ts';
import type { Difference } from '../../engine/run/index.ts';
import type { DataKey } from '../../engine/runtime/index.ts';
import { stepsInto } from './places.ts';

/** One value that came, went or changed. The side on which it is absent has no text. */
export interface Change {
  steps: DataKey[];
  before?: string;
  after?: string;
}

const TEXT_LENGTH = 200;

const textOf = (json: Json | undefined): string | undefined =>
  json === undefined ? undefined : excerpt(json, TEXT_LENGTH);

/** Differences in a form whose size does not depend on the data. `later` is the second of the values compared. */
export const changesOf = (differences: readonly Difference[], later: Json): Change[] =>
  differences.map(({ path, expected, actual }) => ({
    steps: stepsInto(later, stepsOf(path)),
    before: textOf(expected),
    after: textOf(actual),
  }));
