// From sources to what a flow is given.
import { RunError, type RunProblem } from '../../engine/json/index.ts';
import { type CompiledFlow, type FileNotice, type GivenInput, mayBeLeftOut } from '../../engine/run/index.ts';
import { inputName, readBytes } from '../input.ts';
import { type FileProblem, placed, say, UsageError } from '../report.ts';
import { environmentName, type FlowInput, type InputOrigin, type Sources } from './sources.ts';

function refuseAbsent(input: FlowInput): void {
  if (mayBeLeftOut(input)) return;
  const { variable } = input;
  const ways =
    variable.in === 'env'
      ? `Set the environment variable ${environmentName(input)}`
      : `Add --input ${variable.name}=FILE or --set ${variable.name}=TEXT`;
  throw new UsageError(`The input ${variable.name} is not given. ${ways}.`);
}

async function givenBy(
  { variable }: FlowInput,
  source: InputOrigin | undefined,
): Promise<GivenInput | undefined> {
  if (!source || 'text' in source) return source;
  const { path, format, isImplied } = source;
  try {
    const bytes = await readBytes(path);
    return isImplied && bytes.length === 0 ? undefined : { bytes, format, fileName: path };
  } catch (error) {
    throw placed(error, { variable: variable.name, file: inputName(path) });
  }
}

/** What each of these inputs is given, by its name. */
export async function readGiven(
  inputs: CompiledFlow['inputs'],
  sources: Sources,
): Promise<Map<string, GivenInput>> {
  const all = new Map<string, GivenInput>();
  for (const input of inputs) {
    const given = await givenBy(input, sources.get(input));
    if (given) all.set(input.variable.name, given);
    else refuseAbsent(input);
  }
  return all;
}

function fileOf(sources: Sources, name: string | undefined): string | undefined {
  const [, source] = [...sources].find(([{ variable }]) => variable.name === name) ?? [];
  return source && 'path' in source ? inputName(source.path) : undefined;
}

export function sayNotices(notices: readonly FileNotice[], sources: Sources): void {
  for (const { message, variable } of notices)
    say([fileOf(sources, variable), message].filter(Boolean).join(': '));
}

/** Throws the problems, if there are any, each with the file that it lies in. */
export function raiseInFiles(problems: readonly RunProblem[], sources: Sources): void {
  const [first, ...others] = problems.map((problem): FileProblem => ({
    ...problem,
    file: fileOf(sources, problem.variable),
  }));
  if (first) throw new RunError([first, ...others]);
}
