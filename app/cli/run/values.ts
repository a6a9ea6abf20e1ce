// From sources to the values that a flow runs on.
import { readDocument, readerFor, readText } from '../../engine/formats/index.ts';
import { LIMITS, type Options, raiseAll, RunError, type Value } from '../../engine/json/index.ts';
import type { CompiledFlow } from '../../engine/run/index.ts';
import { startingValue } from '../../engine/runtime/index.ts';
import { admitsNull, defaultOf, describeWithArticle } from '../../engine/types/index.ts';
import { inputName, readFileText, sayNotices } from '../input.ts';
import { type FileProblem, UsageError } from '../report.ts';
import {
  environmentName,
  type FileSource,
  type FlowInput,
  type InputOrigin,
  type Sources,
} from './sources.ts';

function absentValue(input: FlowInput, options: Options): Value {
  const { type, variable } = input;
  if (admitsNull(type) || defaultOf(type) !== undefined) return startingValue(type, options);
  const ways =
    variable.in === 'env'
      ? `Set the environment variable ${environmentName(input)}`
      : `Add --input ${variable.name}=FILE or --set ${variable.name}=TEXT`;
  throw new UsageError(`The input ${variable.name} is not given. ${ways}.`);
}

async function fileValue(input: FlowInput, source: FileSource, options: Options): Promise<Value> {
  const { path, format = 'json', isImplied } = source;
  const text = await readFileText(path, { format, encoding: options.encoding });
  if (isImplied && text === '') return absentValue(input, options);
  const compiled = format === 'json' ? readerFor(input.type, options)(text) : undefined;
  if (compiled !== undefined) return compiled;
  const { value, notices } = await readDocument(text, { format, type: input.type, options });
  sayNotices(path, notices);
  return value;
}

function problemsOf(
  { problems }: RunError,
  input: FlowInput,
  source: InputOrigin | undefined,
): FileProblem[] {
  const variable = input.variable.name;
  if (source && 'path' in source) {
    return problems.map((problem) => ({ ...problem, variable, file: inputName(source.path) }));
  }
  if (!source?.isSecret) return problems.map((problem) => ({ ...problem, variable }));
  // The usual messages quote the value.
  const message = `${environmentName(input)} does not fit its type. It needs ${describeWithArticle(input.type)}.`;
  return problems.map(({ code, path }) => ({ code, message, path, variable }));
}

/** A value for each input, in the flow's order, with null for `streamed`. The faults of all are thrown together. */
export async function readValues(
  flow: CompiledFlow,
  sources: Sources,
  streamed?: FlowInput,
): Promise<Value[]> {
  const { inputs, options } = flow;
  const values: Value[] = [];
  const problems: FileProblem[] = [];
  for (const input of inputs) {
    const source = sources.get(input);
    try {
      if (input === streamed) values.push(null);
      else if (!source) values.push(absentValue(input, options));
      else if ('text' in source) values.push(readText(source.text, input.type, options).value);
      else values.push(await fileValue(input, source, options));
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      problems.push(...problemsOf(error, input, source));
    }
  }
  raiseAll(problems.slice(0, LIMITS.reportedFaults));
  return values;
}
