import { RunError, type RunProblem } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import type { Json } from '../json/values.ts';
import type { SavedTest } from '../project/model.ts';
import { fixedHost } from '../runtime/fixed-host.ts';
import { type Host, RunContext } from '../runtime/run-context.ts';
import { type Difference, differencesBetween } from './differences.ts';
import type { CompiledFlow } from './program.ts';
import { readInputs, runFlow } from './run-flow.ts';

export { type Difference, differencesBetween } from './differences.ts';
export { DEFAULT_TEST_TIME, fixedHost } from '../runtime/fixed-host.ts';

export interface TestResult {
  passed: boolean;
  /** What the flow gave, where it ran to its end and has an output. */
  output?: Json;
  differences: Difference[];
  /** Why the test could not be read or run. */
  problems: RunProblem[];
}

/** Runs a test under a fixed host, and compares the output with the saved one. A failure is a result, not an error. */
export async function runSavedTest(
  flow: CompiledFlow,
  test: SavedTest,
  { log }: { log?: Host['log'] } = {},
): Promise<TestResult> {
  try {
    const inputs = new Map(Array.from(test.inputs ?? [], ([name, text]) => [name, parseJson(text)]));
    const expected = test.output === undefined ? undefined : parseJson(test.output);
    const output = await runFlow(
      flow,
      readInputs(flow, inputs),
      new RunContext(fixedHost({ now: test.now, log })),
    );
    const differences = differencesBetween(expected, output);
    return { passed: differences.length === 0, output, differences, problems: [] };
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    return { passed: false, differences: [], problems: error.problems };
  }
}
