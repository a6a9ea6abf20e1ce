// What every other folder stands on. `Json` is a document held exactly: objects are Maps and long numbers are
// Decimals. A `Value` is what a running flow holds. A pointer is a JSON Pointer, into data or into the project file.
// A `Problem` is found before a run and a `RunProblem` during one.
export { type Advised, forAuthor, forSender, withoutAdvice } from './advice.ts';
export { equals, type Identity, identityOf } from './equality.ts';
export { messageOf, raise, raiseAll, RunError, type RunProblem } from './errors.ts';
export { offsetsInJson } from './json-locate.ts';
export { parseJson, type RepeatedKey } from './json-parse.ts';
export { excerpt, jsonText } from './json-write.ts';
export { LIMITS, refuseLargeDocument } from './limits.ts';
export { freeName, isWord, nameFault, nearestNames } from './names.ts';
export {
  compareNumbers,
  Decimal,
  isNumeric,
  numberFromText,
  numberText,
  type Numeric,
  parseNumber,
  withFraction,
} from './numbers.ts';
export { DEFAULT_OPTIONS, type Options } from './options.ts';
export { getAt, isWithin, parentOf, pointerTo, setAt, stepsOf } from './pointer.ts';
export { positionFinder } from './position.ts';
export { type Fix, isError, type Problem, type ProblemCode, ProjectError, type Range } from './problems.ts';
export {
  DateTime,
  EXTRAS_SLOT,
  isJsonObject,
  type Json,
  type JsonObject,
  type Schema,
  slotOf,
  type Struct,
  type Table,
  type Value,
  Variant,
} from './values.ts';
export { counted } from './words.ts';
