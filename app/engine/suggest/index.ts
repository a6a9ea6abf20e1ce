// Mapping by example: from pairs of an input and a wanted output to a flow. A candidate is an expression that gives
// the wanted values, its cost says how unlikely it is to be meant, and a note marks a choice that the examples leave
// open. A column is an expression with its value in each row of the examples, and a transform is a call or an
// operation that the search can put after one. `costs.ts` explains the scale of costs.
export { asExpression } from './as-expression.ts';
export { DOUBTS } from './doubts.ts';
export { type PairFacts, suggestFromFiles } from './from-files.ts';
export { nameParts, type NameParts, nameSimilarity, partsSimilarity, singular } from './match-names.ts';
export { type Note, type Pair, suggestInto, type Suggestion, suggestProject } from './suggest.ts';
