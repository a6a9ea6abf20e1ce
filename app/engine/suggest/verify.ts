// Makes a found mapping check against the flow's types, and runs it in the engine on the examples.
import { applyFix } from '../file/edits.ts';
import { analyse } from '../flow/analysis.ts';
import { RunError } from '../json/errors.ts';
import { getAt, isWithin, pointerTo, stepsOf } from '../json/pointer.ts';
import { type Fix, isError, type Problem } from '../json/problems.ts';
import type { Json } from '../json/values.ts';
import { isEachMapping, isFieldsMapping, type Mapping, type Project } from '../project/model.ts';
import { differencesBetween } from '../run/differences.ts';
import { compileProject } from '../run/program.ts';
import { readInputs } from '../run/run-flow.ts';
import { fixedHost } from '../runtime/fixed-host.ts';
import { RunContext } from '../runtime/run-context.ts';
import { writeValue } from '../runtime/write.ts';

const MOST_FIXES = 300;

/** No example shows what a missing value should become, so the target's type gives way and no default is made up. */
const fixFor = ({ code, at, fixes }: Problem): Fix | undefined =>
  (code === 'maybe-null' ? fixes.find(({ edits }) => edits.every((edit) => edit.at !== at)) : undefined) ??
  fixes[0];

/** Applies the checker's own fixes to the mapping at `at`. */
export function mended(project: Project, at: string): Project {
  let current = project;
  for (let count = 0; count < MOST_FIXES; count++) {
    const problems = analyse(current).problems.filter(
      (problem) => isError(problem) && isWithin(problem.at, at),
    );
    const fix = problems.map(fixFor).find((found) => found !== undefined);
    if (!fix) break;
    current = applyFix(current, fix);
  }
  return current;
}

/** The pointer of the innermost mapping that makes the value at a path of the output. */
function makerOf(mapping: Mapping, at: string, [segment, ...rest]: string[]): string {
  if (segment === undefined) return at;
  if (isEachMapping(mapping)) return rest.length === 0 ? at : makerOf(mapping.to, pointerTo(at, 'to'), rest);
  if (!isFieldsMapping(mapping)) return at;
  const inner = mapping.fields.get(segment);
  return inner === undefined
    ? pointerTo(at, 'fields', segment)
    : makerOf(inner, pointerTo(at, 'fields', segment), rest);
}

export interface Example {
  inputs: ReadonlyMap<string, Json>;
  output: Json;
}

/** The parts of the mapping at `at` that do not give the examples' outputs, by pointer, with a path that shows it. */
export async function wrongParts(
  project: Project,
  at: string,
  examples: readonly Example[],
): Promise<Map<string, string>> {
  const flow = compileProject(project, { lenient: true }).flows[Number(stepsOf(at)[1])];
  const mapping = getAt(project, at) as Mapping;
  const wrong = new Map<string, string>();
  for (const { inputs, output } of examples) {
    if (!flow?.outputType) break;
    try {
      const value = await flow.execute(readInputs(flow, inputs), new RunContext(fixedHost({})));
      const { json } = writeValue(flow.outputType, value, flow.options);
      for (const { path } of differencesBetween(output, json))
        wrong.set(makerOf(mapping, at, stepsOf(path)), path);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      wrong.set(at, '');
    }
  }
  return wrong;
}
