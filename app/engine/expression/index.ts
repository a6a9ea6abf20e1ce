// The expression language: its syntax tree, and the checker that gives each expression its type and its code in one
// walk. A `Scope` is the names that can be read at a place, a `Destination` is where a value goes, and a `Site` is an
// expression of the project with what is known of it.
export {
  type ArithmeticOperator,
  childrenOf,
  descendantsOf,
  isNullLiteral,
  literalText,
  type Node,
  type NodeOf,
  type OrderOperator,
  PRECEDENCE,
  staticKeyOf,
  ungroup,
} from './ast.ts';
export { itemGiverIn, keyNamesIn, typeNamesIn } from './calls.ts';
export { parseExpression } from './parse.ts';
export { keyChainsIn, pathId, pathOf, targetPathOf } from './paths.ts';
export {
  asReceiver,
  keyLiteral,
  keyStep,
  type Replacement,
  replaceRanges,
  sliceRange,
  textLiteral,
  withCall,
  withKey,
  withOperator,
} from './print.ts';
export { type Binding, EMPTY_SCOPE, isVariable, type Scope } from './scope.ts';
export type { Fact, Site } from './site.ts';
export { tokenize } from './tokens.ts';
