// The types of a project's variables. Results are cached by the objects they come from, so a type keeps its
// identity for as long as its schema, its samples and the named types do.
import { RunError, type RunProblem } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import { pointerTo } from '../json/pointer.ts';
import type { Problem } from '../json/problems.ts';
import type { Json, Schema } from '../json/values.ts';
import { parseDefinitions, parseSchema } from '../schema/from-schema.ts';
import { inferType } from '../types/infer.ts';
import { type Definitions, JSON_TYPE, type Type } from '../types/model.ts';
import type { Project, Variable } from './model.ts';

type ParsedSchema = ReturnType<typeof parseSchema>;

interface ParsedSamples {
  values: Json[];
  faults: { index: number; fault: RunProblem }[];
  inferred?: Type;
}

const NO_DEFS = new Map<string, Schema>();
const NO_SAMPLES: string[] = [];
/** Stands for a schema's place while it is cached, because the variable may move. */
const ANYWHERE = '/type';

const definitionsCache = new WeakMap<object, ReturnType<typeof parseDefinitions>>();
const schemaCache = new WeakMap<Definitions, WeakMap<object, ParsedSchema>>();
const samplesCache = new WeakMap<readonly string[], ParsedSamples>();

function cached<Key extends object, Value>(cache: WeakMap<Key, Value>, key: Key, make: () => Value): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

const parsedDefinitions = ({
  $defs = NO_DEFS,
}: Pick<Project, '$defs'>): ReturnType<typeof parseDefinitions> =>
  cached(definitionsCache, $defs, () => parseDefinitions($defs));

export const definitionsOf = (project: Pick<Project, '$defs'>): Definitions =>
  parsedDefinitions(project).definitions;

/** The problems of the named types, at `/$defs/...`. */
export const definitionProblems = (project: Pick<Project, '$defs'>): Problem[] =>
  parsedDefinitions(project).problems;

function parsedSchema(project: Project, variable: Variable, schema: Schema): ParsedSchema {
  const definitions = definitionsOf(project);
  const cache = cached(schemaCache, definitions, () => new WeakMap<object, ParsedSchema>());
  const key = schema instanceof Map ? schema : variable;
  return cached(cache, key, () => parseSchema(schema, { definitions, at: ANYWHERE }));
}

function parseSamples(texts: readonly string[]): ParsedSamples {
  const parsed: ParsedSamples = { values: [], faults: [] };
  texts.forEach((text, index) => {
    try {
      parsed.values.push(parseJson(text));
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      parsed.faults.push({ index, fault: error.problems[0] });
    }
  });
  return parsed;
}

const parsedSamples = ({ samples = NO_SAMPLES }: Pick<Variable, 'samples'>): ParsedSamples =>
  cached(samplesCache, samples, () => parseSamples(samples));

/** The variable's samples, less those that are not JSON. */
export const samplesOf = (variable: Pick<Variable, 'samples'>): Json[] => parsedSamples(variable).values;

/** Spares the reading of samples whose values the caller already has. */
export function rememberSamples(samples: readonly string[], values: Json[]): void {
  samplesCache.set(samples, { values, faults: [] });
}

/** What the samples alone infer, whatever the variable's `type` says. */
export function inferredTypeOf(variable: Pick<Variable, 'samples'>): Type {
  const parsed = parsedSamples(variable);
  return (parsed.inferred ??= parsed.values.length === 0 ? JSON_TYPE : inferType(parsed.values));
}

/** The stored type, else what the samples infer, else Json. */
export const typeOfVariable = (project: Project, variable: Variable): Type =>
  variable.type === undefined
    ? inferredTypeOf(variable)
    : parsedSchema(project, variable, variable.type).type;

function movedTo(at: string, problem: Problem): Problem {
  const fixes = problem.fixes.map((fix) => ({
    ...fix,
    edits: fix.edits.map((edit) => ({ ...edit, at: at + edit.at })),
  }));
  return { ...problem, at: at + problem.at, fixes };
}

/** What is wrong with the type and the samples of the variable at `at`. */
export function variableProblems(project: Project, variable: Variable, at: string): Problem[] {
  const { type, name } = variable;
  const ofSchema = type === undefined ? [] : parsedSchema(project, variable, type).problems;
  const ofSamples = parsedSamples(variable).faults.map(({ index, fault }): Problem => ({
    code: 'syntax',
    // A sample is never data at run time, so it stops a run only where the type depends on it.
    severity: type === undefined ? 'error' : 'warning',
    at: pointerTo(at, 'samples', index),
    message: `Sample ${index + 1} of ${name} cannot be read. ${fault.message}`,
    fixes: [],
  }));
  return [...ofSchema.map((problem) => movedTo(at, problem)), ...ofSamples];
}
