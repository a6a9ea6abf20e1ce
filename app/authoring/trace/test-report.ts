import { jsonText, type RunProblem } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { compileProject, type Program, runSavedTest } from '../../engine/run/index.ts';
import { type Change, changesOf } from './changes.ts';
import { compiledFlow } from './replay.ts';
import { flowOf, type Setup } from './setup.ts';

export interface TestReport {
  passed: boolean;
  /** From the saved output to the new one. */
  changes: Change[];
  problems: RunProblem[];
  /** The new output as JSON text, where it differs from the saved one. */
  output?: string;
}

const programs = new WeakMap<Project, Program>();

/** Runs one saved test of the setup's flow, on the test's own inputs and clock. */
export async function reportTest(setup: Setup, index: number): Promise<TestReport> {
  const { project } = setup;
  const test = flowOf(setup).tests?.[index];
  if (!test) throw new RangeError(`The flow has no test ${index}.`);
  const program = programs.get(project) ?? compileProject(project, { lenient: true });
  programs.set(project, program);
  const { passed, output, differences, problems } = await runSavedTest(compiledFlow(program, setup), test);
  return {
    passed,
    problems,
    changes: changesOf(differences, output ?? null),
    output: passed || output === undefined ? undefined : jsonText(output),
  };
}
