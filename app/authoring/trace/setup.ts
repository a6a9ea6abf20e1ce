// What a preview runs on. The page uses this file too, so it must not import the compiler.
import { type Json, parseJson, RunError, type RunProblem, type Table } from '../../engine/json/index.ts';
import { type Flow, inputsOf, type Project, samplesOf, type Variable } from '../../engine/project/index.ts';

/** Everything that decides a run: with the same setup it takes the same steps and gives the same result. */
export interface Setup {
  project: Project;
  flowIndex: number;
  /** JSON texts by input name. */
  inputs: Table<string>;
  /** The ISO 8601 time at which the clock stands still. */
  now: string;
}

export type ParsedInput = { json: Json; fault?: undefined } | { json?: undefined; fault: RunProblem };

const KEPT_TEXTS = 8;
const recentTexts = new Map<string, ParsedInput>();

export function flowOf({ project, flowIndex }: Pick<Setup, 'project' | 'flowIndex'>): Flow {
  const flow = project.flows[flowIndex];
  if (!flow) throw new RangeError(`The project has no flow ${flowIndex}.`);
  return flow;
}

function parseText(text: string): ParsedInput {
  try {
    return { json: parseJson(text) };
  } catch (error) {
    if (error instanceof RunError) return { fault: error.problems[0] };
    throw error;
  }
}

/** Parses an input's text, unless that was done lately or it is a sample, which its variable's type has parsed. */
export function parseInput(variable: Variable, text: string): ParsedInput {
  const { samples = [] } = variable;
  const values = samplesOf(variable);
  const json = values.length === samples.length ? values[samples.indexOf(text)] : undefined;
  if (json !== undefined) return { json };

  const parsed = recentTexts.get(text) ?? parseText(text);
  recentTexts.delete(text);
  recentTexts.set(text, parsed);
  const [oldest = ''] = recentTexts.keys();
  if (recentTexts.size > KEPT_TEXTS) recentTexts.delete(oldest);
  return parsed;
}

/** The inputs that are JSON, by name, and the faults of those that are not. */
export function parseInputs(setup: Setup): { documents: Map<string, Json>; faults: RunProblem[] } {
  const documents = new Map<string, Json>();
  const faults: RunProblem[] = [];
  for (const variable of inputsOf(flowOf(setup))) {
    const text = setup.inputs.get(variable.name);
    if (text === undefined) continue;
    const parsed = parseInput(variable, text);
    if (parsed.fault) faults.push({ ...parsed.fault, variable: variable.name });
    else documents.set(variable.name, parsed.json);
  }
  return { documents, faults };
}
