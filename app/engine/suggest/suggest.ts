// Mapping by example: from pairs of an input and the output wanted for it to an ordinary, editable mapping.
import { analyse } from '../flow/analysis.ts';
import { parseJson } from '../json/json-parse.ts';
import { freeName } from '../json/names.ts';
import { getAt, isWithin, pointerTo, setAt, stepsOf } from '../json/pointer.ts';
import type { Json } from '../json/values.ts';
import {
  type Flow,
  inputsOf,
  mainInputOf,
  newProject,
  outputOf,
  type Project,
  SECRET_STAND_IN,
  type Variable,
} from '../project/model.ts';
import { withSamples, withType } from '../project/type-places.ts';
import { inferredTypeOf } from '../project/variable-types.ts';
import { trimToUsedKeys } from '../run/used-keys.ts';
import { placeName } from '../runtime/faults.ts';
import type { Type } from '../types/model.ts';
import { Effort } from './candidates.ts';
import { withDictionaries, withDictionaryTargets } from './keyed-objects.ts';
import { leafTexts } from './likeness.ts';
import { has, type Remark, type Solution } from './solution.ts';
import { solveOutput } from './solve.ts';
import { rootTable } from './table.ts';
import { textReadings } from './text-transforms.ts';
import { mended, wrongParts } from './verify.ts';

/** Both are JSON texts. */
export interface Pair {
  input: string;
  output: string;
}

/** Something for the user to look at. */
export interface Note extends Omit<Remark, 'segments'> {
  /** The pointer of the expression; for a key that is left unmapped, of where it would stand. */
  at: string;
}

export interface Suggestion {
  project: Project;
  /** The pointer of the Assign that holds the mapping. */
  action: string;
  notes: Note[];
}

/** JSON texts for the inputs that the pairs say nothing of, as the preview would run them. */
const otherInputs = (flow: Flow, main: Variable): [string, string][] =>
  inputsOf(flow).flatMap(({ name, samples, in: source }) => {
    const text = source === 'env' ? SECRET_STAND_IN : samples?.[0];
    return name === main.name || text === undefined ? [] : [[name, text]];
  });

/** The flow with the pairs as samples of its first input and its output, which are made where it has none. */
function withExamples(project: Project, flow: Flow, pairs: readonly Pair[]): [Flow, Variable, Variable] {
  const sampled = (found: Variable | undefined, role: 'input' | 'output'): Variable => {
    const variable = found ?? {
      name: freeName(role, (name) => flow.variables.some((other) => other.name === name)),
      role,
    };
    return withSamples(project, variable, [
      ...new Set([...(variable.samples ?? []), ...pairs.map((pair) => pair[role])]),
    ]);
  };
  const [oldInput, oldOutput] = [mainInputOf(flow), outputOf(flow)];
  const [input, output] = [sampled(oldInput, 'input'), sampled(oldOutput, 'output')];
  const kept = flow.variables.map(
    (variable) => (variable === oldInput && input) || (variable === oldOutput && output) || variable,
  );
  const variables = [...(oldInput ? [] : [input]), ...kept, ...(oldOutput ? [] : [output])];

  const tests = [...(flow.tests ?? [])];
  for (const pair of pairs) {
    if (tests.some((test) => test.inputs?.get(input.name) === pair.input && test.output === pair.output))
      continue;
    let number = tests.length + 1;
    while (tests.some(({ name }) => name === `Example ${number}`)) number++;
    tests.push({
      name: `Example ${number}`,
      inputs: new Map([[input.name, pair.input], ...otherInputs(flow, input)]),
      output: pair.output,
    });
  }
  return [{ ...flow, variables, tests }, input, output];
}

/** Takes out what the engine shows to be wrong. Only a key can be left out; anything else is left empty. */
function withoutWrongParts(suggestion: Suggestion, wrong: ReadonlyMap<string, string>): Suggestion {
  let { project, notes } = suggestion;
  for (const [at, path] of wrong) {
    if (!getAt(project, at) || notes.some((note) => note.kind === 'unexplained' && isWithin(note.at, at)))
      continue;
    project = setAt(project, at, stepsOf(at).at(-2) === 'fields' ? undefined : '');
    const segments = stepsOf(path).map((segment) => (/^\d+$/.test(segment) ? 0 : segment));
    const key = segments.length === 0 ? '' : placeName(segments).replaceAll('[0]', '[]');
    notes = [
      ...notes.filter((note) => !isWithin(note.at, at)),
      { kind: 'unexplained', at, key, alternatives: [] },
    ];
  }
  return { ...suggestion, project, notes };
}

