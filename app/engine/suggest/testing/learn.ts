import { parseJson } from '../../json/json-parse.ts';
import { jsonText } from '../../json/json-write.ts';
import { compileProject } from '../../run/program.ts';
import { readInputs, runFlow } from '../../run/run-flow.ts';
import { suggestProject } from '../suggest.ts';

export const suggestFrom = (...pairs) =>
  suggestProject(
    pairs.map(([input, output]) => ({ input: JSON.stringify(input), output: JSON.stringify(output) })),
    // Without a clock, a busy machine gives the same result.
    { trim: true, milliseconds: Infinity },
  );

export async function outputFor({ project }, input) {
  const [flow] = compileProject(project).flows;
  const given = new Map([['input', parseJson(JSON.stringify(input))]]);
  return JSON.parse(jsonText(await runFlow(flow, readInputs(flow, given))));
}
