// Types as they are stored, which is JSON Schema 2020-12: reading and writing it, and changing a type without losing
// what the schema held besides. A hint is a sharper type that the samples suggest.
export { describeField, diffTypes, isEqualType, type TypeChange } from './compare.ts';
export {
  addKey,
  addVariant,
  constraintsFor,
  moveChild,
  removeAnnotation,
  removeChild,
  retype,
  setConstraints,
  setNullable,
  setRequired,
  setTraits,
  structureOf,
} from './edits.ts';
export { fits, misfitOf } from './fits.ts';
export { parseDefinitions } from './from-schema.ts';
export { type Hint, hintsFor, lookOfText, withColumnsRead } from './hints.ts';
export {
  CONSTRAINT_NAMES,
  type ConstraintName,
  holdsRules,
  KEYWORDS,
  kindOfFormat,
  RULE_GROUPS,
  UNSUPPORTED_KEYWORDS,
  WORDS_KEYWORD,
} from './keywords.ts';
export { kindImpliedBy } from './kinds.ts';
export {
  circularNames,
  definitionPointer,
  mapReferences,
  mapSubschemas,
  nameInReference,
  namesNeededBy,
  referenceTo,
  stepsOfReference,
} from './references.ts';
export { withKeyRenamedInRules } from './rule-keys.ts';
export { allItemsOf, valuesOfKey, valuesUnder } from './sample-values.ts';
export { toSchema } from './to-schema.ts';
