// The model behind the value builder, which shows an expression as a chain: a start and the steps after it. Any
// expression can be read into a chain and written back.
export {
  COMPARISON_NAMES,
  comparisonFits,
  COMPARISONS,
  comparisonTitle,
  counterpartOf,
  takesValue,
} from './comparisons.ts';
export { withConditionOn, withGroup, withLeft, withRow } from './conditions.ts';
export { dropRange } from './drops.ts';
export {
  type Argument,
  type Chain,
  chainOf,
  type Condition,
  EMPTY_CONDITION,
  GAP,
  groupOf,
  isGap,
  lastNodeOf,
  type Start,
  type StartOf,
  type Step,
  type StepOf,
  upTo,
  withSteps,
} from './model.ts';
export { asConditions, isDrawable, isUnfinished, readChain } from './read.ts';
export { sampleValuesOf, sampleValuesOfBinding } from './sample-values.ts';
export {
  chainAsText,
  isCondition,
  newArgument,
  operatorTitle,
  type StepChoice,
  stepChoices,
} from './step-choices.ts';
export { type LookupEntries, lookupSteps, tablesIn, withTable } from './tables.ts';
export { isWritable, placesIn, typeForNewTarget } from './targets.ts';
export { writeChain } from './write.ts';
