// What each transform adds to a column's cost, on the scale of `costs.ts`. The more often people write a transform,
// and the less often it fits by chance, the cheaper it is.

/** From a text to a text. Keeping it whole is cheapest, and a cut at a separator beats one by position. */
export const TEXT_COST = {
  trim: 0.5,
  upperOrLower: 0.6,
  capitalize: 0.9,
  padded: 1,
  /** On top of the split that gives the part. */
  initialOfPart: 1,
  /** The one cut by position that is common. */
  initial: 1.4,
  /** This gives the first part. */
  split: 1.5,
  /** These two are on top of the split. A place in the middle shifts with the count of parts. */
  lastPart: 0.05,
  middlePart: 0.5,
  /** Neither fits by chance. */
  encoded: 0.7,
  withoutAccents: 1,
  replace: 1.6,
  /** Splitting words at capitals goes further than replacing spaces. */
  nameStyle: 2.4,
  /** It gives the same as replacing spaces until a text has punctuation, and is then the one meant. */
  slug: 2.15,
  onlyDigits: 1.9,
  between: 1.9,
  initials: 1.9,
  beforeLastSeparator: 2.3,
  urlEncode: 1.8,
  digits: 2,
  /** Where the digits alone fit too, the simpler pattern wins. */
  decimal: 2.3,
  /** Close enough to the last part to be offered beside it. */
  afterFirstSeparator: 1.8,
  /** A cut by position gives any piece at all, so it is a last resort. */
  start: 2.2,
  /** As the last four digits of a card. */
  shortEnd: 2.4,
  /** A long end is more likely what follows a prefix than a count from the back. */
  withoutStart: 2.6,
  longEnd: 2.8,
  /** Two free positions fit anything. */
  middle: 3.2,
};

/** From a number or a Boolean to a text. */
export const SPELLING_COST = {
  /** A text cannot hold the value in a plainer way. */
  number: 0.15,
  boolean: 0.3,
  /** With two decimals, as money has. */
  fixed: 0.9,
  perRarerDecimals: 0.2,
  /** With `centsFixed`, this must beat `divided`: cents written as money are common. */
  fromCents: 1.2,
  centsFixed: 0.6,
  grouped: 1.5,
  multiplied: 1.8,
  divided: 2,
};

/** From a number to a number. */
export const NUMBER_COST = {
  /** By 100, as between cents and whole units. */
  scaled: 1,
  perRarerPower: 0.15,
  round: 1.2,
  perRarerDecimals: 0.1,
  /** It gives the same as negating where all examples are negative, and is the commoner. */
  abs: 1.3,
  negated: 1.4,
  /** Each agrees with `round` half of the time, and is meant less often. */
  floor: 1.6,
  ceil: 1.7,
  /** A well-known factor, or an offset that is fitted to the examples. */
  rate: 2.3,
  /** Any other factor. */
  freeRate: 2.9,
  length: 2.2,
  /** For a number that is written with grouping or a currency. */
  byLocale: 1.2,
};

/** Reading and writing dates. A whole date seldom fits by chance, so both together cost about one text transform. */
export const DATE_COST = {
  /** Only breaks ties between patterns. */
  perLaterPattern: 0.002,
  fromIso: 0.3,
  fromSeconds: 0.4,
  /** Seconds since 1970 in a text. */
  fromDigits: 0.6,
  fromPattern: 0.6,
  /** The date's own offset goes first. */
  inUtc: 0.6,
  /** On top of seconds, either way. */
  milliseconds: 0.3,
  /** On top of whole milliseconds, which go first where the examples have no fraction. */
  fraction: 0.3,
  toIso: 0.4,
  toSeconds: 0.5,
  /** The less of the date a pattern shows, the more easily it fits by chance. */
  toWholeDate: 0.5,
  toPiece: 0.8,
  toField: 1,
  moved: 1.8,
  perLaterUnit: 0.05,
};
