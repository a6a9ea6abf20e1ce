// The functions of the expression language. One definition holds all that is known of a function: its signature, help
// and example, what it does with its receiver's items, and its implementation. The receiver is the value before the
// dot.
export {
  CREATORS,
  FUNCTIONS,
  functionsFor,
  functionsNamed,
  isSort,
  makeupOfFunction,
  signatureOf,
} from './catalog.ts';
export { creatorOf } from './creators.ts';
export { FAMILIES, type FunctionDefinition, itemTypeOf, type Parameter } from './definition.ts';
export { CONDITION_PARAMETER } from './list-parts.ts';
export { groupsItems, keepsItems, type Makeup, picksItem } from './makeup.ts';