interface Examples {
  inputs: Json[];
  outputs: Json[];
  /** The types come from these examples alone, so the search may make Dictionaries of objects. */
  canRetype: boolean;
}

const flawsOf = ({ remarks }: Solution): number => remarks.filter(({ kind }) => kind !== 'ambiguous').length;

/** `inputType` is given where the solution needs another than the inferred one. */
function search(
  flow: Flow,
  input: Variable,
  { inputs, outputs, canRetype }: Examples,
): { solution: Solution; inputType?: Type } {
  const taken = new Set(flow.variables.map(({ name }) => name));
  const shared = { values: outputs, path: [], effort: new Effort(), readings: textReadings(), canRetype };
  const solveFrom = (type: Type): Solution =>
    solveOutput({ ...shared, table: { ...rootTable(input.name, type, inputs), taken } }, inputs);
  const inferred = inferredTypeOf(input);
  const solution = solveFrom(inferred);
  if (!canRetype || flawsOf(solution) === 0) return { solution };

  const texts = new Set([...inputs, ...outputs].flatMap(leafTexts));
  const areData = (keys: string[]): boolean =>
    keys.filter((key) => texts.has(key.toLowerCase())).length * 2 > keys.length;
  const inputType = withDictionaries(inferred, inputs, areData);
  const keyed = inputType === inferred ? solution : solveFrom(inputType);
  return flawsOf(keyed) < flawsOf(solution) && !has(keyed, 'unexplained')
    ? { solution: keyed, inputType }
    : { solution };
}

/**
 * Maps a flow's first input to its output. The mapping replaces that of the flow's last Assign to the whole output,
 * or comes in a new one, and the pairs become samples and saved tests. It throws a RunError for text that is not
 * JSON, and it evaluates code, so the editor calls it in a worker.
 */
export async function suggestInto(
  project: Project,
  flowIndex: number,
  pairs: readonly Pair[],
): Promise<Suggestion> {
  const inputs = pairs.map((pair) => parseJson(pair.input));
  const outputs = pairs.map((pair) => parseJson(pair.output));
  const flowAt = pointerTo('/flows', flowIndex);
  const original = getAt(project, flowAt) as Flow;
  const [flow, input, output] = withExamples(project, original, pairs);

  const { inputType, solution } = search(flow, input, {
    inputs,
    outputs,
    canRetype: !outputOf(original) && !mainInputOf(original),
  });
  const { mapping = '', remarks } = solution;
  const variables = flow.variables.map((own) =>
    own === input && inputType ? withType(own, inputType) : own,
  );

  const replaced = flow.actions.findLastIndex(
    (action) => action.kind === 'assign' && action.target === output.name,
  );
  const action = pointerTo(flowAt, 'actions', replaced < 0 ? flow.actions.length : replaced);
  const at = pointerTo(action, 'value');
  const assign = { ...flow.actions[replaced], kind: 'assign', target: output.name, value: mapping };
  const drafted = setAt(setAt(project, flowAt, { ...flow, variables }), action, assign);
  const built = mended(withDictionaryTargets(drafted, at), at);
  const notes = remarks.map(({ segments, ...remark }) => ({ ...remark, at: pointerTo(at, ...segments) }));
  const others = otherInputs(flow, input).map(([name, text]) => [name, parseJson(text)] as const);
  const examples = inputs.map((json, index) => ({
    inputs: new Map([[input.name, json], ...others]),
    output: outputs[index] ?? null,
  }));
  return withoutWrongParts({ project: built, action, notes }, await wrongParts(built, at, examples));
}

export interface SuggestOptions {
  name?: string;
  /** Drops from the input's type the keys that the mapping does not read, so that data may differ in those. */
  trim?: boolean;
}

/** A new project with one flow. */
export async function suggestProject(
  pairs: readonly Pair[],
  { name = 'Mapping', trim = false }: SuggestOptions = {},
): Promise<Suggestion> {
  const suggestion = await suggestInto(newProject(name), 0, pairs);
  const isWhole = suggestion.notes.every(({ kind }) => kind !== 'unexplained');
  if (!trim || !isWhole) return suggestion;
  return {
    ...suggestion,
    project: trimToUsedKeys(analyse(suggestion.project), '/flows/0/variables/0').project,
  };
}
