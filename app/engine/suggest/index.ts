// Mapping by example: from pairs of an input and a wanted output to a flow. A candidate is an expression that gives
// the wanted values, its cost says how unlikely it is to be meant, and a note marks a choice that the examples leave
// open.
export { nameParts, type NameParts, nameSimilarity, partsSimilarity, singular } from './match-names.ts';
export { asExpression } from './solution.ts';
export { type Note, type Pair, suggestInto, type Suggestion, suggestProject } from './suggest.ts';
