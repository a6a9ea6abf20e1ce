import { describe } from 'vitest';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import { DEFAULT_HOST, RunContext } from '../runtime/run-context.ts';
import { compileProject } from './program.ts';
import { readInputs, runFlow } from './run-flow.ts';
import { runJson } from './run-json.ts';
import { testLanguage } from './testing/language.ts';

const ignore = () => undefined;
const readFrame = (_, frame) => frame.read();
const tracer = {
  startFlow: readFrame,
  step: readFrame,
  enter: ignore,
  value: ignore,
  write: ignore,
  probe: ignore,
};

describe.each([
  ['plain', false],
  ['traced', true],
])('%s code', (_, trace) => {
  testLanguage(async (project, input) => {
    const [flow] = compileProject(project, { trace }).flows;
    const given = new Map(input === undefined ? [] : [['x', parseJson(input)]]);
    return jsonText(await runFlow(flow, readInputs(flow, given), new RunContext(DEFAULT_HOST, tracer)));
  });
});

describe('with the compiled reader and writer', () => {
  testLanguage(async (project, input) => {
    const [flow] = compileProject(project).flows;
    return runJson(flow, new Map(input === undefined ? [] : [['x', input]]));
  });
});
