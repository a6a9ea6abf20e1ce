// Mapping by example: from pairs of an input and the output wanted for it to an ordinary, editable mapping.
import { analyse } from '../flow/analysis.ts';
import { parseJson } from '../json/json-parse.ts';
import { freeName } from '../json/names.ts';
import { getAt, isWithin, pointerTo, setAt, stepsOf } from '../json/pointer.ts';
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
import { trimToUsedKeys } from '../run/used-keys.ts';
import { placeName } from '../runtime/faults.ts';
import type { Type } from '../types/model.ts';
import { asExpression } from './as-expression.ts';
import { Effort } from './effort.ts';
import { withNullableKeys } from './null-keys.ts';
import { withFittingOutput } from './output-type.ts';
import { search } from './search.ts';
import { has, type Remark } from './solution.ts';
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

/** A constant that is in doubt is shown as unsure, which is what asks for a look. */
const noteOf = ({ segments, ...remark }: Remark, at: string): Note => ({
  ...remark,
  kind: remark.kind === 'constant' && remark.doubt ? 'ambiguous' : remark.kind,
  at: pointerTo(at, ...segments),
});

/** Whether nothing that the user made depends on the types of the flow's input and output. */
const isUntouched = ({ variables, actions }: Flow): boolean =>
  variables.every(({ type, role }) => type === undefined || !role) &&
  actions.every((action) => action.kind === 'assign' && !/[^\s(){}]/.test(asExpression(action.value)));

/** In a project with other flows, only this one gets the option. A choice that was made already stands. */
function ignoringUnusedKeys(project: Project, flowAt: string): Project {
  const at = pointerTo(project.flows.length === 1 ? '' : flowAt, 'options');
  return setAt(project, at, { ignoreUnusedKeys: true, ...(getAt(project, at) as Project['options']) });
}

export interface SearchOptions {
  /** How long the search may take before it settles for what it has. */
  milliseconds?: number;
  /** Lets the keys of a new flow's input be null where the mapping can pass that on. True unless set. */
  passesNull?: boolean;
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
  { milliseconds, passesNull = true }: SearchOptions = {},
): Promise<Suggestion> {
  const inputs = pairs.map((pair) => parseJson(pair.input));
  const outputs = pairs.map((pair) => parseJson(pair.output));
  const flowAt = pointerTo('/flows', flowIndex);
  const original = getAt(project, flowAt) as Flow;
  const [flow, input, output] = withExamples(project, original, pairs);

  const isNew = isUntouched(original);
  const effort = new Effort(milliseconds);
  const { inputType, solution } = search({ project, flow, input, output, inputs, outputs, isNew, effort });
  const { mapping = '', remarks } = solution;

  const replaced = flow.actions.findLastIndex(
    (action) => action.kind === 'assign' && action.target === output.name,
  );
  const action = pointerTo(flowAt, 'actions', replaced < 0 ? flow.actions.length : replaced);
  const at = pointerTo(action, 'value');
  const assign = { ...flow.actions[replaced], kind: 'assign', target: output.name, value: mapping };
  const variableAt = (variable: Variable): string =>
    pointerTo(flowAt, 'variables', flow.variables.indexOf(variable));
  const withMapping = setAt(setAt(project, flowAt, flow), action, assign);
  const drafted = isNew ? ignoringUnusedKeys(withMapping, flowAt) : withMapping;
  const buildFor = (type: Type): Project => {
    const typed = isNew ? setAt(drafted, variableAt(input), withType(input, type)) : drafted;
    return mended(isNew ? withFittingOutput(typed, variableAt(output), at) : typed, at);
  };
  const notes = remarks.map((remark) => noteOf(remark, at));
  const others = otherInputs(flow, input).map(([name, text]) => [name, parseJson(text)] as const);
  const examples = inputs.map((json, index) => ({
    inputs: new Map([[input.name, json], ...others]),
    output: outputs[index] ?? null,
  }));
  const checked = async (type: Type): Promise<[Project, Map<string, string>]> => {
    const built = buildFor(type);
    return [built, await wrongParts(built, at, examples)];
  };
  // A key that may be null can make the checker refuse a part, and then the examples come first.
  const tolerant =
    isNew && passesNull && !has(solution, 'unexplained')
      ? await checked(withNullableKeys(inputType, mapping))
      : undefined;
  const [built, wrong] = tolerant?.[1].size === 0 ? tolerant : await checked(inputType);
  return withoutWrongParts({ project: built, action, notes }, wrong);
}

export interface SuggestOptions extends SearchOptions {
  name?: string;
  /** Drops from the input's type the keys that the mapping does not read, so that data may differ in those. */
  trim?: boolean;
}

/** A new project with one flow. */
export async function suggestProject(
  pairs: readonly Pair[],
  { name = 'Mapping', trim = false, ...options }: SuggestOptions = {},
): Promise<Suggestion> {
  const suggestion = await suggestInto(newProject(name), 0, pairs, options);
  const isWhole = suggestion.notes.every(({ kind }) => kind !== 'unexplained');
  if (!trim || !isWhole) return suggestion;
  return {
    ...suggestion,
    project: trimToUsedKeys(analyse(suggestion.project), '/flows/0/variables/0').project,
  };
}
