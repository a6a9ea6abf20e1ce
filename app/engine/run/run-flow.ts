// Running a compiled flow from Json to Json, with its input and output checked.
import { raiseAll, RunError, type RunProblem } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import type { Json, Value } from '../json/values.ts';
import { outputOf } from '../project/model.ts';
import { readValue } from '../runtime/read.ts';
import { RunContext } from '../runtime/run-context.ts';
import { startingValue } from '../runtime/starting-values.ts';
import { writeValue } from '../runtime/write.ts';
import { admitsNull, defaultOf } from '../types/model.ts';
import type { CompiledFlow } from './program.ts';

/** Checks each input against its type, and throws all the faults together. One that may be left out starts as usual. */
export function readInputs({ inputs, options }: CompiledFlow, given: ReadonlyMap<string, Json>): Value[] {
  const faults: RunProblem[] = [];
  const values = inputs.map(({ variable: { name }, type }) => {
    const json = given.get(name);
    if (json === undefined) {
      if (admitsNull(type) || defaultOf(type) !== undefined) return startingValue(type, options);
      faults.push({
        code: 'missing-key',
        message: `The input ${name} is missing.`,
        path: '',
        variable: name,
      });
      return null;
    }
    try {
      return readValue(type, json, options);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      faults.push(...error.problems.map((problem) => ({ ...problem, variable: name })));
      return null;
    }
  });
  raiseAll(faults.slice(0, LIMITS.reportedFaults));
  return values;
}

/** Checks a flow's result against its output type. Undefined for a flow without an output. */
export function writeOutput({ flow, outputType, options }: CompiledFlow, value: Value): Json | undefined {
  if (!outputType) return undefined;
  const { json, faults } = writeValue(outputType, value, options);
  raiseAll(faults.map((fault) => ({ ...fault, variable: outputOf(flow)?.name })));
  return json;
}

/** Takes what `readInputs` gives. Rejects with a RunError where the run or its output fails. */
export async function runFlow(
  flow: CompiledFlow,
  inputs: readonly Value[],
  run = new RunContext(),
): Promise<Json | undefined> {
  return writeOutput(flow, await flow.execute(inputs, run));
}
