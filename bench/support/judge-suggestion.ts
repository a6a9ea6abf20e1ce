// Judges mapping by example: the search sees one pair, and its flow is run on a second input.
import { parseJson, ProjectError, RunError, stepsOf } from '../../app/engine/json/index.ts';
import { compileProject, differencesBetween, runJson } from '../../app/engine/run/index.ts';
import { type Note, type Suggestion, suggestProject } from '../../app/engine/suggest/index.ts';

export interface ExampleCase {
  name: string;
  input: unknown;
  output: unknown;
  secondInput: unknown;
  secondOutput: unknown;
}

export type Verdict = 'right' | 'marked' | 'unmarked';

/** The keys on the way to a value, without positions in lists. */
const keysOf = (steps: readonly string[]): string[] => steps.filter((step) => !/^\d*$/.test(step));

/** A mark counts only for its own key, and for what lies in it or holds it. That a value is fixed is no warning. */
function covers({ key, kind }: Note, path: string): boolean {
  if (kind === 'constant') return false;
  const [marked, wrong] = [keysOf(key.split(/[.[\]"]/)), keysOf(stepsOf(path))];
  return marked.every((step, index) => index >= wrong.length || step === wrong[index]);
}

/** Pointers into the output, or undefined where the flow gives none. */
async function wrongPaths({ project }: Suggestion, given: ExampleCase): Promise<string[] | undefined> {
  try {
    const [flow] = compileProject(project).flows;
    const output = flow && (await runJson(flow, new Map([['input', JSON.stringify(given.secondInput)]])));
    const wanted = parseJson(JSON.stringify(given.secondOutput));
    return differencesBetween(wanted, parseJson(output ?? 'null')).map(({ path }) => path);
  } catch (error) {
    if (error instanceof RunError || error instanceof ProjectError) return undefined;
    throw error;
  }
}

/** A flow that gives no output is marked only if a key was reported as unmapped. */
export async function judge(given: ExampleCase): Promise<{ verdict: Verdict; suggestion: Suggestion }> {
  const pair = { input: JSON.stringify(given.input), output: JSON.stringify(given.output) };
  const suggestion = await suggestProject([pair], { trim: true });
  const { notes } = suggestion;
  const paths = await wrongPaths(suggestion, given);
  if (paths?.length === 0) return { verdict: 'right', suggestion };
  const isMarked = paths
    ? paths.every((path) => notes.some((note) => covers(note, path)))
    : notes.some(({ kind }) => kind === 'unexplained');
  return { verdict: isMarked ? 'marked' : 'unmarked', suggestion };
}
