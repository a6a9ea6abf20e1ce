// The type model. A `Type` never changes once made, and is recursive only through a named type. Here types are
// compared, described in words and inferred from values; their stored form is `schema`'s.
export { isAssignable, isAssignableOrNull } from './assignability.ts';
export { collectionType, commonType } from './common-type.ts';
export { describeRule, listed } from './describe-rule.ts';
export { describeType, describeWithArticle, isMostlyOptional, variantNames } from './describe.ts';
export { inferType } from './infer.ts';
export {
  admitsNull,
  BINARY,
  type BinaryType,
  BOOLEAN,
  type Constraints,
  DATE,
  DATE_TIME,
  defaultOf,
  definitionOf,
  type Definitions,
  dictionaryOf,
  type DictionaryType,
  DURATION,
  type Field,
  GUID,
  INTEGER,
  isNumberType,
  isSimple,
  JSON_TYPE,
  keptExtras,
  listOf,
  NUMBER,
  objectOf,
  type ObjectType,
  type OneOfType,
  orNull,
  resolve,
  type ResolvedType,
  RESPONSE,
  type SimpleKind,
  STRING,
  TIME_STAMP,
  type Type,
  UNKNOWN,
  withoutNull,
} from './model.ts';
export { makeNullable } from './nullable.ts';
export {
  childAt,
  fieldAt,
  innerTypesOf,
  keyOfStep,
  pathText,
  typeAt,
  type TypePath,
  typePathId,
  type TypeStep,
  updateAt,
  variantOfStep,
  withFields,
} from './paths.ts';
export { pathRanks, searchKeys } from './search.ts';
