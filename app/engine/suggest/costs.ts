// What the search weighs. A cost says how unlikely it is that an expression is the one meant, and the cheapest wins.
//
// All costs share one scale and add up along an expression. A plain key costs about 1, a matching name takes off up to
// about 3 (so a cost can be negative), and from 7 a constant is the better explanation. A bonus is taken off a cost,
// and a share or a factor multiplies one. The numbers are tuned on examples: what counts is how they compare.
// `transform-costs.ts` has those of transforms. A threshold that only ends or prunes one search stands in its file.

export const byCost = <Costed extends { cost: number }>(costed: readonly Costed[]): Costed[] =>
  costed.toSorted((left, right) => left.cost - right.cost);

/** The unit of the scale. What is made from a column takes this off where it counts only the column's excess. */
export const PLAIN_KEY = 1;

/** Added for the way to a value. */
export const COLUMN_COST = {
  /** Of two keys with the same value, the shallower is meant. */
  level: 0.08,
  /** A number or a Boolean that is read from a text loses to one that is there as such. */
  converted: 0.4,
  /** Inside a loop, the item is a likelier source than what lies around it. */
  outsideLoop: 0.5,
  /** The items of another list that share a value with this one. An id is made for that. */
  relatedById: 0.8,
  relatedByOtherKey: 1.4,
  /** A Dictionary is there to be looked in, so this is cheaper than finding an item of a list. */
  dictionaryEntry: 1,
  foundById: 1.3,
  foundByOtherKey: 2,
  /** On top, where a number must be matched with a text. */
  foundAcrossTypes: 0.5,
  /** The whole cost of a running number, and of one in lists that never have a second item. */
  position: 1.4,
  unseenPosition: 2.6,
  /** The item at the same position of another list. Records are more likely matched by an id. */
  valueBeside: 0.5,
  recordBeside: 2.4,
};

/** What the name of an output key takes off a column's cost. */
export const NAME_BONUS = {
  /** Times the likeness to the source's own name, which is the best evidence there is. */
  key: 2,
  /** Times the likeness to the name of the object that holds the source. */
  owner: 0.9,
  /** The key names the kind of summary, as `total` does a sum. */
  hint: 1.2,
  /** A plural, such as `tags`, speaks for a joined list. */
  pluralJoin: 0.8,
};

/** How much of the name bonus counts where names are only side evidence. */
export const NAME_SHARE = {
  /** These three compare the two keys that are matched. Equal values are the main evidence there. */
  relatedList: 0.3,
  lookup: 0.35,
  join: 0.4,
  /** An output key is named after its condition less often than after its source. */
  condition: 0.6,
};

/** Added to a list's cost for making one value of it. The commoner summary is the cheaper. */
export const SUMMARY_COST = {
  /** On top of the condition. An item flagged as primary is there to be picked. */
  markedItem: -0.1,
  foundItem: 0.5,
  /** On top of the value that is summed, so that a count is a little cheaper. */
  sum: 0.2,
  /** On top of the value that is joined, where no list has two items. */
  unseenSeparator: 0.4,
  flattened: 0.7,
  /** On top of the count. */
  distinct: 1.2,
  /** A place in lists that all have one length, as the cells of rows do, and in any other list. */
  cell: 1.3,
  middleItem: 2.4,
  /** On top of the first or the last, where one list alone shows it. It then loses to an item found by its id. */
  unshownEnd: 0.4,
  count: 1,
  first: 1.2,
  /** A list of one item has the same last as first, and the first is the likelier. */
  last: 1.9,
  /** The least or the greatest is also some item's own value, so it fits by chance more often. */
  extreme: 2,
  average: 2.2,
};

/** Conditions on one key. Of two that keep the same items, the positive one that names no value is the likelier. */
export const CONDITION_COST = {
  /** In a list of names and values, such as headers, picking by name is the normal use. */
  namedItem: 0.6,
  isTrue: 1,
  isFalse: 1.15,
  isPresent: 1.2,
  /** A key such as `status` is there to be compared with a word. */
  isCategory: 1.2,
  /** The one limit that needs no guess. */
  limitOfZero: 1.3,
  hasText: 1.4,
  /** A key of the item equals one from around the loop. */
  join: 1.4,
  isNull: 1.5,
  limitInKey: 1.5,
  isWord: 1.6,
  hasItems: 1.6,
  hasNoItems: 1.9,
  hasSharedMember: 1.9,
  isInOtherList: 1.4,
  hasAffix: 2.1,
  /** Any two different numbers have a limit between them. */
  guessedLimit: 2.2,
  /** These two come close to naming single items. */
  isNumber: 3,
  hasUniqueMember: 3,
};

/** Added to a condition's cost. */
export const CONDITION_EXTRA = {
  /** `<` goes before `<=` where both fit. */
  perOperatorCharacter: 0.1,
  /** People choose round limits. */
  perLimitDigit: 0.15,
  /** Filters keep what is above a limit more often than what is below. */
  below: 0.3,
  unequal: 0.4,
  /** Some two conditions together fit nearly any choice of items. */
  both: 0.5,
  either: 0.7,
  /** The item's own keys go first. */
  onLookup: 0.8,
  /** Ids are not quantities. */
  limitOnId: 2.5,
  /** To pick an item by a value that it alone has is close to memorising it. */
  uniqueWord: 3,
};

