/** Why a choice is marked as unsure, where that is not just that others fit too. Each is a sentence for the user. */
export const DOUBTS = {
  chance: 'The value is so short or common that it may agree with the input by chance.',
  limit: 'The examples show only roughly where the limit lies.',
  table: 'The examples may not show every value that can come.',
  fitted: 'A fixed amount in it was worked out from too few values.',
  rounding: 'The examples do not show whether it is to be rounded.',
  cut: 'The examples do not show whether other texts are cut in the same place.',
  position: 'It goes by position in a list, which may be chance.',
  keys: 'Only the keys that the examples have become items.',
  fixed: 'It is fixed, but looks as if it should depend on the input.',
  rivals: 'Something else fits a part of it as well.',
  source: 'It is worked out from a key that is unsure.',
  hurried: 'The search stopped early here, so something better may fit.',
} as const;

export type Doubt = keyof typeof DOUBTS;
