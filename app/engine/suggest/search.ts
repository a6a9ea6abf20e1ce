// One search, from the input as it is inferred or with Dictionaries for objects whose keys are data.
import type { Json } from '../json/values.ts';
import type { Flow, Project, Variable } from '../project/model.ts';
import { inferredTypeOf, typeOfVariable } from '../project/variable-types.ts';
import { isSameType } from '../schema/compare.ts';
import type { Type } from '../types/model.ts';
import { asExpression } from './as-expression.ts';
import type { Effort } from './effort.ts';
import { withDeclaredDictionaries, withDictionaries } from './keyed-objects.ts';
import { leafTexts } from './likeness.ts';
import { has, isUnsure, type Solution } from './solution.ts';
import { solveOutput } from './solve.ts';
import { rootTable } from './table.ts';
import { textReadings } from './text-transforms.ts';

interface Examples {
  project: Project;
  flow: Flow;
  input: Variable;
  output: Variable;
  inputs: Json[];
  outputs: Json[];
  /** The types come from the samples alone, so the search may make Dictionaries of objects. */
  isNew: boolean;
  effort: Effort;
}

/** An id, a date, a code or an address. */
const DATA_KEY = /^\d|\d\d|^[A-Z]{2,4}$|@/;

const flawsOf = ({ remarks }: Solution): number => remarks.filter(({ kind }) => kind !== 'ambiguous').length;

/** The solution, and the type of the input that it needs. */
export function search(examples: Examples): { solution: Solution; inputType: Type } {
  const { project, flow, input, output, inputs, outputs, isNew, effort } = examples;
  const asDeclared = (variable: Variable): Type =>
    withDeclaredDictionaries(inferredTypeOf(variable), typeOfVariable(project, variable));
  const taken = new Set(flow.variables.map(({ name }) => name));
  const canRetype = isNew || !isSameType(asDeclared(output), inferredTypeOf(output));
  const shared = { values: outputs, path: [], effort, readings: textReadings(), canRetype };
  const solveFrom = (inputType: Type): { solution: Solution; inputType: Type } => ({
    solution: solveOutput(
      { ...shared, table: { ...rootTable(input.name, inputType, inputs, effort), taken } },
      inputs,
    ),
    inputType,
  });
  const plain = solveFrom(asDeclared(input));
  if (!isNew) return plain;

  const texts = new Set([...inputs, ...outputs].flatMap(leafTexts));
  const words = new Set(outputs.flatMap(leafTexts).flatMap((text) => text.match(/[\p{L}\p{N}_]+/gu) ?? []));
  const isValue = (key: string): boolean => texts.has(key.toLowerCase()) || words.has(key.toLowerCase());
  const found = asExpression(plain.solution.mapping ?? '');
  /** A list that is written out with an item for each key is a list of the object's values. */
  const areListed = (keys: string[]): boolean =>
    found.includes(`[${input.name}.`) &&
    keys.every((key) => found.includes(`.${key}`)) &&
    !found.includes(`${keys[0]}:`);
  const areData = (keys: string[]): boolean =>
    areListed(keys) ||
    keys.filter(isValue).length * 2 > keys.length ||
    keys.every((key) => DATA_KEY.test(key));
  const keyedType = withDictionaries(plain.inputType, inputs, areData);
  if (keyedType === plain.inputType || effort.isSpent) return plain;
  const keyed = solveFrom(keyedType);
  const gain = flawsOf(plain.solution) - flawsOf(keyed.solution);
  const readsEntries = asExpression(keyed.solution.mapping ?? '').includes('.entries()');
  const isWhole = !has(keyed.solution, 'unexplained');
  const addsDoubt =
    isUnsure(keyed.solution) && !isUnsure(plain.solution) && !has(plain.solution, 'unexplained');
  return isWhole && !addsDoubt && (gain > 0 || (gain === 0 && readsEntries)) ? keyed : plain;
}