/** Arithmetic on two columns, on top of both. Price times quantity is the commonest, and a quotient the rarest. */
export const ARITHMETIC_COST = {
  times: 0.9,
  plus: 1,
  minus: 1.1,
  over: 1.6,
  /** The 1 and the 100 of a rate belong to the formula, so they give back some of their operator's cost. */
  fixedOperand: -0.3,
};

export const ARITHMETIC_BONUS = {
  /** Two whole keys and an operator would be too dear beside one transformed key. */
  secondOperand: 0.5,
  /** The same for a product that is summed over a list, whose operator costs nothing. */
  summedProduct: 0.6,
  /** In place of `secondOperand`: a quantity is there to be multiplied. */
  timesQuantity: 1,
  /** A key such as `total` is expected to be worked out. */
  namedTotal: 1,
};

/** A text that is joined from pieces of the input and literal characters. */
export const JOIN_COST = {
  /** A join loses to a key that holds the whole text. */
  base: 1.5,
  /** However long a join is, it stays cheaper than a constant. */
  mostForParts: 3.5,
  /** A piece that reads the same as the chosen one ranks after it. */
  leastForTwin: 0.01,
  /** For each literal character. Punctuation is what templates are made of. */
  punctuation: 0.05,
  letter: 0.75,
  /** A literal digit is suspect, since numbers mostly come from the input. */
  digit: 1.6,
  /** For each piece, so that a few long ones beat many short ones. */
  piece: 0.5,
  /** Only this much of a piece's own cost counts, so that a key beats a few literal letters. */
  pieceShare: 0.45,
  /** A good name never makes a piece free. */
  leastOfPiece: -1,
  /** A far-fetched piece should lose to literal text, so its cost above this counts by a further share. */
  dearPieceFrom: 2,
  dearPieceShare: 0.6,
};

/** The words around a piece say what it is, as in "3 comments" or "#17". A sentence starts with who acted. */
export const CONTEXT_BONUS = {
  key: 0.4,
  owner: 0.15,
  senderFirst: 0.05,
};

/** Added for the way in which a candidate gives its value. */
export const CANDIDATE_COST = {
  /** Two keys of one object seldom have the same expression. */
  repeated: 0.45,
  /** A value such as 0 or true, with no name to speak for its source, may agree by chance. */
  unnamedCommonValue: 0.5,
  /** A conversion, either way, loses to a value of the right type. */
  numberFromText: 0.5,
  spelledNumber: 0.8,
  /** For `??`, which must lose to a key that fits all rows. */
  fallback: 0.8,
  /** The value after `??` explains only some rows, and counts for only a part. */
  fallbackShare: 0.5,
  /** A fixed fallback other than an empty value, 0 or false is a guess. */
  unusualDefault: 2,
  /** A Boolean that is worked out loses to one that is copied. */
  test: 1,
};

export const CANDIDATE_BONUS = {
  /** At most, for reading from the same object as the keys beside it. */
  neighbours: 0.9,
  /** The key is named after the condition, as `isOpen` is after `state == "open"`. */
  namedTest: 1,
};

/** A value that is chosen. It loses to one that is worked out in the same way for all rows. */
export const CHOICE_COST = {
  /** On top of the condition. */
  ofTwo: 1.2,
  /** Each side explains only some rows, and counts for only a part. */
  sideShare: 0.5,
  /** A side with one row fits any value. */
  thin: 2,
  bands: 3,
  table: 3.4,
  /** Of two keys that the values follow, the one with fewer values of its own explains more. */
  perEntry: 0.15,
};

/** Added to a list's cost for changing it before a loop. A filter costs what its condition does. */
export const SEQUENCE_COST = {
  /** Breaks ties in favour of the commoner separator. */
  perLaterSeparator: 0.05,
  entries: 0.5,
  distinct: 0.8,
  /** Dearer than grouping, which keeps the other items within reach. */
  distinctByKey: 1.7,
  /** On top of the order. */
  top: 0.9,
  thenBy: 0.8,
  grouped: 1.1,
  /** Each is tried only where the output's own values point at it. */
  chunked: 1.2,
  withRunningSum: 1.2,
  appended: 1.5,
  /** Leaving out a header is common, and any other count fits any list. */
  withoutFirst: 2,
  firstFew: 2.7,
  /** Both make a list that the input does not have. */
  split: 1.5,
  pairedWithOuter: 1.5,
  /** A few items are often in some key's order by chance, so the given order goes first. */
  groupsSorted: 2,
  sorted: 2.5,
  reversed: 3,
  /** On top of grouping, where each item is alone in its group and a plain loop fits too. */
  groupsOfOne: 3,
  /** Taken off, times the likeness. Items that hold the wanted values outweigh any usual cost. */
  wholeLikeness: 12,
};

/** What a whole value costs. */
export const SOLUTION_COST = {
  /** A list of one item is more often a loop that ran once than a list that always has one. */
  bonusForLoop: 0.8,
  /** What a value costs at most whose explanation is not far-fetched. */
  fair: 1.6,
  /** Any explanation that was believed beats a constant. */
  dearestExplained: 6,
  constant: 7,
  /** A value that is left unmapped is worse than three constants. */
  gap: 25,
};

/** Within this much of the cheapest, another choice is too close to call, and the user is told of it. */
export const CLOSE = {
  /** Another way to the same result from the same keys is no real choice, unless it is about as likely. */
  sameSources: 0.1,
  /** Wide enough for rounding down to be a rival of rounding. */
  sameNumbers: 0.55,
  candidate: 0.75,
  /** A few items say little about a filter, so more of its rivals are shown. */
  condition: 1.5,
};
