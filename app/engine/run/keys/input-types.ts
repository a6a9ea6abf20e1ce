// The option `ignoreUnusedKeys`. The flow's code is made for the declared types; only reading is given the cut ones,
// so an object lacks the keys that the code never looks at.
import type { Analysis } from '../../flow/analysis.ts';
import type { RunProblem } from '../../json/errors.ts';
import type { Options } from '../../json/options.ts';
import { stepsOf } from '../../json/pointer.ts';
import { type Flow, inputsOf, type Variable } from '../../project/model.ts';
import { optionsOf } from '../../project/options.ts';
import { definitionsOf, typeOfVariable } from '../../project/variable-types.ts';
import { type Definitions, resolve, type Type } from '../../types/model.ts';
import { Cutter } from './cut.ts';
import { keyUsesOf } from './uses.ts';

export interface InputTypes {
  inputs: { variable: Variable; type: Type }[];
  /** The named types that these need beside the project's own. No two flows have a name in common. */
  definitions: Definitions;
}

function inputTypes(
  analysis: Analysis,
  flow: Flow,
  listsUnused: boolean,
  overrides?: Partial<Options>,
): InputTypes {
  const { project } = analysis;
  const options = { ...optionsOf(project, flow), ...overrides };
  const uses = options.ignoreUnusedKeys ? keyUsesOf(analysis, flow, 'running') : undefined;
  const cutter = new Cutter(
    options,
    { wish: `${flow.name}_Used`, taken: definitionsOf(project) },
    listsUnused,
  );
  const inputs = inputsOf(flow).map((variable) => ({
    variable,
    type: cutter.cut(typeOfVariable(project, variable), uses?.get(variable) ?? []),
  }));
  return { inputs, definitions: cutter.definitions };
}

/** The types that a flow's inputs are read by. */
export const checkedInputsOf = (analysis: Analysis, flow: Flow): InputTypes =>
  inputTypes(analysis, flow, false);

/** The same as callers are told of them: a key that is not used is still listed, as optional and of any type. */
export const describedInputsOf = (analysis: Analysis, flow: Flow): InputTypes =>
  inputTypes(analysis, flow, true);

function isCutAway(type: Type, [step, ...rest]: readonly string[]): boolean {
  const cut = resolve(type);
  if (step === undefined) return false;
  if (cut.kind === 'list') return isCutAway(cut.items, rest);
  if (cut.kind === 'dictionary') return isCutAway(cut.values, rest);
  if (cut.kind !== 'object') return false;
  const field = cut.fields.get(step);
  return field ? isCutAway(field.type, rest) : cut.cutFrom?.fields.has(step) === true;
}

/** True where all these faults of a flow's inputs lie in keys that `ignoreUnusedKeys` would pass over. */
export function liesInUnusedKeys(analysis: Analysis, flow: Flow, problems: readonly RunProblem[]): boolean {
  const { inputs } = inputTypes(analysis, flow, false, { ignoreUnusedKeys: true });
  return problems.every(({ variable: name, path = '' }) =>
    inputs.some(({ variable, type }) => variable.name === name && isCutAway(type, stepsOf(path))),
  );
}
